import { describe, expect, test } from '@jest/globals';
import {
  BasicElectrolyzerCost,
  CustomElectrolyzerCost,
  PemElectrolyzer,
  SingliticoElectrolyzerCost,
  TimeGrid,
} from 'plantwright/converters';
import { expectMeans } from '../../../../../test/support/expect-means.js';
import { runComponents } from '../../../../../test/support/harness.js';

const context = { time: new TimeGrid({ steps: 48 }) };
const prices = { capex_USD_per_kW: 1000, fixed_om_USD_per_kW_per_year: 10, cost_year: 2022 };
const run = (config, inputs) =>
  runComponents(
    [
      new PemElectrolyzer({ n_clusters: 2, cluster_rating_MW: 40, ...config }, context),
      new CustomElectrolyzerCost(prices, context),
    ],
    inputs,
  );
const byFeed = { size_mode: 'resize_by_max_feedstock', flow_used_for_sizing: 'electricity' };
const byProduct = { size_mode: 'resize_by_max_commodity', flow_used_for_sizing: 'hydrogen' };
/** A new stack's output in H2Integrate 0.7, in kg/h. */
const STACK = 19.60886184;

test.each([
  [{}, {}, 80, 80],
  [{}, { n_clusters: 2.5 }, 120, 99],
  [{ cluster_rating_MW: 2.5 }, {}, 5, 5],
  [byFeed, {}, 1080, 1053],
  [{ ...byFeed, fill_clusters: true }, {}, 1080, 1080],
  [{ ...byFeed, max_feedstock_ratio: 1e-6 }, {}, 40, 1],
  [byProduct, { max_hydrogen_capacity: 10589.36 }, 560, 546],
])('%j with %j buys %d MW and runs %d MW', async (config, inputs, bought, running) => {
  expectMeans(await run(config, { electricity_in: 1_048_000, ...inputs }), {
    electrolyzer_size_mw: bought,
    stack_capacity_mw: running,
    rated_hydrogen_production: running * STACK,
    CapEx: bought * 1e6,
    OpEx: bought * 1e4,
  });
});

test('efficiency leaves out spilled power', async () => {
  const problem = await run({ include_degradation_penalty: false }, { electricity_in: 500_000 });
  expectMeans(problem, { efficiency: (39.41 * STACK) / 1000, electricity_consumed: 80_000 });
});

test('the water that is split weighs what its hydrogen and oxygen weigh', async () => {
  const problem = await run({}, { electricity_in: 30_000 });
  const [hydrogen, oxygen] = ['hydrogen_out', 'oxygen_out'].map((name) => problem.getArray(name)[5]);
  expect(problem.getArray('water_consumed', { units: 'L/h' })[5]).toBeCloseTo(hydrogen + oxygen, 8);
  expect(oxygen / hydrogen).toBeCloseTo(7.936, 3);
});

describe('replacement', () => {
  const schedule = async (hours) => {
    const problem = await run({ uptime_hours_until_eol: hours }, { electricity_in: 1e5 });
    return [
      problem.getArray('replacement_schedule'),
      problem.getScalar('time_until_replacement'),
      problem.warnings,
    ];
  };

  test('comes at whole years', async () => {
    const [shares] = await schedule(80_000);
    expect([...shares.keys()].filter((year) => shares[year] === 1)).toEqual([9, 18, 27]);
  });

  test('can come several times a year', async () => {
    const [shares, life, warnings] = await schedule(2000);
    expect(warnings).toEqual([expect.stringContaining('wear out within a year')]);
    expect(life).toBeLessThan(2200);
    expect(shares[1]).toBeCloseTo(8760 / life, 9);
  });
});

test('too little power gives no hydrogen and a warning', async () => {
  const problem = await run({}, { electricity_in: 3999 });
  expectMeans(problem, { hydrogen_out: 0, capacity_factor: 0, replacement_schedule: 0, efficiency: 0 });
  expect(problem.warnings).toEqual([expect.stringContaining('makes no hydrogen')]);
  await expect(run({}, { n_clusters: 0 })).rejects.toThrow('n_clusters is 0, but must be above 0');
});

test.each([
  ['onshore', 4, [6279096.558, 199621.768], [4793091.2, 94408.25328]],
  ['offshore', 60, [80413966.51, 2621532.305], [75369136, 1329968.988]],
  ['offshore', 400, [499092910.3, 16035083.15], [501044240, 14290252.82]],
])('%s at %d MW costs what it does in H2Integrate 0.7', async (location, size, singlitico, basic) => {
  const inputs = { electrolyzer_size_mw: size };
  const first = await runComponents(
    new SingliticoElectrolyzerCost({ location, electrolyzer_capex: 1295 }),
    inputs,
  );
  expectMeans(first, { CapEx: singlitico[0], OpEx: singlitico[1] });
  const second = await runComponents(new BasicElectrolyzerCost({ location, electrolyzer_capex: 600 }), {
    ...inputs,
    electricity_in: 30_000,
  });
  expectMeans(second, { CapEx: basic[0], OpEx: basic[1] });
});
