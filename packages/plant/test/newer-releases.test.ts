import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { ROOT, tempFolder } from '../../../test/support/harness.js';
import { ELECTRICITY, Sink, Source, SourceCost, technology } from './fixtures.js';

async function run(technologies, plant_config, options = {}) {
  const warnings = [];
  const study = loadStudy(
    {
      technology_config: { technologies },
      plant_config: { plant: { plant_life: 2, simulation: { n_timesteps: 3 } }, ...plant_config },
    },
    options,
  );
  const models = { Source, Sink, SourceCost };
  const plant = await buildPlant(study, { models, onWarning: (message) => warnings.push(message) });
  plant.problem.runModel();
  return { problem: plant.problem, warnings };
}

const cables = (...pairs) => pairs.map((pair) => [...pair.split('>'), 'electricity', 'cable']);
const bus = technology('GenericCombinerPerformanceModel', ELECTRICITY);
const source = technology('Source', { power: [1000, 3000, 0] });
const mains = {
  performance_model: { model: 'FeedstockPerformanceModel' },
  cost_model: { model: 'FeedstockCostModel' },
  model_inputs: { shared_parameters: { ...ELECTRICITY, rated_capacity: 8000, price: 0.05, cost_year: 2022 } },
};
const finance = (subgroups) => ({
  finance_groups: {
    finance_model: 'NumpyFinancialNPV',
    model_inputs: { real_discount_rate: 0, commodity_sell_price: 0.08 },
  },
  finance_subgroups: subgroups,
  cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0 },
});

test.each([
  ['site_to_tech_connections', {}, 36],
  ['site_to_tech_connections', { use_fixed_resource_location: true }, 35],
  ['resource_to_tech_connections', {}, 35],
])('under %s with %j, a site that moves to 36° gets the weather of %d°', async (key, more, latitude) => {
  const sample = '35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv';
  const text = readFileSync(join(ROOT, 'examples/weather', sample), 'utf8');
  const name = (degrees) => sample.replace('35.2018863', `${degrees}.0`);
  const folder = tempFolder({ [name(35)]: text, [name(36)]: text });
  const resource_parameters = { resource_year: 2012, resource_dir: folder, ...more };
  const resources = { sun: { resource_model: 'GOESAggregatedSolarAPI', resource_parameters } };
  const { problem } = await run(
    {
      pv: technology('PYSAMSolarPlantPerformanceModel', {
        pv_capacity_kWdc: 1,
        create_model_from: 'default',
      }),
    },
    {
      sites: { site: { latitude: 35, longitude: -101.945027, resources } },
      [key]: [['site.sun', 'pv', 'solar_resource_data']],
    },
  );
  problem.setVal('site.latitude', 36);
  problem.runModel();
  expect(problem.getDiscrete('site.sun.solar_resource_data').file).toBe(join(folder, name(latitude)));
});

test("a site's coordinate connects by a pair of names", async () => {
  class Tilted extends Source {
    angle = this.addInput('angle', { units: 'deg' });
  }
  const study = loadStudy({
    technology_config: { technologies: { pv: technology('Tilted', { power: 1 }) } },
    plant_config: {
      sites: { farm: { latitude: 41, longitude: 2 } },
      site_to_tech_connections: [['farm', 'pv', ['latitude', 'angle']]],
    },
  });
  const { problem } = await buildPlant(study, { models: { Tilted } });
  problem.runModel();
  expect(problem.getVal('pv.angle')).toBe(41);
});

test('a feedstock sells what is drawn from it', async () => {
  const { problem } = await run(
    { mains, load: technology('Sink') },
    {
      technology_interconnections: cables('mains>load'),
      finance_parameters: finance({
        resale: { commodity: 'electricity', commodity_stream: 'mains', technologies: ['mains'] },
      }),
    },
  );
  expect([...problem.getArray('mains.capacity_factor')]).toEqual([0.25, 0.25]);
  // 2 MW for two years, at a margin of 0.03 USD/kWh.
  expect(problem.getVal('finance_subgroup_resale.NPV_electricity')).toBeCloseTo(2000 * 8760 * 2 * 0.03, 4);
});

test('a feedstock can price a flow that it does not supply', async () => {
  const { problem } = await run(
    { wind: source, mains, load: technology('Sink') },
    {
      technology_interconnections: [
        ...cables('wind>load'),
        ['load', 'mains', 'electricity_consumed'],
        ['mains_source', 'mains', 'electricity_out'],
      ],
    },
  );
  expect(problem.getArray('mains.VarOpEx')[0]).toBeCloseTo(1000 * 8760 * 0.05, 4);
});

test.each(['electricity_out[0:2]', 'electricity_out[0]'])('the slice %s is refused', async (output) => {
  const technology_interconnections = [['wind', 'load', [output, 'electricity_in']]];
  await expect(
    run({ wind: source, load: technology('Sink') }, { technology_interconnections }),
  ).rejects.toThrow(`the slice in '${output}' is not supported`);
});

const battery = {
  performance_model: { model: 'PySAMBatteryPerformanceModel', config: { chemistry: 'LFPGraphite' } },
  control_strategy: { model: 'DemandOpenLoopStorageController' },
  model_inputs: {
    shared_parameters: {
      ...ELECTRICITY,
      max_capacity: 4000,
      max_charge_rate: 1000,
      max_soc_fraction: 0.9,
      min_soc_fraction: 0.1,
      init_soc_fraction: 0.5,
    },
    control_parameters: { demand_profile: 1000, round_trip_efficiency: 0.9 },
  },
};

test('a supply that goes round a store, through any combiners, shows that it outputs its net flow', async () => {
  const technology_interconnections = cables(
    'wind>before',
    'before>battery',
    'battery>last',
    'wind>after',
    'after>last',
  );
  const plant = (store) =>
    run(
      { wind: source, battery: store, before: bus, after: bus, last: bus },
      { technology_interconnections },
    );
  const { problem } = await plant(battery);
  expect(problem.getArray('battery.electricity_out')[1]).toBeCloseTo(-1000, 0);
  await expect(plant({ ...battery, storage_output: 'delivered' })).rejects.toThrow(
    "Remove the connection from 'wind' to 'after'",
  );
});

test('storage_output states the reading, and signs of both readings are refused', async () => {
  const plant = (store) =>
    run({ wind: source, battery: store }, { technology_interconnections: cables('wind>battery') });
  const [net, delivered] = [
    await plant({ ...battery, storage_output: 'net_flow' }),
    await plant({ ...battery, storage_output: 'delivered' }),
  ];
  expect([net, delivered].map(({ problem }) => problem.getArray('battery.electricity_out')[0] + 0)).toEqual([
    0, 1000,
  ]);
  expect([...net.warnings, ...delivered.warnings]).toEqual([]);
  const mixed = {
    ...battery,
    performance_model: { model: 'SimpleGenericStorage' },
    control_strategy: { model: 'SimpleStorageOpenLoopController' },
  };
  await expect(plant(mixed)).rejects.toThrow(
    'has SimpleStorageOpenLoopController, for a store that outputs its net flow, and SimpleGenericStorage',
  );
});

test("a splitter's other branch may join a store, and the newer keys give a warning", async () => {
  const split = technology('GenericSplitterPerformanceModel', {
    ...ELECTRICITY,
    split_mode: 'fraction',
    fraction_to_priority_tech: 0.5,
  });
  const { warnings } = await run(
    { wind: source, split, battery, bus },
    { technology_interconnections: cables('wind>split', 'split>battery', 'split>bus', 'battery>bus') },
  );
  expect(warnings).toContainEqual(expect.stringContaining("'battery' has the keys of H2Integrate 0.8"));
});

test("a gas plant's cost takes its size from the performance model", async () => {
  const gas = {
    performance_model: { model: 'NaturalGasPerformanceModel' },
    cost_model: { model: 'NaturalGasCostModel' },
    model_inputs: {
      performance_parameters: { system_capacity_mw: 3, heat_rate_mmbtu_per_mwh: 8 },
      cost_parameters: {
        capex_per_kw: 1000,
        fixed_opex_per_kw_per_year: 0,
        variable_opex_per_mwh: 0,
        cost_year: 2022,
      },
    },
  };
  expect((await run({ gas }, {})).problem.getVal('gas.CapEx')).toBe(3e6);
});

test('a mine under its name in 0.10 uses the electricity that 0.10 gives', async () => {
  const config = {
    mine: 'Northshore',
    taconite_pellet_type: 'drg',
    max_ore_production_rate_tonnes_per_hr: 221.2592636,
  };
  const { problem } = await run({ mine: technology('SimpleIronMinePerformanceComponent', config) }, {});
  expect(problem.getArray('mine.electricity_consumed')[0]).toBeCloseTo(27355.6, 1);
});

test('what is not modelled is refused by name', async () => {
  await expect(run({ tide: technology('ArdWindPlantModel') }, {})).rejects.toThrow(
    "'ArdWindPlantModel' is a model of H2Integrate that Plantwright does not have",
  );
});
