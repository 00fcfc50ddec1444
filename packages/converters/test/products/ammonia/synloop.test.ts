import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { AmmoniaSynloop, AmmoniaSynloopCost, TimeGrid } from 'plantwright/converters';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { expectMeans } from '../../../../../test/support/expect-means.js';
import { runComponents } from '../../../../../test/support/harness.js';
import { LOOP, PRICES } from './synloop-config.js';

const FEEDS = {
  hydrogen_in: [2000, 9000, 9000, 9000],
  nitrogen_in: [4e4, 1e4, 4e4, 4e4],
  electricity_in: [2e4, 2e4, 5e3, 2e4],
};
async function run({ loop = {}, prices = {}, inputs = FEEDS, targetDollarYear = 2022 } = {}) {
  const context = { time: new TimeGrid({ steps: 4, stepSeconds: 900 }), targetDollarYear };
  return runComponents(
    [
      new AmmoniaSynloop({ ...LOOP, ...loop }, context),
      new AmmoniaSynloopCost({ ...PRICES, ...prices }, context),
    ],
    inputs,
  );
}

test('four quarter hours give the yearly figures of H2Integrate 0.7 on the same feeds', async () => {
  const problem = await run();
  expect([...problem.getArray('limiting_input')]).toEqual([1, 0, 2, 3]);
  expectMeans(problem, {
    annual_ammonia_produced: 131729903.5,
    capacity_factor: 0.5012553407,
    hydrogen_consumed: 3017.173947,
    nitrogen_consumed: 13975.3821,
    electricity_out: 8270.337137,
    heat_out: 12481.19182,
    catalyst_mass: 36078.98456,
    max_hydrogen_capacity: 6019.235512,
    CapEx: 819924384.4,
    OpEx: 19524817.09,
    capex_asu: 247301695.8,
    land_cost: 2851086.04,
    // The period is one hour, so each total equals the mean use.
    total_hydrogen_consumed: 3017.173947,
    total_electricity_consumed: 7979.662863,
  });
});

test('each element and the energy balance, whatever the feed and the purge', async () => {
  const share = (min, max) => fc.double({ min, max, noNaN: true });
  const designs = fc.record({
    feed_gas_mass_ratio: share(1, 1.5),
    purge_gas_mass_ratio: share(0, 0.3),
    purge_gas_x_h2: share(0.01, 1),
    heat_output: share(0, 2),
  });
  await fc.assert(
    fc.asyncProperty(designs, async (loop) => {
      const problem = await run({ loop });
      for (let t = 0; t < 4; t++) {
        const total = (...names) => names.reduce((sum, name) => sum + problem.getArray(name)[t], 0);
        const ammonia = total('ammonia_out', 'purge_ammonia_out');
        const hydrogen = total('hydrogen_out', 'purge_hydrogen_out', 'hydrogen_lost');
        const nitrogen = total('nitrogen_out', 'purge_nitrogen_out', 'purge_argon_out', 'nitrogen_lost');
        expect(hydrogen + (ammonia * 3.024) / 17.031).toBeCloseTo(total('hydrogen_in'), 6);
        expect(nitrogen + (ammonia * 14.007) / 17.031).toBeCloseTo(total('nitrogen_in'), 6);
        const reaction = ((ammonia / 17.031) * 45_900) / 3600;
        expect(total('electricity_out', 'heat_out', 'heat_rejected')).toBeCloseTo(
          total('electricity_in') + reaction,
          6,
        );
      }
    }),
    { numRuns: 25 },
  );
});

test('a feed gas with too little hydrogen for its ammonia is refused', async () => {
  await expect(run({ loop: { feed_gas_x_h2: 0.5, feed_gas_x_n2: 0.5 } })).rejects.toThrow(
    /feed_gas_mass_ratio gives 0.0759 kg of hydrogen/,
  );
});

test('feeds that are not given are ample', async () => {
  const problem = await run({ inputs: { hydrogen_in: 9000 }, prices: { include_labor_in_opex: false } });
  expectMeans(problem, { ammonia_out: 30_000, nitrogen_out: 0 });
  expect(problem.warnings).toEqual([
    expect.stringContaining('no nitrogen'),
    expect.stringContaining('no electricity'),
  ]);
});

describe('cost', () => {
  test('follows a resized loop', async () => {
    const problem = await run({
      loop: { size_mode: 'resize_by_max_feedstock', flow_used_for_sizing: 'hydrogen' },
    });
    const scale = 9000 / 6019.235512;
    expectMeans(problem, { rated_ammonia_production: 30_000 * scale, capex_asu: 247301695.8 * scale ** 0.6 });
  });

  test('counts wages on request, and warns of them otherwise', async () => {
    const wages = 50 * (30_000 / 52777.6) ** 0.25 * 2080 * 57 * (292.7 / 240);
    expectMeans(await run({ prices: { include_labor_in_opex: true } }), {
      labor_cost: wages,
      OpEx: 19524817.09 + wages,
    });
    expect((await run()).warnings).toEqual([expect.stringContaining('OpEx leaves out labor_cost')]);
  });

  test('spreads a rebuild over its interval', async () => {
    const rebuild = 3e6 * (30_000 / 52777.6) ** 0.6 * (794 / 542);
    expectMeans(await run({ prices: { rebuild_cost_base: 3e6 } }), { OpEx: 19524817.09 + rebuild / 3 });
  });

  test('stops at the last year of the price indices', async () => {
    expect((await run({ targetDollarYear: 2030 })).getDiscrete('cost_year')).toBe(2024);
  });
});

const technology = (model, parameters) => ({
  performance_model: { model },
  model_inputs: { performance_parameters: parameters },
});
const fitting = (flow) => ({ size_mode: 'resize_by_max_commodity', flow_used_for_sizing: flow });
const TECHNOLOGIES = {
  grid: technology('FeedstockPerformanceModel', {
    commodity: 'electricity',
    commodity_rate_units: 'MW',
    rated_capacity: 900,
  }),
  pem: technology('ECOElectrolyzerPerformanceModel', {
    n_clusters: 1,
    cluster_rating_MW: 40,
    ...fitting('hydrogen'),
  }),
  air: technology('SimpleASUPerformanceModel', fitting('nitrogen')),
  loop: technology('AmmoniaSynLoopPerformanceModel', LOOP),
};

test.each(['grid pem air loop', 'loop air pem grid', 'air loop grid pem'])(
  'in the order %s, one capacity resizes the plant upstream',
  async (order) => {
    const study = loadStudy({
      technology_config: {
        technologies: Object.fromEntries(order.split(' ').map((name) => [name, TECHNOLOGIES[name]])),
      },
      plant_config: {
        plant: { simulation: { n_timesteps: 24 } },
        technology_interconnections: [
          ['grid', 'pem', 'electricity', 'cable'],
          ['pem', 'loop', 'hydrogen', 'pipe'],
          ['air', 'loop', 'nitrogen', 'pipe'],
          ['loop', 'pem', 'max_hydrogen_capacity'],
          ['loop', 'air', 'max_nitrogen_capacity'],
        ],
      },
    });
    const plant = await buildPlant(study, { onWarning: () => {} });
    plant.setVal('loop.ammonia_production_capacity', 52777.6);
    await plant.run();
    expectMeans(plant.problem, {
      'pem.electrolyzer_size_mw': 560,
      'air.rated_nitrogen_production': 52777.6 * 1.13 - 10589.36014,
      'loop.ammonia_out': 52777.6,
    });
  },
);
