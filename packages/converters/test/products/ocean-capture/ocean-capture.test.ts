import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { OceanCapture, OceanCaptureCost, TimeGrid } from 'plantwright/converters';
import { runComponents } from '../../../../../test/support/harness.js';
import { alkalinity, co2Share, equilibria, pHOf } from '../../../src/products/ocean-capture/carbonate.js';

const DESIGN = {
  power_single_ed_w: 240_000,
  flow_rate_single_ed_m3s: 0.4,
  number_ed_min: 1,
  number_ed_max: 10,
  E_HCl: 0.05,
  E_NaOH: 0.05,
  y_ext: 0.9,
  y_pur: 0.2,
  y_vac: 0.6,
  frac_ed_flow: 0.01,
  use_storage_tanks: true,
  initial_tank_volume_m3: 0,
  store_hours: 12,
  sal: 33,
  temp_C: 12,
  dic_i: 0.0022,
  pH_i: 8.1,
};

function run(config, megawatts, { stepSeconds = 3600, inputs = {} } = {}) {
  const time = new TimeGrid({ steps: megawatts.length, stepSeconds });
  return runComponents(
    [
      new OceanCapture({ ...DESIGN, ...config }, { time }),
      new OceanCaptureCost({ infrastructure_type: 'new' }, { time }),
    ],
    { electricity_in: megawatts.map((power) => power * 1e6), ...inputs },
  );
}

test('at a pH of pK1, there is as much CO2 as bicarbonate', () => {
  const constants = equilibria({ temperature: 25, salinity: 35, carbon: 0.002, pH: 8 });
  // From marine-carbon-management 0.1.1.
  expect([constants.k1, constants.k2, constants.kw].map((k) => Math.log(k).toFixed(6))).toEqual([
    '-13.484692',
    '-20.550384',
    '-30.433844',
  ]);
  expect(co2Share(-Math.log10(constants.k1), constants)).toBeCloseTo(0.5, 3);
  fc.assert(
    fc.property(fc.double({ min: 2, max: 12, noNaN: true }), (pH) => {
      expect(pHOf(alkalinity(pH, 0.002, constants), 0.002, constants)).toBeCloseTo(pH, 9);
    }),
  );
});

test('every way of running agrees with marine-carbon-management 0.1.1', async () => {
  const plant = await run({ store_hours: 2 }, [0, 0.5, 0.1, 0.6, 3, 30, 30, 0.7, 12, 0.1, 0.6, 0.6, 26]);
  const rounded = (name) => Array.from(plant.getVal(name), Math.round);
  expect(rounded('co2_out')).toEqual([0, 0, 0, 120, 240, 1180, 1180, 120, 710, 0, 120, 120, 950]);
  expect(rounded('tank_volume')).toEqual([0, 720, 720, 0, 1440, 1440, 1440, 720, 1440, 1440, 720, 0, 1440]);
  expect(rounded('electricity_consumed')).toEqual([
    0, 248889, 0, 491167, 2434736, 25653339, 25653339, 491167, 10820008, 0, 491167, 491167, 17956458,
  ]);
});

test('costs agree with H2Integrate 0.7', async () => {
  const plant = await run({ initial_tank_volume_m3: 8640 }, [30]);
  expect(plant.getVal('CapEx')).toBeCloseTo(166_350_495.6, 0);
  expect(plant.getVal('OpEx')).toBeCloseTo(530 * 1.18 * 8760, 3);
});

test('carbon, reagent and energy balance at any step', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(0, 0.3, 0.6, 1, 3, 8, 15, 40), { minLength: 1, maxLength: 30 }),
      fc.constantFrom(900, 3600, 7200),
      fc.integer({ min: 1, max: 3 }),
      async (supply, stepSeconds, least) => {
        const plant = await run({ round_chemistry: false, number_ed_min: least, store_hours: 3 }, supply, {
          stepSeconds,
        });
        const [co2, flow, carbon, used, tank] = [
          'co2_out',
          'effluent_flow',
          'effluent_dic',
          'electricity_consumed',
          'tank_volume',
        ].map((name) => plant.getVal(name));
        let [acidUsed, electricity] = [0, 0];
        supply.forEach((megawatts, i) => {
          expect(flow[i] * (0.0022 - carbon[i]) * 44.01 * 3600).toBeCloseTo(co2[i], 6);
          expect(used[i]).toBeLessThanOrEqual(megawatts * 1e6);
          expect(tank[i]).toBeLessThanOrEqual(720 * least * 3);
          // Each unit's 720 m³/h of acid treats 40 m³/s of seawater, and takes 240 kW to make.
          acidUsed += (Math.floor(flow[i] / 40 + 1e-9) * 720 * stepSeconds) / 3600;
          electricity += (used[i] * stepSeconds) / 3600;
          expect(((acidUsed + tank[i]) / 720) * 240_000).toBeLessThanOrEqual(electricity + 1e-6);
        });
      },
    ),
    { numRuns: 25 },
  ));

test('tanks that hold exactly one step are used, and nothing is drawn without tanks', async () => {
  const config = { number_ed_min: 3, initial_tank_volume_m3: 2160 };
  expect([...(await run(config, [2, 0])).getVal('co2_out')].map(Math.sign)).toEqual([1, 0]);
  expect((await run({ ...config, use_storage_tanks: false }, [1.5])).getVal('co2_out')[0]).toBe(0);
});

test('a resized plant has whole units, and is priced at that size', async () => {
  const fixed = await run({ number_ed_max: 4 }, [9]);
  const byPower = await run(
    { size_mode: 'resize_by_max_feedstock', flow_used_for_sizing: 'electricity' },
    [9],
  );
  const byProduct = await run({ size_mode: 'resize_by_max_commodity', flow_used_for_sizing: 'co2' }, [9], {
    inputs: { max_co2_capacity: 400 },
  });
  for (const plant of [byPower, byProduct])
    expect([plant.getVal('number_ed'), plant.getVal('CapEx')]).toEqual([4, fixed.getVal('CapEx')]);
});

test('fewer units than the least is an error', async () => {
  await expect(run({ number_ed_min: 11 }, [1])).rejects.toThrow(
    'number_ed_max is 10, but must be a whole number from number_ed_min (11)',
  );
});
