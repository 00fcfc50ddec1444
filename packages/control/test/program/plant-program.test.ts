import { expect, test } from '@jest/globals';
import { LinearModel, loadSolver, optimumOf, ReserveBlock } from 'plantwright/control';
import { graphOf } from '../../src/modelling/network/graph.js';
import { SparseProgram } from '../../src/modelling/sparse-program.js';
import { PlantProgram } from '../../src/program/index.js';

const solver = await loadSolver();
const bus = 'electricity';
const load = (demand, more = {}) => ({ kind: 'load', name: 'load', bus, demand, ...more });
const source = (size, profile, more = {}) => ({ kind: 'source', name: 'pv', bus, size, profile, ...more });
const grid = (more) => ({ kind: 'supply', name: 'grid', bus, importLimit: Infinity, ...more });
const genset = (more) => ({ kind: 'converter', name: 'genset', bus, size: 10, feeds: [], ...more });
const store = (more) => ({
  ...{ kind: 'store', name: 'store', bus, capacity: 100, chargeRate: Infinity, dischargeRate: Infinity },
  ...more,
});

function build(steps, assets, stepLength = 1) {
  const program = new PlantProgram(new LinearModel({ steps, stepLength }));
  program.addAll(assets);
  return program;
}

function solve(steps, assets, stepLength = 1) {
  const program = build(steps, assets, stepLength);
  program.model.minimize(program.cost());
  const solution = optimumOf(solver.solve(program.model));
  const rounded = (values) => Array.from(values, (value) => Number(value.toFixed(6)) + 0);
  return {
    cost: solution.objective,
    flow: (name, key) => rounded(solution.values(program.blocks.get(name)[key])),
    prices: (name) => rounded(solution.prices(program.buses.get(name))),
    sizes: Object.fromEntries(
      [...program.sizes.chosen.values()].map(({ name, variable, unit }) => [
        name,
        rounded([solution.values(variable)[0] * unit])[0],
      ]),
    ),
  };
}

test('a store loses on each leg and by the hour, and ends as it began', () => {
  // 4 kW for 2 h at 80% needs 10 kWh. A quarter outlasts 2 h, so 40 kWh is stored: 40 kW for 2 h at 50%.
  const losses = { chargeEfficiency: 0.5, dischargeEfficiency: 0.8, selfDischarge: 0.5 };
  const { cost, flow } = solve(
    2,
    [load([0, 4]), grid({ importLimit: [99, 0], buyPrice: 1 }), store(losses)],
    2,
  );
  expect(flow('store', 'stock')).toEqual([40, 0]);
  expect(flow('store', 'charge')).toEqual([40, 0]);
  expect(cost).toBeCloseTo(80, 9);
});

test('a store keeps within its states of charge, and starts from the one given', () => {
  const assets = [
    load(20),
    grid({ buyPrice: [1, 5, 9] }),
    store({ minSoc: 0.3, maxSoc: 0.6, initialSoc: 0.5 }),
  ];
  expect(solve(3, assets).flow('store', 'stock')).toEqual([60, 50, 30]);
});

test('a converter joins buses, and each bus has its price', () => {
  const electrolyzer = {
    ...{ kind: 'converter', name: 'stack', bus: 'hydrogen', size: 3, variableCost: 0.5 },
    feeds: [{ bus, rate: 50 }],
    byproducts: [{ bus: 'oxygen', rate: 8 }],
  };
  const { cost, flow, prices } = solve(1, [
    load(2, { bus: 'hydrogen' }),
    electrolyzer,
    grid({ buyPrice: 0.1 }),
    { kind: 'supply', name: 'buyer', bus: 'oxygen', exportLimit: 99, sellPrice: 0.25 },
  ]);
  expect([flow('grid', 'imports'), flow('buyer', 'exports')]).toEqual([[100], [16]]);
  expect(prices('hydrogen')).toEqual([0.5 + 5 - 2]);
  expect(cost).toBeCloseTo(7, 9);
});

test('idle fuel follows the output where a generator may stop, and the size where it must run', () => {
  const feeds = [{ bus: 'diesel', rate: 0.25, idleRate: 0.1 }];
  const { flow } = solve(3, [
    load([2, 2, 0]),
    genset({ feeds, mustRun: [0, 0.1, 0.1], minLoad: 0.15 }),
    grid({ name: 'fuel', bus: 'diesel', buyPrice: 1 }),
    grid({ importLimit: 0, exportLimit: 9 }),
  ]);
  expect(flow('genset', 'output')).toEqual([2, 2, 1.5]);
  expect(flow('fuel', 'imports')).toEqual([0.7, 1.5, 1.375]);
});

test('maxUnmet and maxShare are shares of the whole period’s demand', () => {
  const dear = grid({ buyPrice: [5, 9] });
  const { flow } = solve(2, [
    genset({ maxShare: 0.25, availability: [1, 0] }),
    load(10, { maxUnmet: 0.1 }),
    dear,
  ]);
  expect(flow('load', 'unmet')).toEqual([0, 2]);
  expect(flow('genset', 'output')).toEqual([5, 0]);
  expect(solve(1, [load(10, { unmetCost: 1 }), grid({ buyPrice: 2 })]).flow('load', 'unmet')).toEqual([10]);
  expect(solve(1, [load(10, { unmetCost: 1, maxUnmet: 0 }), grid({ buyPrice: 2 })]).cost).toBe(20);
});

test('a source that must be taken is sold at a loss, and a curtailed one pays its penalty', () => {
  const market = grid({ importLimit: 0, exportLimit: 99, sellPrice: -2 });
  expect(solve(1, [load(1), source(8, 0.5, { mustTake: true }), market]).cost).toBe(6);
  expect(solve(1, [load(1), source(8, 0.5, { curtailmentCost: 1.5 }), market]).cost).toBe(4.5);
  expect(solve(2, [load(1), source({ cost: 1 }, [1, 0.5], { mustTake: true }), market]).cost).toBe(4);
});

test('sizes are chosen with the dispatch, and one object is one size', () => {
  // The night's 9 kWh takes 10 from the store, which is 80% of it, and 12.5 kW of charge at 80%.
  const power = { cost: 2 };
  const losses = { chargeEfficiency: 0.8, dischargeEfficiency: 0.9, minSoc: 0.2 };
  const battery = store({ capacity: { cost: 3 }, chargeRate: power, dischargeRate: power, ...losses });
  const { sizes, cost } = solve(2, [load([1.5, 9]), source({ cost: 1 }, [0.5, 0]), battery]);
  expect(sizes).toEqual({ 'pv.size': 28, 'store.power': 12.5, 'store.capacity': 12.5 });
  expect(cost).toBeCloseTo(28 + 25 + 37.5, 9);
});

test.each([
  [{ cost: 1 }, 10],
  [{ cost: 1, max: 4 }, 4],
  [{ cost: 9, min: 2 }, 2],
  [{ cost: 1, step: 3 }, 12],
  [{ cost: 4, step: 3 }, 9],
  [{ cost: 1, step: 0.1, max: 0.3 }, 0.3],
])('the size %j comes to %d', (size, expected) => {
  expect(solve(1, [load(10), source(size, 1), grid({ buyPrice: 5 })]).sizes['pv.size']).toBe(expected);
});

test('peak charges have tiers, floors and ratchets', () => {
  const tiers = [
    { from: 0, price: 10 },
    { from: 6, price: 20 },
  ];
  const bill = (second) => {
    const peakCharges = [
      { steps: [0, 1], tiers },
      { steps: [2], tiers, ...second },
    ];
    return solve(3, [load([3, 8, 1]), grid({ peakCharges })]).cost;
  };
  expect(bill({})).toBe(100 + 10);
  expect(bill({ floor: 2 })).toBe(100 + 20);
  expect(bill({ ratchet: { share: 0.5, of: [0] } })).toBe(100 + 40);
});

test('volume charges apply to the amount above each tier, net of sales if so stated', () => {
  const bill = (net) => {
    const volumeCharges = [{ steps: [0, 1], tiers: [{ from: 2, price: 3 }], net }];
    const assets = [load([10, 0]), source(4, [0, 1]), grid({ exportLimit: 9, buyPrice: 1, volumeCharges })];
    return solve(2, assets, 0.5).cost;
  };
  expect([bill(false), bill(true)]).toEqual([5 + 9, 5 + 3]);
});

test('parameters change a compiled program, and given sizes leave it a network', () => {
  const model = new LinearModel({ steps: 2 });
  const size = model.addParameter('size', { length: 1, value: 4 });
  const profile = model.addParameter('profile', { value: [1, 0.5] });
  const program = new PlantProgram(model);
  const assets = [
    load(5, { maxUnmet: 0.1 }),
    source(size, profile),
    store({ selfDischarge: 0.1, capacity: 0 }),
  ];
  program.addAll([...assets, grid({ buyPrice: 1 })]);
  model.minimize(program.cost());
  const compiled = solver.compile(model, { method: 'network' });
  expect(graphOf(new SparseProgram(model))).toBeDefined();
  expect(optimumOf(compiled.solve()).objective).toBeCloseTo(3, 9);
  size.set(2);
  profile.set([1, 1]);
  expect(optimumOf(compiled.solve()).objective).toBeCloseTo(5, 9);
});

test('a store counts as reserve what it could deliver, after the loss in discharging', () => {
  // 10 kWh above the floor at 80% is 16 kW for half an hour, so 4 of the 20 kW are missing.
  const program = build(1, [load(0), store({ minSoc: 0.1, initialSoc: 0.2, dischargeEfficiency: 0.8 })], 0.5);
  const providers = [program.blocks.get('store')];
  const reserve = new ReserveBlock(program.model, 'reserve', { providers, required: 20, shortfallCost: 1 });
  program.model.minimize(program.cost());
  expect(optimumOf(solver.solve(program.model)).values(reserve.shortfall)[0]).toBeCloseTo(4, 9);
});

test.each([
  [source({ cost: 1, min: 5, max: 2 }, 1), /pv.size has a min of 5 and a max of 2/],
  [source({ cost: 1, min: 1, max: 2, step: 3 }, 1), /no multiple lies from 1 to 2/],
  [source({ cost: NaN }, 1), /pv.size costs NaN/],
  [store({ selfDischarge: 2 }), /self-discharge of 2/],
  [grid({ peakCharges: [{ steps: [0], tiers: [{ from: 0, price: -1 }] }] }), /Tier 1 of grid.peak_0/],
  [grid({ peakCharges: [{ steps: [0], tiers: [], ratchet: { share: 1, of: [4] } }] }), /names charge 4/],
])('bad terms are refused by name: %#', (asset, message) => {
  expect(() => build(1, [asset])).toThrow(message);
});
