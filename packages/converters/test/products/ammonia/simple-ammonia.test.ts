import { expect, test } from '@jest/globals';
import { SimpleAmmonia, SimpleAmmoniaCost, TimeGrid } from 'plantwright/converters';
import { expectMeans } from '../../../../../test/support/expect-means.js';
import { runComponents } from '../../../../../test/support/harness.js';

const SHARED = { plant_capacity_kgpy: 362_560_000, plant_capacity_factor: 0.9 };
const PRICES = {
  electricity_cost: 91,
  cooling_water_cost: 0.00516275276753,
  iron_based_catalyst_cost: 25,
  oxygen_cost: 0,
  electricity_consumption: 0.0001207,
  cooling_water_consumption: 0.049236824,
  iron_based_catalyst_consumption: 9.1295354067341e-5,
  oxygen_byproduct: 0.29405077250145,
};
const context = { time: new TimeGrid({ steps: 24 }) };
const run = (inputs, plant = {}, prices = {}) =>
  runComponents(
    [
      new SimpleAmmonia({ ...SHARED, ...plant }, context),
      new SimpleAmmoniaCost({ ...SHARED, ...PRICES, ...prices }, context),
    ],
    inputs,
  );

test('a day gives the yearly figures of H2Integrate 0.7', async () => {
  const problem = await run({ LCOH: 4, hydrogen_in: 9000 });
  expectMeans(problem, {
    ammonia_out: 37249.31507,
    annual_ammonia_produced: 326_304_000,
    CapEx: 101241260.3,
    OpEx: 11178036.31,
    H2_cost_in_startup_year: 257498759.3,
    variable_cost_in_startup_year: 4411721.902,
  });
  expect(problem.warnings).toEqual([]);
});

test('a resized plant is priced at its size, by the given exponent', async () => {
  const baseline = (365 * 1_266_638.4) / 8760;
  const sizing = {
    size_mode: 'resize_by_max_feedstock',
    flow_used_for_sizing: 'hydrogen',
    hydrogen_consumption: 0.2,
  };
  const problem = await run({ hydrogen_in: 4 * baseline * 0.2 }, sizing, { capex_scaling_exponent: 0.5 });
  expectMeans(problem, { capex_haber_bosch: (2 * 18_642_800 * 816) / 541.7 });
});

test.each([0, 7000])('%d kg/h of hydrogen is too little, and gets a warning', async (supply) => {
  expect((await run({ hydrogen_in: supply })).warnings).toEqual([
    expect.stringContaining('more hydrogen than it is sent'),
  ]);
});
