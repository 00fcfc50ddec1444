import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { SurfaceProcessing, SurfaceProcessingCost, TimeGrid } from 'plantwright/converters';
import { runComponents, tempFolder } from '../../../../../test/support/harness.js';

const time = new TimeGrid({ steps: 2, stepSeconds: 1800 });
const PRICES = {
  cost_year: 2022,
  cost_from_fit: true,
  custom_capex: 7,
  custom_opex: 3,
  op_labor_rate: 69.52,
  overhead_rate: 0.5,
  electricity_price: 0.0832,
  water_price: 0,
};
const run = async (gas, percent, { config = {}, cost = {}, inputs = {} } = {}) =>
  runComponents(
    [
      new SurfaceProcessing({ size_from_wellhead_flow: true, max_flow_in: 0, ...config }, { time }),
      new SurfaceProcessingCost({ ...PRICES, ...cost }, { time }),
    ],
    { wellhead_gas_in: gas, wellhead_h2_concentration_mol: percent, ...inputs },
  );

test('utilities and operating costs agree with H2Integrate 0.7', async () => {
  const plant = await run(975.183849454, 95);
  expect(plant.getVal('electricity_consumed')[0]).toBeCloseTo(1357.25912, 4);
  expect(plant.getVal('water_consumed')[0]).toBeCloseTo(0.11143663, 7);
  expect(plant.getVal('hydrogen_concentration_out')).toBeCloseTo(0.9933681, 7);
  expect(plant.getVal('OpEx')).toBeCloseTo(4_567_464, 3);
  expect(plant.getVal('VarOpEx')[0]).toBeCloseTo(989_213.879, 2);
});

test.each([
  [23_607.54, 25, 13_750_518.8],
  [6053.04, 75, 10_167_816.8],
  [1754.6, 100, 7_534_700],
])('%d kg/h at %d percent costs about what its Aspen run does', async (gas, percent, capital) => {
  expect(Math.abs((await run(gas, percent)).getVal('CapEx') / capital - 1)).toBeLessThan(0.15);
});

test('mass balances, and no hydrogen is created', () =>
  fc.assert(
    fc.asyncProperty(
      fc.nat(50_000),
      fc.nat(50_000),
      fc.integer({ min: 1, max: 100 }),
      async (gas, capacity, percent) => {
        const plant = await run([gas, 0], percent, {
          config: { size_from_wellhead_flow: false, max_flow_in: capacity },
        });
        const [hydrogen, idle] = plant.getVal('hydrogen_out');
        const share = (percent * 2.016) / (percent * 2.016 + (100 - percent) * 23.32);
        expect(hydrogen + plant.getVal('tail_gas_out')[0]).toBeCloseTo(gas, 6);
        expect(hydrogen).toBeLessThanOrEqual(Math.min(gas, capacity) * share + 1e-9);
        expect(idle).toBe(0);
      },
    ),
    { numRuns: 25 },
  ));

test("it can be sized for the well's peak or for a consumer", async () => {
  expect((await run(1000, 95, { inputs: { max_wellhead_gas: 4200 } })).getVal('max_flow_size')).toBe(4200);
  const config = { size_mode: 'resize_by_max_commodity', flow_used_for_sizing: 'hydrogen' };
  const plant = await run(1e5, 25, { config, inputs: { max_hydrogen_capacity: 552 } });
  expect(plant.getVal('hydrogen_out')[0]).toBeCloseTo(552, 6);
  expect(plant.getVal('max_flow_size') / 23_607.54).toBeCloseTo(1, 1);
});

test('custom costs replace the fit', async () => {
  const plant = await run(1000, 50, { cost: { cost_from_fit: false } });
  expect([plant.getVal('CapEx'), plant.getVal('OpEx'), plant.getVal('VarOpEx')[0]]).toEqual([7, 3, 0]);
});

test("a user's curves are read, and a user's runs are refused", async () => {
  const rows =
    ',a1,a2,a3,a4,a5,scale_x,scale_y,scale_z,fit_type\nCapex [USD/(kg/hr H2 in)],1,0,2,1,3,1,100,10,exp_power\n';
  const file = join(tempFolder({ 'own.csv': rows }), 'own.csv');
  expect((await run(200, 50, { cost: { cost_coeff_fn: file } })).getVal('CapEx')).toBe(
    200 * (1 + 2 * 2 + 3) * 10,
  );
  await expect(run(200, 50, { config: { perf_coeff_fn: file } })).rejects.toThrow("has no row 'H2 Flow Out");
  await expect(run(200, 50, { config: { perf_coeff_fn: 'absent.csv' } })).rejects.toThrow(
    "'absent.csv' was not found",
  );
  await expect(run(200, 50, { cost: { refit_coeffs: true, curve_input_fn: file } })).rejects.toThrow(
    'does not fit curves',
  );
});

test('a missing concentration is an error', async () => {
  await expect(run(200, 0)).rejects.toThrow('technology_interconnections');
});
