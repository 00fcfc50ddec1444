import { expect, test } from '@jest/globals';
import { maxOf, sum } from 'plantwright/core';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { fuel, pipe } from './book-plants.js';

const STEPS = 31 * 24;
const demand = Array.from({ length: STEPS }, (_, step) => (step % 24 === 18 ? 30 : 10));
const energy = [{ price: '0.05 USD/kWh', hours: '2-3' }, { price: '0.2 USD/kWh' }];

async function run(tariff, engine = undefined) {
  const battery = {
    performance_model: { model: 'SimpleGenericStorage' },
    control_strategy: { model: 'OptimizedDispatchController' },
    model_inputs: {
      shared_parameters: {
        commodity: 'electricity',
        commodity_rate_units: 'kW',
        max_charge_rate: 40,
        max_capacity: 40,
        min_charge_percent: 0,
        max_charge_percent: 1,
        init_charge_percent: 0,
      },
      control_parameters: { demand_profile: demand, round_trip_efficiency: 1, n_horizon_window: 48 },
    },
  };
  const free = {
    interconnection_capex_per_kw: 0,
    interconnection_opex_per_kw: 0,
    fixed_interconnection_cost: 0,
    cost_year: 2024,
  };
  const grid = {
    performance_model: { model: 'GridPerformanceModel' },
    cost_model: { model: 'GridCostModel' },
    model_inputs: { shared_parameters: { interconnection_size: 100 }, cost_parameters: { ...free, tariff } },
  };
  const plant_config = {
    plant: { simulation: { n_timesteps: STEPS } },
    tech_to_dispatch_connections: (engine ? ['grid', 'engine'] : ['grid']).map((name) => [name, 'battery']),
    technology_interconnections: engine ? [pipe('gas', 'engine')] : [],
  };
  const plant = await buildPlant(
    loadStudy({
      technology_config: { technologies: { battery, grid, ...(engine && { engine, gas: fuel() }) } },
      plant_config,
    }),
    { onWarning() {} },
  );
  const { outputs, series } = await plant.run();
  return { bill: (outputs['grid.bill'].value * 31) / 365, bought: series['grid.electricity_out'].value };
}

test("an H2Integrate study's controller sees a demand charge, and its bill is exact", async () => {
  expect(maxOf((await run({ energy })).bought)).toBeCloseTo(50);
  const { bill, bought } = await run({ energy, demand: [{ price: '20 USD/kW' }], fixed: '10 USD/month' });
  const used = bought.reduce((total, power, step) => total + power * (step % 24 === 2 ? 0.05 : 0.2), 0);
  expect(maxOf(bought)).toBeLessThan(12);
  expect(bill).toBeCloseTo(used + 20 * maxOf(bought) + 10, 6);
});

test('a generator does not carry a steady load to save a demand charge', async () => {
  const engine = {
    performance_model: { model: 'NaturalGasPerformanceModel' },
    dispatch_rule_set: { model: 'PyomoDispatchGenericConverter' },
    model_inputs: {
      performance_parameters: { system_capacity_mw: 0.05, heat_rate_mmbtu_per_mwh: 8 },
      dispatch_rule_parameters: { cost_per_production: 0.25 },
    },
  };
  // A kW from the engine costs 7.20 more than the grid's for one window of two days, but 112 more for the month.
  const { bought } = await run(
    { energy: [{ price: '0.1 USD/kWh' }], demand: [{ price: '15 USD/kW' }] },
    engine,
  );
  expect(sum(bought) / sum(demand)).toBeGreaterThan(0.95);
});
