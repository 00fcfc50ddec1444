import { expect, test } from '@jest/globals';
import { AtbDistributedPvCost, PvArray, TimeGrid, AtbUtilityPvCost } from 'plantwright/converters';
import { runComponents } from '../../../../../test/support/harness.js';
import { AMARILLO, steadyWeather } from './weather.js';

const BASE = { pv_capacity_kWdc: 1000, create_model_from: 'default' };
const system = (SystemDesign) => ({ SystemDesign });
const run = (config, others = [], weather = AMARILLO) =>
  runComponents(
    [
      new PvArray(
        { ...BASE, ...config },
        { time: new TimeGrid({ steps: weather.dni.length }), plantLife: 3 },
      ),
      ...others,
    ],
    {
      solar_resource_data: weather,
    },
  );

// From PySAM 7.1.1: kWh in the year, and kW in steps 350, 2465 and 4343.
test.each([
  ['one-axis trackers', {}, 2080245, [40.8, 734.9, 277.6]],
  ['a rack', system({ array_type: 0, tilt: 30, gcr: 0.5, module_type: 1 }), 1749260, [32.5, 748.4, 179.4]],
  [
    'a roof',
    system({ array_type: 1, tilt: 20, azimuth: 220, module_type: 2 }),
    1699421,
    [27.1, 685.3, 244.4],
  ],
  ['backtracking', system({ array_type: 3, gcr: 0.5, rotlim: 60 }), 1952380, [33.2, 731.0, 261.4]],
  ['two axes that stow', system({ array_type: 4, enable_wind_stow: 1 }), 2408227, [45.3, 769.2, 286.5]],
  ['bifacial trackers', system({ bifaciality: 0.65, tilt: 20 }), 2298251, [47.7, 769.2, 286.8]],
  [
    'a bifacial rack on bright ground',
    {
      ...system({ array_type: 0, tilt: 35, bifaciality: 0.8 }),
      SolarResource: { use_wf_albedo: 0, albedo: [0.5] },
    },
    1975961,
    [42.3, 769.2, 231.6],
  ],
  [
    'soiling, shading, a transformer and downtime',
    {
      SystemDesign: {
        soiling: [...Array(12).keys()],
        xfmr_ll: 1,
        xfmr_nll: 0.2,
        inv_eff: 98,
        dc_ac_ratio: 1.8,
        losses: 5,
      },
      Shading: { shading_en_diff: 1, shading_diff: 8 },
      AdjustmentFactors: { adjust_constant: 3, adjust_en_periods: 1, adjust_periods: [[100, 900, 50]] },
    },
    1682770,
    [20.5, 532.4, 271.4],
  ],
])('matches PVWatts for %s', async (_, pysam_options, energy, powers) => {
  const problem = await run({ pysam_options });
  expect(problem.getVal('total_electricity_produced') / energy).toBeCloseTo(1, 3);
  const power = problem.getVal('electricity_out');
  [350, 2465, 4343].forEach((step, i) => expect(Math.abs(power[step] - powers[i])).toBeLessThan(1.2));
});

test('ageing lowers each later year as in PySAM 7.1.1', async () => {
  const problem = await run({
    pysam_options: { Lifetime: { system_use_lifetime_output: 1, dc_degradation: [2] } },
  });
  const years = problem.getVal('annual_electricity_produced');
  [2080245, 2039600, 1997974].forEach((energy, year) => expect(years[year] / energy).toBeCloseTo(1, 3));
});

test('changing the inputs gives what a new array with those values gives, and cost follows', async () => {
  const cost = new AtbUtilityPvCost({ capex_per_kWac: 1200, opex_per_kWac_per_year: 20, cost_year: 2022 });
  const problem = await run({ azimuth: 180 }, [cost]);
  const inputs = { system_capacity_DC: 3000, dc_ac_ratio: 1.5, tilt_angle: 15, azimuth_angle: 200 };
  for (const [name, value] of Object.entries(inputs)) problem.setVal(name, value);
  problem.runModel();
  const fresh = await run({ pv_capacity_kWdc: 3000, dc_ac_ratio: 1.5, tilt: 15, azimuth: 200 });
  expect(problem.getVal('electricity_out')).toEqual(fresh.getVal('electricity_out'));
  expect([problem.getVal('CapEx'), problem.getVal('OpEx')]).toEqual([2_400_000, 40_000]);
});

test('the residential and commercial cost follows the DC rating, down to nothing', async () => {
  const prices = {
    capex_per_kWdc: 1500,
    opex_per_kWdc_per_year: 18,
    pv_capacity_kWdc: 1000,
    cost_year: 2022,
  };
  const problem = await run({}, [new AtbDistributedPvCost(prices)]);
  expect([problem.getVal('CapEx'), problem.getVal('OpEx')]).toEqual([1_500_000, 18_000]);
  problem.setVal('system_capacity_DC', 0);
  problem.runModel();
  expect([problem.getVal('CapEx'), problem.getVal('total_electricity_produced')]).toEqual([0, 0]);
});

test('a southern array faces north at a tilt from its latitude', async () => {
  const weather = steadyWeather({ latitude: -30 });
  const power = async (config) =>
    (await run({ config_name: 'PVWattsNone', ...config }, [], weather)).getVal('electricity_out');
  expect(await power({ tilt_angle_func: 'lat' })).toEqual(await power({ tilt: 30, azimuth: 0 }));
});

test('of two tilts, that in pysam_options is used, as in H2Integrate, with a warning', async () => {
  const problem = await run(
    { tilt: 10, pysam_options: system({ tilt: 20 }) },
    [],
    steadyWeather({ latitude: 30 }),
  );
  expect(problem.getVal('tilt_angle')).toBe(20);
  expect(problem.warnings).toEqual([expect.stringContaining('tilt is 10, but the 20 in pysam_options')]);
});

test.each([
  [{ create_model_from: 'new' }, /SystemDesign.array_type is missing/],
  [{ pysam_options: system({ system_capacity: 5 }) }, /system_capacity/],
  [{ pysam_options: system({ soiling: [1, 2] }) }, /soiling has 2 values, but must have 1, 12 or 8760/],
  [{ pysam_options: { Shading: { shading_en_azal: 1 } } }, /shading_en_azal is not modelled/],
  [{ pysam_options: { Shading: { shading_en_mxh: 1 } } }, /shading_mxh must have 12 rows of 24/],
  [
    { pysam_options: { AdjustmentFactors: { adjust_en_periods: 1, adjust_periods: [[9000, 9100, 50]] } } },
    /must start within the 8760 simulated hours/,
  ],
  [{ pysam_options: system({ en_snowloss: 1 }) }, /has no snow depth/],
])('refuses %j', async (config, message) => {
  await expect(async () => run(config)).rejects.toThrow(message);
});

test('says so when no weather is connected', async () => {
  await expect(runComponents(new PvArray(BASE))).rejects.toThrow(/Connect a solar resource/);
});
