import { busDeficits } from '#converters/assets';
import { stepPlant } from '#control/rules';

const bus = 'electricity';
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const series = (...values) => Float64Array.from(values);
const load = (demand, more = {}) => ({ kind: 'load', name: 'load', bus, demand, ...more });
const sun = (profile) => ({ kind: 'source', name: 'sun', bus, size: 1, profile });
const store = (more) => ({
  kind: 'store',
  name: 'store',
  bus,
  capacity: 10,
  chargeRate: 10,
  dischargeRate: 10,
  ...more,
});
const genset = (more) => ({ kind: 'converter', name: 'genset', bus, size: 8, feeds: [], ...more });

function run(steps, assets, options = {}) {
  const flows = stepPlant({ steps, stepHours: 1, assets }, options);
  return (name, flow = 'output') => [
    ...(flow === 'spilled' ? flows.spilled.get(name) : flows.assets.get(name)[flow]),
  ];
}

test('load following runs a generator only for what the store cannot give, at its least load or more', () => {
  const flows = run(4, [load(3), store({ initialSoc: 0.5 }), genset({ minLoad: 0.5 })]);
  // The store has 5, then 2. The generator's least load of 4 then charges it by 1, which lasts another step.
  expect(flows('genset')).toEqual([0, 4, 0, 4]);
  expect(flows('store')).toEqual(near([3, -1, 3, -1]));
});

test('cycle charging runs it hard, and less often', () => {
  const flows = run(4, [load(3), store({ initialSoc: 0.5 }), genset()], { strategy: 'cycle_charging' });
  expect(flows('genset')).toEqual([0, 8, 0, 0]);
  expect(flows('store', 'soc')).toEqual(near([0.2, 0.7, 0.4, 0.1]));
});

test('a least load that nothing takes is spilled, after the sun is curtailed', () => {
  const flows = run(1, [load(2), sun(1), genset({ minLoad: 0.5 })]);
  expect([flows('sun', 'curtailed'), flows(bus, 'spilled')]).toEqual([[1], [2]]);
});

test('the cheapest offer is called first, with its fuel counted', () => {
  const flows = run(2, [
    load(series(4, 12)),
    genset({ feeds: [{ bus: 'diesel', rate: 0.25, idleRate: 0.125 }] }),
    { kind: 'supply', name: 'tank', bus: 'diesel', importLimit: Infinity, buyPrice: 1 },
    { kind: 'supply', name: 'grid', bus, importLimit: 5, buyPrice: 0.3 },
  ]);
  expect(flows('grid', 'bought')).toEqual([4, 5]);
  expect(flows('tank', 'bought')).toEqual([0, 7 * 0.25 + 8 * 0.125]);
});

test('surplus power becomes hydrogen, and a fuel cell turns it back', () => {
  const flows = run(2, [
    load(2),
    sun(series(12, 0)),
    { kind: 'converter', name: 'stack', bus: 'hydrogen', size: 9, feeds: [{ bus, rate: 2 }] },
    store({ bus: 'hydrogen', initialSoc: 0 }),
    genset({ feeds: [{ bus: 'hydrogen', rate: 2 }] }),
  ]);
  expect([flows('stack'), flows('store'), flows('genset')]).toEqual([[5, 0], near([-5, 4]), [0, 2]]);
});

test('a store that gains a little in each period ends as it began', () => {
  const flows = run(2, [load(1), sun(series(2.01, 0)), store()]);
  expect(flows('store', 'soc')).toEqual(near([1, 0.9]));
  expect(flows('sun', 'curtailed')).toEqual(near([0.01, 0]));
});

test('every bus of a random plant balances, within its limits', () => {
  let seed = 7;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const steps = 48;
  const noise = (size) => Float64Array.from({ length: steps }, () => size * random());
  for (let trial = 0; trial < 60; trial++) {
    const [rate, minLoad, eta] = [1 + random(), 0.6 * random(), 0.7 + 0.3 * random()];
    const flows = run(
      steps,
      [
        load(noise(9)),
        load(noise(2), { name: 'offtake', bus: 'hydrogen' }),
        sun(noise(20).map((power, t) => (t % 12 < 6 ? power : 0))),
        store({ chargeEfficiency: eta, dischargeEfficiency: eta, minSoc: 0.1, initialSoc: 0.5 }),
        store({ name: 'tank', bus: 'hydrogen', capacity: 20 * random() }),
        genset({ size: 4, minLoad }),
        genset({ name: 'cell', size: 2, feeds: [{ bus: 'hydrogen', rate: 2 }] }),
        { kind: 'converter', name: 'stack', bus: 'hydrogen', size: 4, minLoad, feeds: [{ bus, rate }] },
        { kind: 'supply', name: 'grid', bus, importLimit: random(), exportLimit: random(), buyPrice: 1 },
      ],
      { strategy: trial % 2 ? 'cycle_charging' : 'load_following' },
    );
    const total = (...terms) =>
      flows('sun').map((_, t) =>
        terms.reduce((sum, [factor, ...flow]) => sum + factor * flows(...flow)[t], 0),
      );
    const power = total(
      ...['sun', 'store', 'genset', 'cell'].map((name) => [1, name]),
      [1, 'grid', 'bought'],
      [-1, 'grid', 'sold'],
      [-rate, 'stack'],
      [-1, 'load', 'served'],
      [-1, bus, 'spilled'],
    );
    const gas = total(
      [1, 'stack'],
      [1, 'tank'],
      [-2, 'cell'],
      [-1, 'offtake', 'served'],
      [-1, 'hydrogen', 'spilled'],
    );
    expect(Math.max(...[...power, ...gas].map(Math.abs))).toBeLessThan(1e-8);
    expect(flows('genset').filter((made) => made > 4 + 1e-12 || (made > 0 && made < 4 * minLoad))).toEqual(
      [],
    );
    const drawn = flows('store').reduce((sum, flow) => sum + (flow > 0 ? flow / eta : flow * eta), 0);
    expect(drawn).toBeCloseTo(10 * (0.5 - flows('store', 'soc').at(-1)), 8);
  }
});

test('flows that take more than a bus has are found', () => {
  const plant = { steps: 2, stepHours: 1, assets: [load(4), sun(series(4, 1)), genset()] };
  const flows = stepPlant(plant);
  expect(busDeficits(plant, flows)).toEqual([]);
  flows.assets.get('genset').output[1] = 1;
  expect(busDeficits(plant, flows)).toEqual([{ bus, share: 2 / 8, step: 2, takers: ['load'] }]);
});
