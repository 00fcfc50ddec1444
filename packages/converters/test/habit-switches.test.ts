// Each habit of H2Integrate is off in a corrected model. The expected values are worked out by hand.
import { describe, expect, test } from '@jest/globals';
import { join } from 'node:path';
import * as models from 'plantwright/converters';
import { checkBooks } from 'plantwright/plant';
import { runComponents, tempFolder } from '../../../test/support/harness.js';
import { plantValue } from '../src/products/ocean-alkalinity/alkalinity-costs.js';
import { byHeight } from './generation/wind/support.js';
import { openMeteo } from './weather/fixtures.js';

const { TimeGrid } = models;
const habitsOf = (problem) =>
  checkBooks(problem)
    .filter(({ id }) => id === 'habit')
    .map(({ message }) => message);

/** Runs some models by default and then corrected. Only the first may raise `habit`, with this key as its remedy. */
async function both(key, make, { steps = 3, inputs, ...more } = {}) {
  const run = (corrected) =>
    runComponents(
      make({ time: new TimeGrid({ steps }), targetDollarYear: 2022, corrected, ...more }),
      inputs,
    );
  const [usual, corrected] = [await run(false), await run(true)];
  expect(habitsOf(usual).join()).toMatch(key ?? /^$/);
  expect(habitsOf(corrected)).toEqual([]);
  return [usual, corrected];
}
const first = (problem, name) => problem.getArray(name)[0];

describe('weather and rivers', () => {
  const site = { latitude: 35, longitude: -102 };
  const resource = (Model, config, files) => (context) =>
    new Model(
      { resource_year: 2023, ...config },
      { ...context, site, files: new models.FileFinder(tempFolder(files)) },
    );

  test("Open-Meteo's mean of the hour before 19:00 is the sunshine of 18:30", async () => {
    const sun = openMeteo({
      start: '2023-01-01T00:00',
      rows: 48,
      header:
        'direct_normal_irradiance (W/m²),diffuse_radiation (W/m²),temperature_2m (°C),wind_speed_10m (m/s)',
      cells: (row) => `${row === 19 ? 800 : 0},0,10,2`,
    });
    const make = resource(
      models.OpenMeteoSolarResource,
      { resource_filename: 'sun.csv' },
      { 'sun.csv': sun },
    );
    const instants = (await both('center_irradiance', make, { steps: 24 })).map((problem) => {
      const { dni, hour, minute } = problem.getDiscrete('solar_resource_data');
      const step = dni.indexOf(800);
      return [step, hour[step] + minute[step] / 60];
    });
    expect(instants).toEqual([
      [19, 19],
      [18, 18.5],
    ]);
  });

  test('a site that moves takes the weather of its new place', async () => {
    const file = (place, speed) => [
      `${place}_2023_openmeteo_archive_60min_utc_tz.csv`,
      openMeteo({ start: '2023-01-01T00:00', rows: 48, cells: () => speed }),
    ];
    const files = Object.fromEntries([file('35_-102', 5), file('36_-102', 9)]);
    const runs = await both(
      'use_fixed_resource_location',
      resource(models.OpenMeteoWindResource, {}, files),
      {
        inputs: { latitude: 36 },
      },
    );
    expect(runs.map((problem) => problem.getDiscrete('wind_resource_data').speed[0].values[0])).toEqual([
      5, 9,
    ]);
  });

  test("a river whose record begins in May gives January's flow in January", async () => {
    const rows = Array.from({ length: 8760 }, (_, hour) => new Date(Date.UTC(2022, 4, 1, hour))).map(
      (date) => `${date.toISOString().slice(0, 16)},${date.getUTCMonth() + 1}`,
    );
    const filename = join(tempFolder({ 'river.csv': ['time,flow [m3/s]', ...rows].join('\n') }), 'river.csv');
    const runs = await both('align: calendar', (context) => new models.RiverResource({ filename }, context), {
      steps: 8760,
    });
    const months = runs.map((problem) =>
      [0, 31 * 24, 8759].map((step) => Math.round(problem.getVal('discharge', { units: 'm**3/s' })[step])),
    );
    expect(months).toEqual([
      [5, 6, 4],
      [1, 2, 12],
    ]);
  });
});

describe('wind', () => {
  /** Turbines in a row along the wind, which give 100 kW for each m/s and have a thrust coefficient of 0.7. */
  function row(key, distances, { model = 0, pressure = 1, temperature = 15 } = {}) {
    const config = {
      num_turbines: distances.length,
      turbine_rating_kw: 2500,
      rotor_diameter: 100,
      hub_height: 80,
      create_model_from: 'new',
      run_recalculate_power_curve: false,
      pysam_options: {
        Turbine: {
          wind_resource_shear: 0.14,
          wind_turbine_powercurve_windspeeds: [0, 25],
          wind_turbine_powercurve_powerout: [0, 2500],
          wind_turbine_ct_curve: [0.7, 0.7],
        },
        Farm: {
          wind_farm_xCoordinates: distances.map((diameters) => 100 * diameters),
          wind_farm_yCoordinates: distances.map(() => 0),
          wind_farm_wake_model: model,
          wind_resource_turbulence_coeff: 0.1,
        },
      },
    };
    const [speed, direction] = [10, 270].map((value) => byHeight({ 80: [value] }));
    const air = { temperature: byHeight({ 80: [temperature] }), pressure: byHeight({ 80: [pressure] }) };
    const inputs = { wind_resource_data: { file: 'mast.csv', speed, direction, ...air } };
    return both(key, (context) => new models.WindFarm(config, context), { steps: 1, inputs });
  }
  const powers = async (...given) =>
    (await row(...given)).map((problem) => first(problem, 'electricity_out'));

  test('a simple wake adds no turbulence ten diameters on', async () => {
    // The deficit is Ct / (16 (x I)²). SAM adds Ct/7 × (1 − 0.4 ln 4x) to I in quadrature, although it is negative.
    const farm = (added) => 1000 + 1000 * (1 - 0.7 / (16 * 100 * (0.01 + added ** 2)));
    const [usual, corrected] = await powers('mend_wake_turbulence', [0, 10]);
    expect(usual).toBeCloseTo(farm(0.1 * (1 - 0.4 * Math.log(40))), 1);
    expect(corrected).toBeCloseTo(farm(0), 1);
  });

  test('an eddy-viscosity wake adds turbulence in percent, which only a third turbine feels', async () => {
    const [pair, samePair] = await powers(undefined, [0, 1.5], { model: 2 });
    expect(samePair).toBe(pair);
    // Within 2 diameters a wake keeps its first deficit, D = 1 − u (1 − (Ct − 0.05 − (16 Ct − 0.5) I / 1000)), and
    // the width that momentum gives it (Ainslie 1988). A rotor takes the mean of the Gaussian on 26 points.
    const felt = (speed, percent) => {
      const deficit = 1 - speed * (1 - (0.65 - (10.7 * percent) / 1000));
      const squaredWidth = (3.56 * 0.7) / (4 * deficit * (2 - deficit));
      const points = Array.from({ length: 26 }, (_, i) =>
        Math.exp((-3.56 * (i / 25 - 0.5) ** 2) / squaredWidth),
      );
      return (deficit * points.reduce((a, b) => a + b)) / 26;
    };
    const second = felt(1, 10);
    const third = (added) => felt(1 - second, Math.hypot(10, added) / (1 - second));
    const added = 0.1 * (1 - 0.4 * Math.log(1.5));
    const [usual, corrected] = await powers('mend_wake_turbulence', [0, 1.5, 3], { model: 2 });
    expect(usual).toBeCloseTo(1000 * (3 - second - third(added)), 0);
    expect(corrected).toBeCloseTo(1000 * (3 - second - third(100 * added)), 0);
  });

  test('a steady 0.894 atm is not rounded to 0.89', async () => {
    const byHand = (atm) => 1000 * Math.cbrt((atm * 101_325) / (287.058 * 288.15) / 1.225);
    const [usual, corrected] = await powers('round_weather', [0], { pressure: 0.894 });
    expect([usual, corrected]).toEqual([0.89, 0.894].map((atm) => expect.closeTo(byHand(atm), 1)));
    await row(undefined, [0], { pressure: 0.891 });
  });
});

describe("an electrolyzer's fatigue", () => {
  const run = (key, power) =>
    both(key, (context) => new models.PemElectrolyzer({ n_clusters: 1, cluster_rating_MW: 1 }, context), {
      steps: 8760,
      plantLife: 1,
      inputs: { electricity_in: Float64Array.from({ length: 8760 }, (_, t) => power(t)) },
    });
  const life = (problem) => problem.getScalar('time_until_replacement');

  test('is that of each week, where only the first has stops', async () => {
    const [usual, corrected] = await run('count_weekly_fatigue', (t) => (t < 168 && t % 2 ? 0 : 1000));
    // By default 51 more weeks get 84 cycles of about 2 V, at 3.333e-7 V for each volt. A stack lasts about 0.2 V.
    const { ratedVoltage, wearLimit } = new models.PemSimulator().stack;
    const yearlyWear = (problem) => (wearLimit * 8760) / life(problem);
    const byHand = (8760 / 168 - 1) * 83.5 * ratedVoltage * 3.3333e-7;
    expect((yearlyWear(usual) - yearlyWear(corrected)) / byHand).toBeCloseTo(1, 1);
  });

  test('raises nothing where all weeks are alike', async () => {
    const [usual, corrected] = await run(undefined, (t) => (t % 24 < 12 ? 1000 : 0));
    expect(life(usual) / life(corrected)).toBeCloseTo(1, 3);
  });
});

test('ocean capture takes the CO2 of its very pH', async () => {
  // The constants are marine-carbon-management 0.1.1's at 25 °C and a salinity of 35.
  const [k1, k2, kw] = [-13.484692, -20.550384, -30.433844].map(Math.exp);
  const [carbon, intake, h] = [0.002, 10 ** -8, 10 ** -7.505];
  const whole = (ion) => ion * ion + k1 * ion + k1 * k2;
  const alkalinity = (ion) => (carbon * (k1 * ion + 2 * k1 * k2)) / whole(ion) + kw / ion - ion;
  // In mol/s: the acid that takes 39,600 L/s of seawater, with its own 200 L/s, to that pH.
  const acid = 39_600 * alkalinity(intake) - 39_800 * alkalinity(h);
  const energy = 240 / 3600 / acid;
  const config = {
    ...{ power_single_ed_w: 240_000, flow_rate_single_ed_m3s: 0.4, frac_ed_flow: 0.01 },
    ...{
      number_ed_min: 1,
      number_ed_max: 1,
      E_HCl: energy,
      E_NaOH: energy,
      y_ext: 0.9,
      y_pur: 0.2,
      y_vac: 0.6,
    },
    ...{ use_storage_tanks: false, initial_tank_volume_m3: 0, store_hours: 0 },
    ...{ sal: 35, temp_C: 25, dic_i: carbon, pH_i: 8 },
  };
  const [usual, corrected] = await both(
    'round_chemistry',
    (context) => new models.OceanCapture(config, context),
    {
      inputs: { electricity_in: 1e8 },
    },
  );
  const byHand = 0.9 * ((h * h) / whole(h)) * carbon * 39_800 * 0.04401 * 3600;
  expect(first(corrected, 'co2_out')).toBeCloseTo(byHand, 2);
  expect(first(usual, 'co2_out') % 10).toBe(0);
});

test("methanol's OpEx counts its catalysts once", async () => {
  const config = {
    ...{ plant_capacity_kgpy: 8_760_000, toc_kg_y: 1, foc_kg_y2: 0.02, voc_kg: 0.01, cost_year: 2020 },
    ...{ ng_lhv: 47.1, ng_price: 0, meoh_syn_cat_price: 600, meoh_atr_cat_price: 700 },
  };
  const inputs = { methanol_out: 1000, meoh_syn_cat_consume: 10, meoh_atr_cat_consume: 20 };
  const make = (context) => new models.ReformingMethanolCost(config, { ...context, ppaPrice: 0 });
  const runs = await both('voc_includes_catalysts', make, { inputs });
  const once = 8_760_000 * (0.02 + 0.01);
  expect(runs.map((problem) => first(problem, 'OpEx'))).toEqual(
    [once + 600 * 10 + 700 * 20, once].map((cost) => expect.closeTo(cost, 3)),
  );
});

test('simple ammonia buys its land once, and pays for its water and catalyst', async () => {
  const config = {
    ...{ plant_capacity_kgpy: 1e8, plant_capacity_factor: 0.9, oxygen_cost: 0, oxygen_byproduct: 0 },
    ...{ electricity_cost: 50, electricity_consumption: 1e-4, cooling_water_cost: 0.005 },
    ...{
      cooling_water_consumption: 0.05,
      iron_based_catalyst_cost: 25,
      iron_based_catalyst_consumption: 1e-4,
    },
  };
  const [usual, corrected] = await both(
    'complete_costs',
    (context) => new models.SimpleAmmoniaCost(config, context),
  );
  const change = (name) => first(corrected, name) - first(usual, name);
  const land = first(usual, 'land_cost');
  expect(land).toBeGreaterThan(0);
  expect([change('CapEx'), change('OpEx')]).toEqual([expect.closeTo(land, 3), expect.closeTo(-land, 3)]);
  expect(change('VarOpEx')).toBeCloseTo(9e7 * (50 * 1e-4 + 0.005 * 0.05 + 25 * 1e-4), 3);
});

describe('iron', () => {
  const WAGES = { skilled_labor_cost: 40.85, unskilled_labor_cost: 30 };

  test("the gas route's furnace takes 47 kg of carbon and 18 kg of lime for each tonne", async () => {
    const make = (context) => new models.GasArcFurnace({ steel_production_rate_tonnes_per_hr: 100 }, context);
    const [, corrected] = await both('include_additives', make, { inputs: { pig_iron_in: 200 } });
    expect(['steel_out', 'carbon_consumed', 'lime_consumed'].map((name) => first(corrected, name))).toEqual(
      [100, 4.7, 1.8].map((rate) => expect.closeTo(rate, 9)),
    );
  });

  test("a reduction plant's OpEx loses the 2% of capital that finance charges too", async () => {
    const config = { pig_iron_production_rate_tonnes_per_hr: 161.8829908675799, ...WAGES };
    const [, corrected] = await both(
      'include_tax_and_insurance',
      (context) => new models.GasReductionCost(config, context),
    );
    // H2Integrate 0.7 gives this OpEx and CapEx.
    expect(first(corrected, 'OpEx') / (55_702_197.92 - 0.02 * 403_987_896.2)).toBeCloseTo(1, 6);
  });

  test("electrowinning takes Stinn's constants", async () => {
    const make = (context) => new models.ElectrowinningCost({ electrolysis_type: 'ahe' }, context);
    const [usual, corrected] = await both('capex_fit', make, {
      inputs: { rated_sponge_iron_production: 100 },
    });
    const ratio = first(corrected, 'processing_capex') / first(usual, 'processing_capex');
    expect(ratio).toBeCloseTo((1 + Math.exp(-0.00382 * 731)) / (1 + Math.exp(0.00382 * 531)), 9);
  });
});

test('surface processing of 71,000 kg/h has the 15 operators of its Aspen run', async () => {
  const config = {
    ...{ cost_year: 2022, cost_from_fit: true, custom_capex: 0, custom_opex: 0 },
    ...{ op_labor_rate: 60, overhead_rate: 0.5, electricity_price: 0, water_price: 0 },
  };
  const make = (context) => new models.SurfaceProcessingCost(config, context);
  const inputs = (max_flow_size) => ({ inputs: { max_flow_size, wellhead_h2_concentration_mol: 10 } });
  const wages = (runs) => runs.map((problem) => first(problem, 'OpEx') / (60 * 1.5 * 8760));
  expect(wages(await both('operators', make, inputs(71_000)))).toEqual([5, 15]);
  expect(wages(await both(undefined, make, inputs(20_000)))).toEqual([5, 5]);
});

test("ocean alkalinity's carried losses are deducted in full", () => {
  // Revenue of 0.13 for each dollar of capital makes a loss in the first year, and a profit soon after.
  const costs = { capex: 1, opex: 0, depreciable: 1 };
  const annuity = 0.0425 / (1 - 1.0425 ** -10);
  let [profit, taxed, value] = [0, 0, 0];
  for (let year = 0; year < 20; year++) {
    const earnings = 0.13 * 1.015 ** year;
    const interest = annuity * (1 - 1.0425 ** (year - 10));
    profit += earnings - (year < 10 ? interest + 0.1 : 0);
    // With losses carried, tax is due on each new peak of the profit so far.
    const due = Math.max(0, profit - taxed);
    taxed += due;
    value += (earnings - (year < 10 ? annuity : 0) - 0.2984 * due) / 1.06 ** (year + 1);
  }
  expect(plantValue(costs, 0.13, true)).toBeCloseTo(value, 12);
  expect(plantValue(costs, 0.13, false)).toBeLessThan(value);
});
