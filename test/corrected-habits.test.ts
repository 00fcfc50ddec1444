// The switches of the habits that belong to single technologies.
import { expect, test } from '@jest/globals';
import { Battery, PemSimulator, SimpleAmmonia, TimeGrid } from 'plantwright/converters';
import { Problem } from 'plantwright/core';
import { loadResiliencyStudy } from '#plant/dialects/sdom';
import { join } from 'node:path';
import { tempFolder } from './support/harness.js';

test('renewed stacks that last two years repeat their first two', () => {
  const years = (renewsStacks) =>
    new PemSimulator({ uptimeHours: 2 * 8760, plantLife: 6, renewsStacks }).run(
      new Float64Array(8760).fill(1000),
      {
        count: 1,
        rating: 1,
      },
    ).yearlyHydrogen;
  const renewed = years(true);
  for (const year of [2, 3, 4, 5]) expect(renewed[year] / renewed[year % 2]).toBeCloseTo(1, 2);
  expect(renewed.reduce((a, b) => a + b)).toBeGreaterThan(years(false).reduce((a, b) => a + b));
});

test('a corrected simple ammonia plant makes only what its hydrogen allows, unless told otherwise', async () => {
  const made = async (more) => {
    const config = {
      plant_capacity_kgpy: 8760 * 100,
      plant_capacity_factor: 1,
      hydrogen_consumption: 0.2,
      ...more,
    };
    const problem = new Problem({ onWarning: () => {} });
    problem.model.addSubsystem(
      'plant',
      new SimpleAmmonia(config, { corrected: true, time: new TimeGrid({ steps: 2 }) }),
    );
    await problem.setup();
    problem.setVal('plant.hydrogen_in', [10, 25]);
    problem.runModel();
    return [[...problem.getArray('plant.ammonia_out')], problem.checks.map(({ id }) => id)];
  };
  expect(await made({})).toEqual([[50, 100], []]);
  expect(await made({ follow_hydrogen: false })).toEqual([[100, 100], ['habit']]);
});

test('a corrected battery loses 4% in its inverter each way', () => {
  const limits = { min_charge_percent: 0, max_charge_percent: 1, init_charge_percent: 0.5 };
  const config = { max_capacity: 1000, max_charge_rate: 200, chemistry: 'LFPGraphite', ...limits };
  const ratings = {
    capacity: 1000,
    chargeRate: 200,
    dischargeRate: 200,
    minSoc: 0,
    maxSoc: 1,
    initialSoc: 0.5,
  };
  const socAfter = (corrected, kw) => {
    const store = new Battery(config, { corrected }).makeStore(ratings);
    expect(store.step(kw)).toBe(kw);
    return store.soc;
  };
  expect(socAfter(true, 96)).toBeCloseTo(socAfter(false, 100), 4);
  expect(socAfter(true, -100)).toBeCloseTo(socAfter(false, -96), 4);
});

test('a corrected outage wraps around, and stops exports with imports', () => {
  const outage_spec = { duration_hours: 4, recovery_hours: 0, outaged_assets: { imports: 'all' } };
  const folder = tempFolder({ 'study.yaml': { snapshot_dir: '.', inputs_dir: '.', outage_spec } });
  const { options } = loadResiliencyStudy(join(folder, 'study.yaml'), { corrected: true });
  expect(options).toMatchObject({
    wrapAround: true,
    outageSpec: { outagedAssets: { imports: 'all', exports: 'all' } },
  });
});
