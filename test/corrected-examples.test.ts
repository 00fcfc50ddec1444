import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { ROOT } from './support/harness.js';

const build = (name, overrides = {}) =>
  buildPlant(
    loadStudy(join(ROOT, 'examples', name, 'study.yaml'), { overrides: { driver_config: {}, ...overrides } }),
    {
      onWarning: () => {},
    },
  );

test.each([
  'wind-hydrogen',
  'sweep',
  'wind-battery',
  'price-arbitrage',
  'off-grid-data-centre',
  'resilient-microgrid',
])(
  '%s is corrected, states its clock and raises no check',
  async (name) => {
    const plant = await build(
      name,
      name === 'resilient-microgrid' ? { 'plant_config.resiliency': null } : {},
    );
    expect(plant.study.config.plant_config.plant).toMatchObject({
      conventions: 'corrected',
      simulation: { timezone: -6 },
    });
    expect((await plant.run()).checks).toEqual([]);
    expect(plant.years.simulated.length).toBeLessThanOrEqual(6);
  },
  60_000,
);

test.each([
  ['sweep', 'finance_subgroup_hydrogen.LCOH'],
  ['wind-battery', 'finance_subgroup_delivered.LCOE'],
  ['price-arbitrage', 'finance_subgroup_delivered.LCOE'],
])(
  'the years that %s simulates give the cost of all thirty within 0.3%%',
  async (name, cost) => {
    const [few, all] = [await build(name), await build(name)];
    all.years.simulatesAll = true;
    const [sampled, exact] = [await few.run(), await all.run()].map(({ outputs }) => outputs[cost].value);
    expect(all.years.simulated).toHaveLength(30);
    expect(Math.abs(sampled / exact - 1)).toBeLessThan(0.003);
  },
  60_000,
);

test('a corrected dispatch looks a day ahead, and by default says that it does not', async () => {
  const horizon = 'technology_config.technologies.battery.model_inputs.control_parameters.n_horizon_window';
  const bill = async (overrides) =>
    (await (await build('price-arbitrage', overrides)).run()).outputs['grid.VarOpEx'].value[0];
  const ahead = await bill({});
  expect(ahead).toBe(await bill({ [horizon]: 48 }));
  expect(ahead).toBeLessThan(await bill({ [horizon]: 24 }));
  const { checks } = await (
    await build('price-arbitrage', { 'plant_config.plant.conventions': 'h2integrate' })
  ).run();
  expect(checks).toContainEqual(
    expect.objectContaining({ id: 'habit', message: expect.stringContaining('n_horizon_window') }),
  );
}, 60_000);

test('wind ages by its own key, or if corrected by PySAM’s without the flag', async () => {
  const farm = 'technology_config.technologies.wind.model_inputs.performance_parameters';
  for (const key of [
    { [`${farm}.degradation`]: 0.01 },
    { [`${farm}.pysam_options.Lifetime.ac_degradation`]: [1] },
  ]) {
    const { outputs } = await (await build('wind-hydrogen', key)).run();
    const [wind, hydrogen] = ['wind', 'electrolyzer'].map((name) => outputs[`${name}.capacity_factor`].value);
    const steady = (await (await build('wind-hydrogen')).run()).outputs['electrolyzer.capacity_factor'].value;
    expect(wind[20] / wind[0]).toBeCloseTo(0.99 ** 20, 12);
    expect(hydrogen[0]).toBe(steady[0]);
    expect(hydrogen[20] / steady[20]).toBeLessThan(0.99);
    expect(hydrogen[20] / steady[20]).toBeGreaterThan(0.99 ** 20);
  }
}, 60_000);
