import { join } from 'node:path';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { htmlReport } from 'plantwright/report';
import { runStudy, tempFolder } from '../../../../test/support/harness.js';

const MODELS = `import { CostModel } from 'plantwright/converters';
import { field } from 'plantwright/core';
/** It costs least at a size of \`need\`, and has \`size × sun\` to spare. */
export class Bowl extends CostModel {
  static schema = field.object('', { need: field.number(''), sun: field.number(''), cost_year: field.integer('') });
  size = this.addInput('size', { value: 1, units: 'kW' });
  spare = this.addOutput('spare', { units: 'kW' });
  compute() {
    this.capex.value = 100 + (this.size.value - this.config.need) ** 2;
    this.spare.value = this.size.value * this.config.sun;
  }
}`;
const KEYS = 'technology_config.technologies.pv.model_inputs.cost_parameters';
const year = (name, need, sun) => ({ name, [`${KEYS}.need`]: need, [`${KEYS}.sun`]: sun });
const YEARS = [year('wet', 6, 0.5), year('dry', 18, 2)];

function studyOf(optimization, { least, ...uncertain } = {}) {
  const pv = {
    cost_model: { model: 'Bowl', model_location: 'bowl.ts' },
    model_inputs: { cost_parameters: { need: 10, sun: 1, cost_year: 2022 } },
  };
  const study = {
    technology_config: { technologies: { pv } },
    plant_config: { plant: { plant_life: 2, simulation: { n_timesteps: 3 } } },
    driver_config: {
      driver: { optimization: { flag: true, ...optimization } },
      design_variables: { pv: { size: { flag: true, lower: 0, upper: 30 } } },
      constraints: { pv: { spare: { flag: least !== undefined, lower: least ?? 0 } } },
      objective: { name: 'pv.CapEx' },
    },
    uncertain: { weather_years: YEARS, size_on: 'every_year', samples: 0, ...uncertain },
  };
  return join(tempFolder({ 'study.yaml': JSON.stringify(study), 'bowl.ts': MODELS }), 'study.yaml');
}
const run = async (...given) => (await buildPlant(loadStudy(studyOf(...given)), { onWarning() {} })).run();

// The mean of (size − 6)² and (size − 18)² is least at 12. The wet year needs 16 to have 8 to spare.
test.each(['SLSQP', 'COBYLA', 'Nelder-Mead'])(
  '%s finds the least mean, and keeps a limit in the worst year',
  async (solver) => {
    const free = await run({ solver });
    expect(free.driver.values['pv.size']).toBeCloseTo(12, 1);
    expect(free.driver.objective).toBeCloseTo(136, 2);
    const { driver, outputs, uncertainty } = await run({ solver }, { least: 8 });
    expect(driver.values['pv.size']).toBeCloseTo(16, 1);
    expect(driver.values['pv.spare in dry']).toBeCloseTo(32, 1);
    expect(outputs['pv.CapEx'].value).toBeCloseTo(100 + 6 ** 2, 0);
    expect(uncertainty.weatherYears.map(({ figures }) => Math.round(figures['pv.CapEx']))).toEqual([
      200, 104,
    ]);
  },
);

test('the report gives each year its limit', async () => {
  const page = htmlReport(await run({ solver: 'SLSQP' }, { least: 8 }));
  expect(page).toMatch(/PV: spare in wet<.*?>8 kW<.*?at least 8 kW/);
});

test('sizes that are chosen again in each case still serve every year', async () => {
  const { uncertainty } = await run({ solver: 'SLSQP' }, { least: 8, sizes: 'chosen' });
  expect(uncertainty.weatherYears.map(({ figures }) => Math.round(figures['pv.size']))).toEqual([16, 16]);
});

test('a limit that one year cannot meet is named with that year', async () => {
  await expect(run({ solver: 'COBYLA' }, { least: 20 })).rejects.toThrow(
    /pv.spare in wet is 15, but must be at least 20/,
  );
});

test('the genetic algorithm does the same on workers', () => {
  const file = studyOf({ solver: 'GA', pop_size: 20, max_gen: 30, seed: 1 }, { least: 8 });
  expect(runStudy(file, '--workers', '2').values['pv.spare']).toBeCloseTo(16, 0);
}, 30_000);

test.each([
  [{ solver: 'SLSQP', flag: false }, {}, /has no optimizer/],
  [
    { solver: 'SLSQP' },
    { weather_years: undefined, values: { [`${KEYS}.sun`]: { within: '5%' } } },
    /needs weather_years/,
  ],
])('%j with %j is refused', async (optimization, uncertain, message) => {
  await expect(run(optimization, uncertain)).rejects.toThrow(message);
});
