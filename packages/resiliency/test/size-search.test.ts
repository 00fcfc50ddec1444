import { expect, test } from '@jest/globals';
import { loadSolver } from '#control/modelling';
import { finished } from '#control/sizing';
import { Random } from '#core/drivers';
import { DesignedSystem } from '#resiliency';
import { LimitSearch } from '#resiliency/size-search';
import { outageRules } from '../src/outage/outage-rules.js';
import { OutageSolver } from '../src/outage/outage-solver.js';
import { outageWindow } from '../src/outage/outage-window.js';

const STEPS = 24;
const SETTINGS = { gap: 1e-3, needsProof: true, mustStop: () => false };

/** Turbines with wakes, PV, a store's energy and power, and a generator with a tank. The grid fails. */
function plantOf(seed, { dispatch = 'follow', scale = 1 } = {}) {
  const random = new Random(seed);
  const draw = (least, most) => least + (most - least) * random.uniform();
  const series = (at) => Float64Array.from({ length: STEPS }, (_, t) => at(t));
  const load = series(() => draw(0.6, 1.4));
  const sun = series((t) => Math.max(0, Math.sin((Math.PI * t) / 6)) * draw(0.3, 1));
  const wind = series(() => draw(0, 1) ** 2);
  const prices = [draw(8, 14), draw(4, 8), draw(1, 3), draw(1, 3), draw(4, 10)];
  const floor = draw(0.1, 0.5);
  const fuel = { tank: draw(1, 3), supplyRate: seed % 2 ? 0.1 : 0 };
  const outageSpec = {
    durationHours: 5,
    recoveryHours: seed % 3 ? 0 : 2,
    outagedAssets: { imports: 'all' },
    fuelLimits: { gas: fuel },
  };
  const evaluate = (sizes) => {
    const [turbines, pv, capE, power, gas] = sizes;
    const farm = turbines ** 0.9;
    let [charge, bought] = [floor * capE, 0];
    const charges = series((t) => {
      const surplus = farm * wind[t] + pv * sun[t] - load[t];
      const wanted = dispatch === 'follow' ? surplus : t % 12 < 6 ? power : Math.min(0, surplus);
      const flow = Math.max(
        -power,
        -(charge - floor * capE) * 0.9,
        Math.min(wanted, power, (capE - charge) / 0.9),
      );
      bought += Math.max(0, (dispatch === 'follow' ? flow : 0) - surplus);
      return (charge += flow > 0 ? 0.9 * flow : flow / 0.9);
    });
    const system = new DesignedSystem({
      load,
      importCap: series(() => 2),
      windCaps: { farm },
      cfWind: { farm: wind },
      solarCaps: { pv },
      cfSolar: { pv: sun },
      thermalCaps: { gas: { capacityMW: gas, heatRate: 1.5, fuelCost: 2 } },
      storageCaps: {
        store: { capE, capPch: power, capPdis: power, etaCh: 0.9, etaDis: 0.9, socMinFrac: 0.05 },
      },
    });
    const scenarios = {
      storm: {
        outageSpec,
        wrapAround: seed % 4 > 0,
        criticalLoadShare: seed % 5 ? 1 : 0.7,
        socSlackPenalty: 0,
      },
    };
    const cost = sizes.reduce((total, size, i) => total + prices[i] * size ** scale, 0.4 * bought);
    return { cost, design: { system, socTrajectory: { store: charges }, scenarios } };
  };
  const ranges = [
    { lower: 0, upper: 2, step: 1, isListed: true },
    { lower: 0, upper: 3, step: 1 },
    { lower: 0, upper: 9, step: 1.5 },
    { lower: 0, upper: 1.5, step: 0.5 },
    { lower: 0, upper: 1.2, step: 0.4 },
  ];
  return { ranges, start: [1, 1, 3, 1, 0.4], evaluate };
}

const solver = await loadSolver();

/** Whether designs of one plant meet a limit, by the LP that gives a plant its outputs. It uses no certificates. */
function judgeOf(limit) {
  let [lp, starts] = [undefined, Array.from({ length: STEPS }, (_, t) => t + 1)];
  return ({ design: { system, scenarios, socTrajectory } }) => {
    const rules = outageRules(system, scenarios.storm);
    (lp ??= new OutageSolver(solver, system, rules)).resize(system);
    const lost = [];
    for (const start of starts) {
      if (lp.unservedEnergy(outageWindow(system, rules, socTrajectory, start), 1) > 0) lost.push(start);
      if (lost.length > limit * STEPS) break;
    }
    starts = [...new Set([...lost, ...starts])];
    return lost.length <= limit * STEPS;
  };
}

/** The least cost of all the designs on the plant's steps that meet a limit. */
function bruteForce(plant, limit) {
  let designs = [[]];
  for (const { upper, step } of plant.ranges) {
    const values = Array.from({ length: Math.round(upper / step) + 1 }, (_, k) => k * step);
    designs = designs.flatMap((sizes) => values.map((value) => [...sizes, value]));
  }
  const cheapestFirst = designs.map(plant.evaluate).sort((a, b) => a.cost - b.cost);
  return cheapestFirst.find(judgeOf(limit))?.cost;
}

function search(plant, limit, settings) {
  const found = finished(
    new LimitSearch(solver, plant, ['storm']).search([limit], { ...SETTINGS, ...settings }),
  );
  expect(!found.sizes || judgeOf(limit)(plant.evaluate(found.sizes))).toBe(true);
  return found;
}

const continuous = (plant) => ({
  ...plant,
  ranges: plant.ranges.map((range) => (range.isListed ? range : { ...range, step: undefined })),
});

test.each([
  [1, 0],
  [2, 0.05],
  [3, 0.2],
  [4, 0.1],
  [5, 0.4],
  [6, 0.03],
])(
  'plant %d at a limit of %d: the search finds what brute force does, and its bound is below',
  (seed, limit) => {
    const plant = plantOf(seed);
    const least = bruteForce(plant, limit);
    const stepped = search(plant, limit);
    expect(stepped).toMatchObject({ doubt: undefined, isEnded: true });
    expect(stepped.cost / least).toBeGreaterThan(1 - 1e-9);
    expect(stepped.cost / least).toBeLessThan(1.001);
    expect(stepped.bound).toBeLessThanOrEqual(least + 1e-9);
    expect(stepped.gap).toBeLessThan(0.0011);
    const free = search(continuous(plant), limit, { gap: 0.005 });
    expect(free.gap).toBeLessThan(0.0051);
    expect(free.bound).toBeLessThanOrEqual(least);
  },
);

test('a store that trades by the clock gives no proof but that of full stores', () => {
  const plant = plantOf(7, { dispatch: 'clock' });
  expect(search(plant, 0.1)).toMatchObject({
    doubt: expect.stringMatching(/follow the load/),
    bound: -Infinity,
  });
  const [local, least] = [search(plant, 0.1, { needsProof: false }), bruteForce(plant, 0.1)];
  expect(local.assumesFullStores).toBe(true);
  expect(local.bound).toBeGreaterThan(0.5 * least);
  expect(local.bound).toBeLessThanOrEqual(least);
  expect(local.cost).toBeGreaterThanOrEqual(least);
  expect(local.cost).toBeLessThan(1.05 * least);
});

test.each([
  [12, 0],
  [18, 0.2],
])(
  'such a plant, %d at a limit of %d, has a design where the first guess finds none or a poor one',
  (seed, limit) => {
    const plant = plantOf(seed, { dispatch: 'clock' });
    expect(search(plant, limit, { needsProof: false }).cost).toBeLessThan(1.01 * bruteForce(plant, limit));
  },
);

test('economies of scale are noticed, and leave no bound', () => {
  const found = search(continuous(plantOf(2, { scale: 0.6 })), 0.05);
  expect(found).toMatchObject({ doubt: 'the cost is not convex in the sizes', bound: -Infinity });
});

test('a limit that no sizes meet gives no design', () => {
  const plant = plantOf(2);
  const ranges = plant.ranges.map((range, i) => (i < 2 ? range : { ...range, upper: range.step }));
  expect(bruteForce({ ...plant, ranges }, 0)).toBeUndefined();
  expect(search({ ...plant, ranges }, 0)).toMatchObject({ sizes: undefined, isEnded: true });
});
