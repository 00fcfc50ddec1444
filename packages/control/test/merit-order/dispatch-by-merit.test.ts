import { expect, test } from '@jest/globals';
import { dot, maxOf, sum } from '../../../core/src/internal.js';
import { dispatchByMerit } from '../../src/merit-order/index.js';
import { loadSolver } from '../../src/modelling/index.js';
import { leastCost } from '../../src/sizing/index.js';

const STEPS = 72;
const LOST = 500;
const series = (valueAt) => Float64Array.from({ length: STEPS }, (_, t) => valueAt(t));
const whole = (value) => (typeof value === 'object' ? value : series(() => value ?? 0));

function randomPlant(seed) {
  let state = seed * 7919 + 1;
  const draw = (least = 0, most = 1) =>
    least + ((most - least) * (state = (state * 48271) % 2147483647)) / 2147483647;
  const maybe = (chance, value) => (draw() < chance ? [value] : []);
  const [bus, form] = ['electricity', seed % 4];
  const main = form === 3 ? 'hydrogen' : bus;
  const buyPrice = series(() => Math.round(draw(1, 5)) / 10);
  const peakCharges = [0, 1, 2].map((day) => ({
    steps: Array.from({ length: 24 }, (_, hour) => 24 * day + hour),
    tiers: [{ from: 0, price: draw(0, 2) }, ...maybe(0.3, { from: 8, price: 3 })],
    floor: draw() < 0.3 ? 6 : 0,
  }));
  const grid = {
    kind: 'supply',
    name: 'grid',
    bus,
    buyPrice,
    importLimit: draw() < 0.5 ? Infinity : draw(4, 12),
  };
  const exports = draw() < 0.6 && {
    exportLimit: draw() < 0.5 ? Infinity : 3,
    sellPrice: buyPrice.map((price) => price * (seed % 3) * 0.5),
  };
  const store = {
    kind: 'store',
    name: 'store',
    bus: main,
    capacity: draw(0, 1) ** 3 * 300,
    minSoc: 0.1,
    maxSoc: 0.9,
    dischargeCost: 0.001,
  };
  const rates = {
    chargeRate: draw(1, 9),
    dischargeRate: draw() < 0.2 ? Infinity : draw(1, 9),
    chargeEfficiency: draw(0.8),
    dischargeEfficiency: draw(0.8),
  };
  const assets = [
    {
      kind: 'load',
      name: 'load',
      bus: main,
      demand: series(() => draw(2, 10)),
      unmetCost: LOST,
      maxUnmet: form === 2 ? draw(0, 0.2) : undefined,
    },
    {
      kind: 'source',
      name: 'pv',
      bus,
      size: draw(0, 30),
      profile: series((t) => Math.max(0, Math.sin(t / 3.82)) * draw()),
    },
    ...maybe(0.6, {
      kind: 'converter',
      name: 'engine',
      bus,
      size: draw(2, 10),
      feeds: [],
      variableCost: 0.45,
      mustRun: draw(0, 0.15),
    }),
    ...maybe(form === 1 ? 1 : 0.7, { ...grid, ...exports, peakCharges: form === 1 ? peakCharges : [] }),
    ...maybe(0.9, { ...store, ...rates, initialSoc: draw() < 0.3 ? 0.5 : undefined }),
    ...maybe(+(form === 3), {
      kind: 'converter',
      name: 'maker',
      bus: main,
      size: draw(5, 15),
      feeds: [{ bus, rate: 1.3 }],
      variableCost: 0.02,
    }),
    ...maybe(+(form === 3), { kind: 'load', name: 'site', bus, demand: 2, unmetCost: LOST }),
  ];
  return { steps: STEPS, stepHours: seed % 5 === 0 ? 0.5 : 1, assets };
}

/** The cost of some flows, after checking that they balance and keep the store's rules. */
function audit({ assets, stepHours }, flows) {
  const balances = { electricity: series(() => 0), hydrogen: series(() => 0) };
  const errors = [];
  const add = (bus, flow, sign) => flow.forEach((value, t) => (balances[bus][t] += sign * value));
  const costs = assets.map((asset) => {
    const { output, soc, initialSoc, served, unmet, bought, sold } = flows.assets.get(asset.name);
    if (output) add(asset.bus, output, 1);
    for (const { bus, rate } of asset.feeds ?? []) add(bus, output, -rate);
    if (served) add(asset.bus, served, -1);
    if (served)
      return sum(unmet) <= (asset.maxUnmet ?? 0) * sum(whole(asset.demand)) + 1e-6 ? 0 : LOST * sum(unmet);
    if (soc) {
      const drawn = output.map(
        (flow) => (flow > 0 ? flow / asset.dischargeEfficiency : flow * asset.chargeEfficiency) * stepHours,
      );
      errors.push(...soc.map((share, t) => ((soc[t - 1] ?? initialSoc) - share) * asset.capacity - drawn[t]));
      errors.push(initialSoc - (asset.initialSoc ?? soc.at(-1)));
      return asset.dischargeCost * sum(output.map((flow) => Math.max(0, flow)));
    }
    if (!bought) return dot(output, whole(asset.variableCost));
    add(
      asset.bus,
      bought.map((flow, t) => flow - sold[t]),
      1,
    );
    const charges = asset.peakCharges.map(({ steps, tiers: [first, second], floor }) => {
      const peak = Math.max(floor, ...steps.map((t) => bought[t]));
      return (
        first.price * peak + (second ? (second.price - first.price) * Math.max(0, peak - second.from) : 0)
      );
    });
    return dot(bought, asset.buyPrice) - dot(sold, whole(asset.sellPrice)) + sum(charges) / stepHours;
  });
  expect(maxOf([errors, ...Object.values(balances)].flatMap((left) => [...left].map(Math.abs)))).toBeLessThan(
    1e-6,
  );
  return sum(costs) * stepHours;
}

test('on random plants its flows balance, and cost what the whole LP in HiGHS does', async () => {
  const solver = await loadSolver();
  const solved = [0, 0, 0, 0];
  for (let seed = 0; seed < 40; seed++) {
    const plant = randomPlant(seed);
    const flows = dispatchByMerit(plant);
    if (!flows) continue;
    const [load, ...others] = plant.assets;
    const isKept = sum(flows.assets.get('load').unmet) <= load.maxUnmet * sum(load.demand) + 1e-6;
    const posed = { ...load, ...(isKept ? { unmetCost: undefined } : { maxUnmet: undefined }) };
    const { cost } = leastCost(solver, { ...plant, assets: [posed, ...others] }, { method: 'highs' });
    expect([seed, Math.abs(audit(plant, flows) - cost) / Math.max(1, Math.abs(cost)) < 1.01e-4]).toEqual([
      seed,
      true,
    ]);
    solved[seed % 4]++;
  }
  expect(Math.min(...solved)).toBeGreaterThan(3);
});
