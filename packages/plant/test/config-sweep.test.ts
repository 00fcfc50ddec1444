import { MemoryRecorder } from 'plantwright/core';
import { buildPlant, loadStudy } from 'plantwright/plant';

const STUDY = 'examples/wind-hydrogen/study.yaml';
const COST = 'finance_subgroup_hydrogen.LCOH';
const WIND = 'technology_config.technologies.wind.model_inputs.performance_parameters';
const CLOCK = 'plant_config.plant.simulation';

async function plantWith(overrides) {
  const study = loadStudy(STUDY, {
    overrides: { [`${WIND}.num_turbines`]: 9, [CLOCK]: { timezone: 0 }, ...overrides },
  });
  return buildPlant(study, { onWarning: () => undefined });
}

test('each case of a sweep of config values equals a run of its own, though files and wakes are reused', async () => {
  const values = (list) => ({ flag: true, values: list });
  const sweep = await plantWith({
    driver_config: {
      driver: { design_of_experiments: { flag: true, generator: 'fullfact' } },
      design_variables: {
        [CLOCK]: { timezone: values([-6, 3]) },
        [WIND]: { hub_height: values([100, 120]) },
        'plant_config.plant': { plant_life: values([20, 30]) },
      },
      objective: { name: COST },
    },
  });
  const recorder = new MemoryRecorder();
  await sweep.run({ recorders: [recorder] });
  const paths = [`${CLOCK}.timezone`, `${WIND}.hub_height`, 'plant_config.plant.plant_life'];
  const alone = [];
  for (const { values: row } of recorder.cases) {
    const plant = await plantWith({
      driver_config: {},
      ...Object.fromEntries(paths.map((path, i) => [path, row[i]])),
    });
    alone.push((await plant.run()).outputs[COST].value);
  }
  expect(new Set(alone).size).toBe(8);
  expect(recorder.column(COST)).toEqual(alone);
});
