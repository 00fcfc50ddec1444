import { assetsOf, technologyAssets } from '#converters';
import { readLinearPlant } from '#converters/assets';
import { portsOf } from '#core';
import { Load, NetFlowStore } from 'plantwright/control';
import { Combiner, FuelCell, GasPlant, TechnologyModel, TimeGrid } from 'plantwright/converters';
import { Problem } from 'plantwright/core';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { overlay, sampleConfig } from '../src/reference/sample-config.js';
import { CATALOG } from '../src/registry/catalog.js';
import { ELECTRICITY, technology } from './fixtures.js';
import { Breeze, store } from './microgrids.js';

const CONTEXT = { site: { latitude: 40, longitude: -105 }, targetDollarYear: 2022 };

function portsWithin(value) {
  if (typeof value !== 'object' || value === null) return [];
  return 'direction' in value ? [value] : Object.values(value).flatMap(portsWithin);
}

test('every built-in model that moves a commodity declares each of its flows, and has a linear view', async () => {
  const forgotten = [];
  let declaring = 0;
  for (const [name, load] of Object.entries(CATALOG)) {
    const Model = await load();
    if (!Model.kinds.some((kind) => ['performance', 'control', 'transport'].includes(kind))) continue;
    const config = overlay(sampleConfig(Model.schema), Model.example ?? {});
    const model = new Model(config, { ...CONTEXT, ...Model.exampleContext });
    const assets = assetsOf(model);
    const declared = portsWithin(assets);
    const flows = portsOf(model).filter(
      ({ name, direction, kind }) =>
        kind === 'array' &&
        (direction === 'input' ? /_in\d*$/ : /_out\d*$/).test(name) &&
        !/:(?!mass_flow)/.test(name),
    );
    forgotten.push(...flows.filter((port) => !declared.includes(port)).map((port) => `${name}.${port.name}`));
    forgotten.push(
      ...declared.filter((port) => !portsOf(model).includes(port)).map(() => `${name}: foreign`),
    );
    readLinearPlant([[name, assets.filter(({ kind }) => kind !== 'opaque')]], model.time);
    declaring += Math.sign(assets.length);
  }
  expect(forgotten).toEqual([]);
  expect(declaring).toBeGreaterThan(40);
}, 60_000);

test("the linear view is in each bus's units, with the prices of the cost models", async () => {
  const technologies = {
    wind: technology('Breeze', { power: 3000 }),
    battery: store({ demand_profile: 4000, round_trip_efficiency: 0.81 }),
    gas: {
      performance_model: { model: 'NaturalGasPerformanceModel' },
      cost_model: { model: 'NaturalGasCostModel' },
      model_inputs: {
        performance_parameters: { system_capacity_mw: 2, heat_rate_mmbtu_per_mwh: 8 },
        cost_parameters: {
          capex_per_kw: 1,
          fixed_opex_per_kw_per_year: 1,
          variable_opex_per_mwh: 5,
          cost_year: 2022,
        },
      },
    },
    fuel: {
      performance_model: { model: 'FeedstockPerformanceModel' },
      cost_model: { model: 'FeedstockCostModel' },
      model_inputs: {
        shared_parameters: { commodity: 'natural_gas', commodity_rate_units: 'MMBtu/h' },
        performance_parameters: { rated_capacity: 100 },
        cost_parameters: { price: 4, cost_year: 2022 },
      },
    },
  };
  const plant_config = { plant: { plant_life: 20, simulation: { n_timesteps: 4 } } };
  const study = loadStudy({ technology_config: { technologies }, plant_config });
  const plant = await buildPlant(study, { models: { Breeze }, onWarning: () => {} });
  plant.problem.runModel();
  const declared = [...plant.technologies].map(([name, one]) => [name, technologyAssets(one)]);
  const { assets } = readLinearPlant(declared, { steps: 4, stepHours: 1, units: { natural_gas: 'MMBtu/d' } });
  const close = (value) => expect.closeTo(value, 9);
  expect(assets).toMatchObject([
    { name: 'wind', kind: 'source', size: 1, profile: new Float64Array(4).fill(3000) },
    { name: 'battery', kind: 'store', capacity: 10_000, chargeRate: 9000, chargeEfficiency: close(0.9) },
    { name: 'battery.load', kind: 'load', demand: new Float64Array(4).fill(4000) },
    // 8 MMBtu/MWh is 0.192 MMBtu a day for each kW.
    {
      name: 'gas',
      size: 2000,
      variableCost: close(0.005),
      feeds: [{ bus: 'natural_gas', rate: close(0.192) }],
    },
    { name: 'fuel', kind: 'supply', importLimit: close(2400), buyPrice: close(4 / 24) },
  ]);
});

describe('outage roles are a view of the assets', () => {
  const config = { system_capacity_mw: 2, heat_rate_mmbtu_per_mwh: 8 };

  test('a built-in model has its role', () => {
    const cell = new FuelCell({ system_capacity_kw: 5, fuel_cell_efficiency_hhv: 0.5 });
    const [{ kind, rating, fuel }] = cell.outageRoles();
    expect([kind, rating, fuel.commodity, fuel.supply]).toEqual([
      'generator',
      cell.capacity,
      'hydrogen',
      cell.fuel,
    ]);
    expect(fuel.fuelPerPower(0.5)).toBeCloseTo(1 / (0.5 * 39.406), 5);
  });

  test('an override that changes a role keeps what the role cannot say', () => {
    class Derated extends GasPlant {
      firm = this.addInput('firm', { value: 1, units: 'MW' });
      outageRoles() {
        return super.outageRoles().map((role) => ({ ...role, rating: this.firm }));
      }
    }
    const model = new Derated(config);
    const [asset, ...others] = assetsOf(model);
    expect(others).toEqual([]);
    expect([asset.size, asset.output, asset.feeds[0].used]).toEqual([
      model.firm,
      model.output,
      model.fuelConsumed,
    ]);
  });

  test('an override that returns no role leaves no asset, and a model that says nothing has neither', () => {
    class Withdrawn extends GasPlant {
      outageRoles() {
        return [];
      }
    }
    class Silent extends TechnologyModel {}
    expect([assetsOf(new Withdrawn(config)), assetsOf(new Silent({})), new Silent({}).outageRoles()]).toEqual(
      [[], [], []],
    );
  });
});

test('a store outputs its net flow, and a load takes the sum', async () => {
  const [problem, context] = [new Problem(), { time: new TimeGrid({ steps: 3 }) }];
  const { model } = problem;
  const limits = { min_charge_percent: 0, max_charge_percent: 1, init_charge_percent: 0 };
  const sizes = { max_capacity: 10, max_charge_rate: 4, round_trip_efficiency: 0.81 };
  model.addSubsystem('wind', new Breeze({ power: [9, 0, 0] }, context));
  model.addSubsystem(
    'store',
    new NetFlowStore({ ...ELECTRICITY, ...limits, ...sizes, demand_profile: 2 }, context),
  );
  model.addSubsystem('bus', new Combiner(ELECTRICITY, context));
  model.addSubsystem('load', new Load({ ...ELECTRICITY, demand_profile: 2 }, context));
  model.connect('wind.electricity_out', 'store.electricity_in');
  model.connect('wind.electricity_out', 'bus.electricity_in1');
  model.connect('store.electricity_out', 'bus.electricity_in2');
  model.connect('bus.electricity_out', 'load.electricity_in');
  await problem.setup();
  problem.runModel();
  const flow = (name) => [...problem.getArray(name)].map((rate) => Number(rate.toFixed(9)));
  // Of the 4 kWh taken in, 81% come back.
  expect(flow('store.electricity_out')).toEqual([-4, 2, 1.24]);
  expect(flow('load.unmet_electricity_demand_out')).toEqual([0, 0, 0.76]);
  expect(flow('load.unused_electricity_out')).toEqual([3, 0, 0]);
});
