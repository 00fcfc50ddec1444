// Each expected value is worked by hand.
import { readLinearPlant } from '#converters/assets';
import { loadSolver } from '#control/modelling';
import { dispatchWithForesight } from '#control/operation';
import { stepPlant } from '#control/rules';

const bus = 'electricity';
const near = (values) => values.map((value) => expect.closeTo(value, 6));
const series = (...values) => Float64Array.from(values);
const load = (...demand) => ({ kind: 'load', name: 'load', bus, demand: series(...demand) });
const grid = (more) => ({ kind: 'supply', name: 'grid', bus, importLimit: Infinity, buyPrice: 0.3, ...more });
// It costs 0.10 at full load. An hour at its least load costs 25 × 0.08 + 100 × 0.02 = 4.
const engine = (more) => ({
  kind: 'converter',
  name: 'engine',
  bus,
  size: 100,
  feeds: [],
  minLoad: 0.25,
  variableCost: 0.08,
  idleCost: 0.02,
  ...more,
});

async function outputs(steps, assets, name = 'engine') {
  const flows = dispatchWithForesight(await loadSolver(), { steps, stepHours: 1, assets });
  return [...flows.assets.get(name).output];
}

test('an engine stops where the grid costs less than its idling', async () => {
  // The grid asks 1.5, 3.9, 4.2 and 30 for these hours.
  expect(await outputs(4, [load(5, 13, 14, 100), grid(), engine()])).toEqual(near([0, 0, 25, 100]));
});

test('it runs all the same where it saves a demand charge', async () => {
  const peakCharges = [{ steps: [0], tiers: [{ from: 0, price: 10 }] }];
  expect(await outputs(2, [load(5, 5), grid({ peakCharges }), engine()])).toEqual(near([25, 0]));
});

test('a small engine takes the small loads, though the large one is cheaper at full load', async () => {
  const assets = [load(5, 100), engine(), engine({ name: 'small', size: 10, variableCost: 0.1 })];
  expect(await outputs(2, assets)).toEqual(near([0, 100]));
  expect(await outputs(2, assets, 'small')).toEqual(near([5, 0]));
});

test('a store lets an engine beat the grid on a small load', async () => {
  const store = {
    kind: 'store',
    name: 'store',
    bus,
    capacity: 200,
    chargeRate: 100,
    dischargeRate: 100,
    initialSoc: 0,
  };
  const made = await outputs(10, [load(...Array(10).fill(10)), grid(), engine(), store]);
  expect(made).toEqual(near([100, ...Array(9).fill(0)]));
});

test('two stores of half the size cover its stops as one does', async () => {
  const half = (name) => ({
    kind: 'store',
    name,
    bus,
    capacity: 40,
    chargeRate: 40,
    dischargeRate: 10,
    initialSoc: 0,
  });
  const made = await outputs(5, [load(...Array(5).fill(20)), engine(), half('a'), half('b')]);
  expect(made).toEqual(near([100, 0, 0, 0, 0]));
});

test('of two engines that cost the same at full load, the order does not matter', async () => {
  const store = { kind: 'store', name: 'store', bus, capacity: 30, chargeRate: 30, dischargeRate: 30 };
  const [fixed, both] = [
    [load(20, 45, 70, 30, 10, 55), store],
    [engine({ size: 200 }), engine({ name: 'small', size: 50 })],
  ];
  expect(await outputs(6, [...fixed, ...both])).toEqual(await outputs(6, [...fixed, ...both.toReversed()]));
});

test('it stays off where its least load costs more than the demand charge that it saves', async () => {
  // An hour at its least load costs 4. It would save 25 × 0.04 of energy and 10 × 0.14 of the charge.
  const peakCharges = [{ steps: [0, 1, 2], tiers: [{ from: 0, price: 0.14 }] }];
  const assets = [load(50, 50, 60), grid({ buyPrice: 0.04, peakCharges }), engine()];
  expect(await outputs(3, assets)).toEqual(near([0, 0, 0]));
});

test('an engine stops where its least load would break its share', async () => {
  const assets = [load(5, 5, 50), grid({ buyPrice: series(1, 1, 2) }), engine({ maxShare: 1 })];
  expect(await outputs(3, assets)).toEqual(near([0, 0, 50]));
});

describe('a converter with a least load, on the sun', () => {
  const sun = { kind: 'source', name: 'sun', bus, size: 1, profile: series(10, 60, 200) };
  const buyer = { kind: 'supply', name: 'buyer', bus: 'hydrogen', exportLimit: Infinity, sellPrice: 1 };
  const maker = engine({ bus: 'hydrogen', feeds: [{ bus, rate: 1 }], variableCost: 0, idleCost: 0 });

  test('stops when its feed is too small', async () => {
    expect(await outputs(3, [sun, maker, buyer])).toEqual(near([0, 60, 100]));
  });

  test('does not buy the rest at a loss', async () => {
    expect(await outputs(3, [sun, maker, buyer, grid({ buyPrice: 5 })])).toEqual(near([0, 60, 100]));
  });
});

test('an engine keeps its own availability and the load that it must run at', async () => {
  const limited = engine({ availability: series(0.6, 0.2, 1), mustRun: series(0, 0, 0.5) });
  expect(await outputs(3, [load(100, 100, 50), grid({ buyPrice: series(0.3, 0.3, 0) }), limited])).toEqual(
    near([60, 0, 50]),
  );
});

test('a declared availability reaches both kinds of dispatch', async () => {
  const declared = { kind: 'converter', bus, size: 100, feeds: [], availability: 0.9 };
  const [mill] = readLinearPlant([['engine', [declared]]], { steps: 1, stepHours: 1 }).assets;
  const assets = [load(100), grid(), mill];
  expect(await outputs(1, assets)).toEqual(near([90]));
  expect([...stepPlant({ steps: 1, stepHours: 1, assets }).assets.get('engine').output]).toEqual([90]);
});
