import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  HydrogenWellCost,
  NaturalHydrogenWell,
  StimulatedHydrogenWell,
  TimeGrid,
  wellFlowYears,
} from 'plantwright/converters';
import { runComponents } from '../../../../../test/support/harness.js';

// The recorded values are H2Integrate 0.7's, for a year of hours.
const context = { time: new TimeGrid({ steps: 8, stepSeconds: 900 }), plantLife: 10, targetDollarYear: 2024 };
const NATURAL = {
  rock_type: 'peridotite',
  use_prospectivity: false,
  site_prospectivity: 0.7,
  wellhead_h2_concentration: 95,
  initial_wellhead_flow: 4000,
  ramp_up_time_months: 6,
  percent_increase_during_rampup: 5,
  gas_reservoir_size: 1e6,
  use_arps_decline_curve: true,
  decline_fit_params: { fit_name: 'Eagle_Ford' },
};
const STIMULATED = {
  borehole_depth: 4000,
  grain_size: 0.001,
  olivine_phase_vol: 50,
  olivine_fe_ii_conc: 15,
  depth_to_formation: 1000,
  inj_prod_distance: 100,
  reaction_zone_width: 50,
  bulk_density: 2700,
  water_temp: 90,
};
const COST = {
  borehole_depth: 300,
  well_diameter: 'small',
  well_geometry: 'vertical',
  use_cost_curve: true,
  test_drill_cost: 5e5,
  permit_fees: 905,
  acreage: 500,
  rights_cost: 3,
  success_chance: 20,
  fixed_opex: 2e5,
  variable_opex: 0,
  contracting_pct: 20,
  contingency_pct: 50,
  preprod_time: 6,
  as_spent_ratio: 1.1,
};
const natural = async (config, cost = {}) =>
  runComponents([
    new NaturalHydrogenWell({ ...NATURAL, ...config }, context),
    new HydrogenWellCost({ ...COST, ...cost }, context),
  ]);
const total = (values) => values.reduce((a, b) => a + b, 0);

test('a natural well agrees with H2Integrate', async () => {
  const well = await natural({});
  expect(well.getVal('hydrogen_out')[0] / 606.15089).toBeCloseTo(1, 4);
  expect(well.getVal('total_hydrogen_produced') / (2 * 606.15089)).toBeCloseTo(1, 4);
  expect(total(well.getVal('annual_hydrogen_produced')) / 53_098_818).toBeCloseTo(1, 4);
  expect(total(well.getVal('capacity_factor')) / 2.3218663).toBeCloseTo(1, 4);
  expect(well.getVal('rated_hydrogen_production')).toBeCloseTo(2610.61924, 4);
  expect(well.getVal('CapEx')).toBeCloseTo(7_667_341.114, 2);
  expect(well.getVal('OpEx')).toBeCloseTo(215_100.786, 2);
});

test("each year's gas is the sum of the hours of Arps's curve", () =>
  fc.assert(
    fc.property(fc.constantFrom(0, 0.3, 1, 1.7), fc.nat(300), fc.nat(20_000), (b, rate, rampHours) => {
      const Di = rate * 1e-6;
      const years = wellFlowYears({ initial: 10, peak: 12, rampHours, decline: { Di, b } }, 2);
      const falling = (t) => 12 * (b === 0 ? Math.exp(-Di * t) : (1 + b * Di * t) ** (-1 / b));
      const sums = [0, 0];
      for (let t = 0.5; t < 17_520; t++)
        sums[Math.floor(t / 8760)] += t < rampHours ? 10 + (2 * t) / rampHours : falling(t - rampHours);
      sums.forEach((sum, year) => expect(years[year] / sum).toBeCloseTo(1, 6));
    }),
    { numRuns: 20 },
  ));

test('without a ramp or a curve, the flow falls in a line to zero', async () => {
  const well = await natural({
    ramp_up_time_months: 0,
    percent_increase_during_rampup: 0,
    use_arps_decline_curve: false,
  });
  expect(well.getVal('lifetime_wellhead_flow')).toBeCloseTo(2000, 9);
  well.getVal('capacity_factor').forEach((share, year) => expect(share).toBeCloseTo(0.95 - year / 10, 9));
});

test('a well gives no more than its reservoir holds', async () => {
  const years = (await natural({ gas_reservoir_size: 25_000 })).getVal('annual_hydrogen_produced');
  expect(total(years)).toBeCloseTo(25e6, 3);
  expect(years[9]).toBe(0);
});

test.each([
  [{ decline_fit_params: { Di: 1e-4 } }, {}, 'needs fit_name, or both Di and b'],
  [{ use_prospectivity: true, rock_type: 'bei_troctolite' }, {}, 'has no fit'],
  [{}, { use_cost_curve: false }, 'constant_drill_cost must be given'],
  [{}, { cost_year: 2020 }, 'target_dollar_year'],
])('%j with %j is refused', async (config, cost, message) => {
  await expect(natural(config, cost)).rejects.toThrow(message);
});

test('a stimulated well agrees with H2Integrate', async () => {
  const longer = { ...context, plantLife: 20 };
  const cost = {
    ...COST,
    borehole_depth: 4000,
    well_geometry: 'horizontal',
    success_chance: 80,
    variable_opex: 0.298514591393227,
  };
  const well = await runComponents([
    new StimulatedHydrogenWell(STIMULATED, longer),
    new HydrogenWellCost(cost, longer),
  ]);
  expect(well.getVal('hydrogen_out')[0]).toBeCloseTo(155.039349, 5);
  expect(well.getVal('CapEx')).toBeCloseTo(19_520_122.885, 2);
  expect(well.getVal('VarOpEx')[0]).toBeCloseTo(436_037.267, 2);
});

test('hot water uses up the iron, and no more', async () => {
  const well = await runComponents(new StimulatedHydrogenWell({ ...STIMULATED, water_temp: 260 }, context));
  const iron = 3000 * 100 * 50 * 0.5 * 2700 * 0.15;
  expect(total(well.getVal('annual_hydrogen_produced')) / (iron / 55.8)).toBeCloseTo(1, 12);
});

test('a well must reach the rock', async () => {
  await expect(
    runComponents(new StimulatedHydrogenWell(STIMULATED, context), { borehole_depth: 500 }),
  ).rejects.toThrow('must reach depth_to_formation');
});
