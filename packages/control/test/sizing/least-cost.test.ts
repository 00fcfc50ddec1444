import { describe, expect, test } from '@jest/globals';
import { loadSolver } from 'plantwright/control';
import { finishedInTurns, leastCost, searchLeastCost, sideBySide } from '../../src/sizing/index.js';
import { audit } from './oracle.js';

const solver = await loadSolver();
const bus = 'electricity';
const DAYS = 20;
/** Two steps of 12 hours a day, the first of them sunny. */
const daily = (day, night) => new Float64Array(2 * DAYS).map((_, step) => (step % 2 ? night : day));
const plantOf = (...assets) => ({ steps: 2 * DAYS, stepHours: 12, assets });
const load = (more) => ({ kind: 'load', name: 'town', bus, demand: daily(10, 10), ...more });
const pv = (size) => ({ kind: 'source', name: 'pv', bus, size, profile: daily(0.5, 0) });
const grid = (more) => ({ kind: 'supply', name: 'grid', bus, importLimit: Infinity, buyPrice: 0.1, ...more });
const battery = (power, capacity) => ({
  ...{ kind: 'store', name: 'battery', bus, capacity, chargeRate: power, dischargeRate: power },
  ...{ chargeEfficiency: 0.8, minSoc: 0.25 },
});
const near = (value) => expect.closeTo(value, 2);

describe.each(['interior', 'highs'])('by hand, with %s', (method) => {
  const solve = (plant, options) => leastCost(solver, plant, { method, ...options });

  test('an island stores its night, and the prices pay for all of it', () => {
    // The night's 120 kWh is three quarters of 160, and takes 12.5 kW of charge. With the day's load, PV gives 22.5.
    const [panels, power, energy] = [{ cost: 5 }, { cost: 2 }, { cost: 1 }];
    const plan = solve(plantOf(load(), pv(panels), battery(power, energy)), { fixedCost: 90 });
    expect([panels, power, energy].map((size) => plan.sizes.get(size))).toEqual([45, 12.5, 160].map(near));
    expect(plan).toMatchObject({ status: 'optimal', cost: near(500), bound: near(500), atMax: [] });
    expect(plan.bound).toBeLessThanOrEqual(500 + 1e-9);
    expect(plan.prices[bus].reduce((sum, price) => sum + price * 120, 0)).toBeCloseTo(410, 2);
    expect([...plan.flows.assets.get('battery').soc.slice(0, 2)]).toEqual([1, 0.25].map(near));
  });

  test('a size at its max says what one more unit saves, and one that does not pay is exactly zero', () => {
    // A kW of PV replaces 0.5 * 12 * 20 kWh at 0.1.
    const [panels, energy] = [{ cost: 5, max: 8 }, { cost: 9 }];
    const plan = solve(plantOf(load(), pv(panels), battery(5, energy), grid()));
    expect(plan.atMax).toEqual([{ name: 'pv.size', size: panels, saving: near(12 - 5) }]);
    expect([plan.sizes.get(panels), plan.sizes.get(energy)]).toEqual([8, 0]);
  });

  test('a size that costs nothing is as large as is used', () => {
    const power = { cost: 0 };
    expect(solve(plantOf(load(), pv(45), battery(power, { cost: 1 }))).sizes.get(power)).toEqual(near(12.5));
  });

  test.each([
    [5, 21, 240 + 105],
    [11, 14, 240 + 72 + 154],
  ])('whole units of 7 kW at %d USD/kW come to %d kW', (cost, size, total) => {
    const panels = { cost, step: 7 };
    const plan = solve(plantOf(load(), pv(panels), grid()));
    expect([plan.sizes.get(panels), plan.cost, plan.status]).toEqual([size, near(total), 'optimal']);
  });

  test.each([
    [130, 20, 470],
    [150, 0, 480],
  ])('a lump sum of %d USD is set against savings of 140', (cost, size, total) => {
    const panels = { cost: 5 };
    const plan = solve(plantOf(load(), pv(panels), grid()), { lumpSums: [{ sizes: [panels], cost }] });
    expect([plan.sizes.get(panels), plan.cost, plan.bound]).toEqual([size, total, total].map(near));
  });

  test('years side by side share their sizes and weigh their costs', () => {
    // PV for the new year's day costs 100. Doubling it for the worn year would save only 0.25 * 120.
    const panels = { cost: 5 };
    const year = (profile, weight, suffix) => ({
      plant: plantOf(load(), { ...pv(panels), profile }, grid()),
      weight,
      suffix,
    });
    const plan = solve(sideBySide([year(daily(0.5, 0), 0.75, ''), year(daily(0.25, 0), 0.25, ' worn')]));
    expect([plan.sizes.get(panels), plan.cost]).toEqual([20, 100 + 0.75 * 240 + 0.25 * 360].map(near));
  });

  test('a store shaves a peak that is charged for', () => {
    // The day's 20 kW falls by x and the night's 10 rises by x / 0.8, so both are 15.56.
    const peakCharges = [{ steps: [...daily(0, 0).keys()], tiers: [{ from: 0, price: 100 }] }];
    const plan = solve(plantOf(load({ demand: daily(20, 10) }), battery(50, 500), grid({ peakCharges })));
    expect(Math.max(...plan.flows.assets.get('grid').bought)).toEqual(near(20 - 40 / 9));
  });

  test('an allowance for unmet load is not used where serving is free', () => {
    const plan = solve(plantOf(load({ maxUnmet: 0.2 }), pv(100), battery(50, 500)));
    expect(Math.max(...plan.flows.assets.get('town').unmet)).toBe(0);
  });

  test('what a store burns to earn a negative price is shown as spilled, and the books balance', () => {
    const plant = plantOf(load(), battery(5, 4), grid({ buyPrice: -1 }));
    const plan = solve(plant);
    expect(plan.flows.spilled.get(bus)[0]).toBeGreaterThan(0.5);
    expect(audit(plant, plan).breach).toBeLessThan(1e-9);
  });

  test('an infeasible plant names the load, the steps and the limit', () => {
    const plant = plantOf(load(), pv({ cost: 5 }), grid({ importLimit: 6 }));
    expect(() => solve(plant)).toThrow(
      /town cannot be met.* 960, in 20 steps: 2, 4, .* bind: grid.importLimit\./,
    );
    const capped = plantOf(load(), pv({ cost: 5, max: 40 }), battery({ cost: 2 }, { cost: 1 }));
    expect(() => solve(capped)).toThrow(/at least 480,.* bind: pv.size.max\./);
  });

  test('an unbounded plant names what lacks a limit', () => {
    const plant = plantOf(load(), pv({ cost: 5 }), grid({ exportLimit: Infinity, sellPrice: 0.1 }));
    expect(() => solve(plant)).toThrow(/no least cost.*: pv.size.max, grid.exportLimit\.$/);
  });

  test('a caller adds rows and costs of its own', () => {
    const [power, energy] = [{ cost: 2 }, { cost: 1 }];
    const extend = ({ model, sizes }) => {
      const [rate, capacity] = [power, energy].map((size) => sizes.chosen.get(size).variable.at(0));
      model.addConstraint('duration', capacity.atMost(rate.times(4)));
      return rate.times(3);
    };
    const plan = solve(plantOf(load(), pv(45), battery(power, energy)), { extend });
    expect([plan.sizes.get(power), plan.cost]).toEqual([40, 160 + 5 * 40].map(near));
  });
});

describe('a search that is stopped', () => {
  const island = plantOf(load(), pv({ cost: 5 }), battery({ cost: 2 }, { cost: 1 }));

  test('gives a feasible plan, and a bound that holds', async () => {
    const seen = [];
    const options = { method: 'interior', shouldStop: () => seen.length >= 2 };
    const plan = await finishedInTurns(searchLeastCost(solver, island, options), (progress) =>
      seen.push(progress),
    );
    expect(plan.status).toBe('stopped');
    expect(plan.bound).toBeLessThanOrEqual(410);
    expect(plan.cost).toBeGreaterThan(410.1);
    expect(audit(island, plan)).toEqual({ cost: near(plan.cost), breach: expect.closeTo(0, 6) });
  });

  test('does so at its time limit too', () => {
    expect(leastCost(solver, island, { method: 'interior', timeLimit: 0 }).status).toBe('stopped');
  });
});

test.each([
  [load({ demand: new Float64Array(3) }), /town.demand has 3 values, but the plant has 40 steps/],
  [load({ demand: daily(1, NaN) }), /town.demand is NaN in step 2/],
  [load({ maxUnmet: 5 }), /town.maxUnmet is 5, but must be from 0 to 1/],
  [pv(-1), /pv.size is -1/],
  [grid({ exportLimit: 1, sellPrice: 0.2 }), /grid sells at 0.2 and buys at 0.1 in step 1/],
])('numbers that an LP would misread are refused: %#', (asset, message) => {
  expect(() => leastCost(solver, plantOf(asset))).toThrow(message);
});
