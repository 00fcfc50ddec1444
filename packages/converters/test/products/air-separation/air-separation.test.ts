import { expect, test } from '@jest/globals';
import { AirSeparationCost, AirSeparationUnit, TimeGrid } from 'plantwright/converters';
import { expectMeans } from '../../../../../test/support/expect-means.js';
import { runComponents } from '../../../../../test/support/harness.js';

const context = { time: new TimeGrid({ steps: 2, stepSeconds: 900 }) };
const PRICES = { capex_usd_per_unit: 10, capex_unit: 'kW', cost_year: 2022 };
const run = async (config, inputs, prices = {}) =>
  runComponents(
    [new AirSeparationUnit(config, context), new AirSeparationCost({ ...PRICES, ...prices }, context)],
    inputs,
  );

test.each([
  { rated_N2_kg_pr_hr: 1000 },
  { ASU_rated_power_kW: 290 },
  { rated_N2_kg_pr_hr: 1000, ASU_rated_power_kW: 290 },
])('%j follows its power up to its rating', async (config) => {
  const problem = await run(config, { electricity_in: [145, 1000] });
  expectMeans(problem, {
    nitrogen_out: 750,
    total_nitrogen_produced: 375,
    annual_electricity_consumption: 750 * 0.29 * 8760,
    CapEx: 2900,
  });
  // By mass, dry air is 75.5% nitrogen, 23.1% oxygen and 1.29% argon.
  expectMeans(
    problem,
    { air_in: 750 / 0.755, oxygen_out: (750 * 0.231) / 0.755, argon_out: (750 * 0.0129) / 0.755 },
    0.01,
  );
});

test('sized from demand, it states the electricity that it needs', async () => {
  const problem = await run(
    { size_from_N2_demand: true, efficiency_kWh_pr_kg_N2: 0.119 },
    { nitrogen_in: [100, 300] },
  );
  expectMeans(problem, { rated_nitrogen_production: 300, electricity_in: 200 * 0.119, CapEx: 3000 * 0.119 });
});

test('it can be sized to its electricity', async () => {
  const sizing = {
    size_mode: 'resize_by_max_feedstock',
    flow_used_for_sizing: 'electricity',
    max_feedstock_ratio: 0.5,
  };
  expectMeans(await run(sizing, { electricity_in: [29, 580] }), { nitrogen_out: 550, CapEx: 2900 });
});

test.each([
  ['MW', 0.29],
  ['kg/hour', 1000],
  ['kg/day', 24_000],
  ['tonne/hour', 1],
  [' Tonne/day', 24],
])('1,000 kg/h priced by the %s is %d units', async (unit, count) => {
  const prices = { capex_unit: unit, opex_unit: unit, opex_usd_per_unit_per_year: 2 };
  expectMeans(await run({ rated_N2_kg_pr_hr: 1000 }, {}, prices), { CapEx: 10 * count, OpEx: 2 * count });
});

test.each([
  [{}, {}, 'rated_N2_kg_pr_hr is missing'],
  [{ rated_N2_kg_pr_hr: 1000, ASU_rated_power_kW: 100 }, {}, 'make it 290'],
  [{ size_from_N2_demand: true }, {}, "'nitrogen_in' is neither connected nor set"],
  [{ rated_N2_kg_pr_hr: 1 }, { opex_usd_per_unit_per_year: 1 }, "opex_unit is 'none', but must be kW"],
])('%j with %j is an error', async (config, prices, message) => {
  await expect(run(config, {}, prices)).rejects.toThrow(message);
});
