// Laws that hold for any corrected plant, tried on random ones.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { battery, cable, combiner, grid, sells, splitter, STEPS, STORE, sun } from './book-plants.js';
import { LIFE, replaced, runOf, withInputs } from './corrected-plants.js';

const share = (least = 0, most = 100) =>
  fc.integer({ min: least, max: most }).map((percent) => percent / 100);
const series = (max) => fc.array(fc.integer({ min: 0, max }), { minLength: STEPS, maxLength: STEPS });
const designs = fc.record({
  supply: series(4000),
  demand: series(3000).map((rates) => rates.map((rate) => rate + 1)),
  capacity: fc.integer({ min: 0, max: 100_000 }),
  rate: fc.integer({ min: 0, max: 3000 }),
  start: share(),
  efficiency: share(60),
  degradation: share(0, 4),
  life: fc.integer({ min: 5, max: 25 }),
  control: fc.constantFrom('rule', 'optimized', 'buying'),
  split: share(),
});
const RUNS = { numRuns: 6, endOnFailure: true };

/** Ageing sun, a store and its load, and perhaps a grid. Every name ends in `tag`, and every size is scaled. */
function part(design, tag = '', scale = 1) {
  const { supply, demand, capacity, rate, start, efficiency, degradation, life, control } = design;
  const scaled = (rates) => rates.map((kw) => kw * scale);
  const store = battery(
    { demand_profile: scaled(demand), round_trip_efficiency: efficiency, degradation },
    control === 'rule' ? 'HeuristicLoadFollowingController' : 'OptimizedDispatchController',
  );
  const sizes = { max_capacity: capacity * scale, max_charge_rate: rate * scale, init_charge_percent: start };
  const source = sun(scaled(supply));
  return {
    [`sun${tag}`]: withInputs(source, {
      cost_parameters: { ...source.model_inputs.cost_parameters, price: 1000 * scale },
    }),
    [`store${tag}`]: replaced(withInputs(store, { shared_parameters: { ...STORE, ...sizes } }), {
      refurbishment_period_years: life,
    }),
    ...(control === 'buying' && {
      [`grid${tag}`]: grid({ electricity_buy_price: 0.1, fixed_interconnection_cost: 0 }, 800 * scale),
    }),
  };
}

function run(technologies, streams, stream, options) {
  const names = Object.keys(technologies);
  const dispatched = names
    .filter((name) => name.startsWith('grid'))
    .map((name) => [name, name.replace('grid', 'store')]);
  const more = { ...sells(stream, names), tech_to_dispatch_connections: dispatched };
  return runOf([technologies, streams, more], options);
}

const plain = (design, options) => run(part(design), [cable('sun', 'store')], undefined, options);
const SOLD = 'finance_subgroup_plant.electricity_sum.total_electricity_produced';
const ALL = { all: true };

/** An NPV is a difference, so it is judged against the plant's first cost. */
function expectSame(one, other, tolerance = 1e-6) {
  const scale = 1e6 + one.value('store.CapEx') + Math.abs(one.npv);
  expect(Math.abs(one.npv - other.npv) / scale).toBeLessThan(tolerance);
}

test('no more is sold than is made and bought, in any year', () =>
  fc.assert(
    fc.asyncProperty(designs, async (design) => {
      const { values, value, ids } = await plain(design, ALL);
      const [made, delivered] = ['sun', 'store'].map((name) => values(`${name}.annual_electricity_produced`));
      const bought =
        design.control === 'buying' ? values('grid.annual_electricity_produced') : made.map(() => 0);
      delivered.forEach((amount, year) =>
        expect(amount).toBeLessThanOrEqual((made[year] + bought[year]) * (1 + 1e-5)),
      );
      expect(value(SOLD)).toBeCloseTo(delivered.reduce((a, b) => a + b) / LIFE, 3);
      expect(ids.filter((id) => ['stock-not-restored', 'spill-sold', 'ageing-lost'].includes(id))).toEqual(
        [],
      );
    }),
    RUNS,
  ));

test('the years that are simulated stand for all within 0.3%', () =>
  fc.assert(
    fc.asyncProperty(designs, async (design) => {
      const [few, all] = [await plain(design), await plain(design, ALL)];
      expect(Math.abs(few.value(SOLD) - all.value(SOLD))).toBeLessThanOrEqual(0.003 * all.value(SOLD));
      expectSame(all, few, 0.003);
    }),
    RUNS,
  ));

test('a store of no size and a lossless splitter change no cost', () =>
  fc.assert(
    fc.asyncProperty(designs, async (design) => {
      const nothing = withInputs(battery({ demand_profile: 1e6 }), {
        shared_parameters: { ...STORE, max_capacity: 0, max_charge_rate: 0 },
      });
      const longer = await run(
        { ...part(design), nothing, tee: splitter(design.split), bus: combiner, side: combiner },
        [
          cable('sun', 'nothing'),
          cable('nothing', 'tee'),
          cable('tee', 'bus'),
          cable('tee', 'side'),
          cable('side', 'bus'),
          cable('bus', 'store'),
        ],
        'store',
        ALL,
      );
      expectSame(await plain(design, ALL), longer);
    }),
    RUNS,
  ));

test('a plant in two halves is worth the same', () =>
  fc.assert(
    fc.asyncProperty(designs, async (design) => {
      const halves = await run(
        { ...part(design, '1', 0.5), ...part(design, '2', 0.5), bus: combiner },
        ['1', '2'].flatMap((tag) => [cable(`sun${tag}`, `store${tag}`), cable(`store${tag}`, 'bus')]),
        undefined,
        ALL,
      );
      expectSame(await plain(design, ALL), halves);
    }),
    RUNS,
  ));
