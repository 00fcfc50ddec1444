import { expect, test } from '@jest/globals';
import { loadSolver } from '#control/modelling';
import { finished } from '#control/sizing';
import { sum } from '#core';
import { Random } from '#core/drivers';
import { modelOf } from '../src/expansion/assets.js';
import { readExpansionSystem } from '../src/expansion/inputs/read-system.js';
import { ExpansionSearch } from '../src/expansion/search.js';
import { inputFolder, plainOptimum, SITE, STORE, UNIT } from './expansion-inputs.js';

const HOURS = 12;
const solver = await loadSolver();

/** Sixty small sites, of which some are built in full, some in part and most not at all. */
function specOf(seed, target) {
  const random = new Random(seed);
  const draw = (least, most) => Math.round(100 * (least + (most - least) * random.uniform())) / 100;
  const series = (least, most) => Array.from({ length: HOURS }, () => draw(least, most));
  const site = (i) => ({
    ...SITE,
    cf: series(0, 1),
    capacity: draw(0.5, 4),
    CAPEX_M: draw(0.1, 0.3),
    MinCapacity: i ? 0 : 0.2,
  });
  const sites = () => Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`s${i}`, site(i)]));
  return {
    load: series(8, 20),
    solar: sites(),
    wind: sites(),
    stores: { one: { ...STORE, VOM: 13 } },
    units: { gas: { ...UNIT, Capex: 0.05 } },
    scalars: { GenMix_Target: target },
  };
}

const modelFor = (spec) => modelOf(readExpansionSystem({ inputsDir: inputFolder(spec) }, () => {}));
const search = (model, bundled) =>
  finished(new ExpansionSearch(solver, model, { gap: 1e-4, deadline: Infinity, bundled }).run());

test.each([
  [1, 0],
  [2, 0.9],
  [3, 1],
  [4, 0.97],
])('bundled sites cost what the whole LP does: seed %d, target %d', async (seed, target) => {
  const spec = specOf(seed, target);
  const [least, model] = [await plainOptimum(spec, 'continuous'), modelFor(spec)];
  const { cost, bound, design, atMax } = search(model, true);
  expect(bound).toBeLessThanOrEqual(least * (1 + 1e-8));
  expect(bound / least).toBeCloseTo(1, 4);
  expect(cost / least).toBeCloseTo(1, 4);
  const [{ solar, solarCurtailed, wind, windCurtailed }] = design.zones;
  expect(sum(design.sites.map(({ sizeMW, factors }) => sizeMW * sum(factors)))).toBeCloseTo(
    sum([solar, solarCurtailed, wind, windCurtailed].map(sum)),
  );
  const plain = search(model, false);
  expect(design.sites.map(({ id }) => id)).toEqual(plain.design.sites.map(({ id }) => id));
  expect(atMax[0]).toEqual({ name: plain.atMax[0].name, saving: expect.closeTo(plain.atMax[0].saving, 0) });
});

test("an infeasible system names the user's sites, from the one that offers most, and no bundle", () => {
  const model = modelFor({ ...specOf(1, 1), load: Array(HOURS).fill(500) });
  const mostFirst = model.system.sites.toSorted(
    (a, b) => b.maxMW * sum(b.factors) - a.maxMW * sum(a.factors),
  );
  const [first, second] = mostFirst.map(({ technology, id }) => `the capacity of ${technology} ${id}`);
  expect(() => search(model, true)).toThrow(`The limits that bind: ${first}, ${second},`);
});
