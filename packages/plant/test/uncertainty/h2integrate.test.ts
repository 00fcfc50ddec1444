import { CostModel } from 'plantwright/converters';
import { field } from 'plantwright/core';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { resultFiles, summarizeRun } from 'plantwright/report';
import { weatherYears } from '../../src/dialects/weather-years.js';
import { Source, technology } from '../fixtures.js';

/** It costs least at a size of `need`. */
class Bowl extends CostModel {
  static schema = field.object('', { need: field.number(''), cost_year: field.integer('') });
  size = this.addInput('size', { value: 1, units: 'kW' });
  fee = this.addInput('fee', { value: 100, units: 'USD' });

  compute() {
    this.capex.value = this.fee.value + (this.size.value - this.config.need) ** 2;
  }
}

const NEED = 'technology_config.technologies.pv.model_inputs.cost_parameters.need';

function build(uncertain) {
  const pv = { ...technology('Source', { power: 1 }), cost_model: { model: 'Bowl' } };
  pv.model_inputs.cost_parameters = { need: 10, cost_year: 2022 };
  const study = loadStudy({
    technology_config: { technologies: { pv } },
    plant_config: { plant: { plant_life: 2, simulation: { n_timesteps: 3 } } },
    driver_config: {
      driver: { optimization: { flag: true, solver: 'SLSQP' } },
      design_variables: { pv: { size: { flag: true, lower: 0, upper: 30 } } },
      objective: { name: 'pv.CapEx' },
    },
    uncertain,
  });
  return buildPlant(study, { models: { Source, Bowl }, onWarning: () => {} });
}

test.each([
  ['held', 100 + 5 ** 2, []],
  ['chosen', 100, [15]],
])("with the optimizer's size %s, the worst need costs %d", async (sizes, cost, greatestSizes) => {
  const { uncertainty } = await (
    await build({ values: { [NEED]: { min: 8, max: 15 } }, sizes, samples: 0 })
  ).run();
  expect(uncertainty.figures[0].base).toBeCloseTo(100, 3);
  expect(uncertainty.figures[0].tornado[0].greatest.value).toBeCloseTo(cost, 2);
  expect(uncertainty.figures.slice(1).map(({ tornado }) => Math.round(tornado[0].greatest.value))).toEqual(
    greatestSizes,
  );
});

test('a normal input gives normal percentiles, in the results, their file and the summary', async () => {
  const results = await (await build({ values: { 'pv.fee': { sd: '10 USD' } }, samples: 1000 })).run();
  expect(results.outputs['pv.CapEx'].value).toBeCloseTo(100, 3);
  expect(results.plant.problem.getVal('pv.fee')).toBe(100);
  const file = resultFiles(results).find(({ name }) => name === 'results.json');
  const stored = JSON.parse(file.content).uncertainty.figures['pv.CapEx'];
  for (const [key, exact] of Object.entries({ P10: 87.184, P50: 100, P90: 112.816 })) {
    expect(Math.abs(stored[key].value - exact)).toBeLessThan(0.3);
    expect(stored[key].standard_error).toBeLessThan(0.3);
  }
  expect(summarizeRun(results)).toContain('P90 is the value that 90% of the samples lie below');
});

test.each([
  [{ values: { 'pv.fe': { within: '5%' } } }, /pv.fe must be an input[^]*pv.fee/],
  [{ values: { 'pv.fee': { sd: '1 kW' } } }, /sd is '1 kW', but must have units like the study's 100 USD/],
  [{ values: { 'pv.size': { within: '5%' } } }, /the optimizer chooses it/],
  [{ values: { [`${NEED}s`]: { within: '5%' } } }, /names 'needs'.*Did you mean 'need'/],
  [{ values: { [NEED]: { min: '8 kW', max: '9 kW' } } }, /must be a bare number/],
  [{ values: { [NEED]: { within: '5%' } }, samples: 5 }, /samples is 5, but must be at least 20/],
  [{ weather_years: [2012, 2013] }, /is 2012, but this study names its weather by files/],
  [{}, /has nothing to vary/],
])('%j is refused', async (uncertain, message) => {
  await expect((await build(uncertain)).run()).rejects.toThrow(message);
});

test("a weather year sets every resource's year", () => {
  const resource = { resource_parameters: { resource_year: 2012 } };
  const config = {
    plant_config: { sites: { site: { resources: { sun: resource, wind: resource } } } },
    uncertain: { weather_years: [2012, 2013] },
  };
  expect(weatherYears(config)[1]).toEqual({
    name: '2013',
    values: {
      'plant_config.sites.site.resources.sun.resource_parameters.resource_year': 2013,
      'plant_config.sites.site.resources.wind.resource_parameters.resource_year': 2013,
    },
  });
});
