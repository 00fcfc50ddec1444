import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { RunOfRiver, RunOfRiverCost, TimeGrid } from 'plantwright/converters';
import { runComponents } from '../../../../../test/support/harness.js';

const time = new TimeGrid({ steps: 4, stepSeconds: 900 });
const turbine = {
  plant_capacity_mw: 1,
  head: 10,
  turbine_efficiency: 0.9,
  water_density: 1000,
  acceleration_gravity: 10,
};
const prices = {
  plant_capacity_mw: 1,
  capital_cost_usd_per_kw: 5000,
  operational_cost_usd_per_kw_year: 50,
  cost_year: 2024,
};
const run = (config, inputs) =>
  runComponents(
    [new RunOfRiver({ ...turbine, ...config }, { time }), new RunOfRiverCost(prices, { time })],
    inputs,
  );

test('each m³/s gives 90 kW, up to the rating', async () => {
  const plant = await run({}, { discharge: [-3, 5, 10, 20] });
  expect([...plant.getVal('electricity_out')]).toEqual([0, 450, 900, 1000]);
  expect(plant.getVal('total_electricity_produced')).toBe(2350 / 4);
  expect(plant.getVal('annual_electricity_produced')[0]).toBeCloseTo((2350 / 4) * 8760);
  expect([plant.getVal('CapEx'), plant.getVal('OpEx')]).toEqual([5e6, 5e4]);
});

test('the water either makes power or is spilled', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(40), { minLength: 4, maxLength: 4 }), async (discharge) => {
      const plant = await run({}, { discharge });
      const [power, spilled] = [plant.getVal('electricity_out'), plant.getVal('spilled_discharge')];
      discharge.forEach((flow, i) => expect(power[i] / 90 + spilled[i]).toBeCloseTo(flow, 9));
    }),
    { numRuns: 15 },
  ));

test.each([
  [{}, { plant_capacity_mw: 2 }, 2000],
  [
    { size_mode: 'resize_by_max_feedstock', flow_used_for_sizing: 'discharge', max_feedstock_ratio: 0.5 },
    {},
    900,
  ],
  [
    { size_mode: 'resize_by_max_commodity', flow_used_for_sizing: 'electricity' },
    { max_electricity_capacity: 300 },
    300,
  ],
])('cost follows the size: %j %j', async (config, inputs, rated) => {
  const plant = await run(config, { discharge: [0, 5, 10, 20], ...inputs });
  expect(plant.getVal('CapEx')).toBe(5000 * rated);
});
