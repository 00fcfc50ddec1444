import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { HybridPlant } from 'plantwright/control';
import { TimeGrid } from 'plantwright/converters';
import { sum } from 'plantwright/core';
import { ROOT, runComponents, tempFolder } from '../../../../test/support/harness.js';

const WEATHER = join(ROOT, 'examples/weather/35.2018863_-101.945027_2012');
const PLANT = {
  site: {
    data: {
      lat: 35.2,
      site_boundaries: {
        verts: [
          [0, 0],
          [0, 1000],
          [1500, 1000],
          [1500, 0],
        ],
      },
    },
    solar_resource_file: `${WEATHER}_goes_aggregated_v4_60min_utc_tz.csv`,
    wind_resource_file: `${WEATHER}_wtk_v2_60min_utc_tz.csv`,
    desired_schedule: 5,
    curtailment_value_type: 'desired_schedule',
  },
  technologies: {
    wind: { num_turbines: 5, turbine_rating_kw: 2000, hub_height: 100 },
    pv: { system_capacity_kw: 4000 },
    battery: {
      system_capacity_kw: 2000,
      system_capacity_kwh: 10_000,
      minimum_SOC: 20,
      maximum_SOC: 100,
      initial_SOC: 90,
    },
    grid: { interconnect_kw: 6000 },
  },
  config: {
    dispatch_options: { battery_dispatch: 'load_following_heuristic' },
    cost_info: {
      wind_installed_cost_mw: 1_228_308,
      solar_installed_cost_mw: 1_043_702,
      storage_installed_cost_mwh: 245_692,
      storage_installed_cost_mw: 317_384,
      wind_om_per_kw: 29.2638,
      pv_om_per_kw: 17.9907,
      battery_om_per_kw: 7.9346,
      battery_om_per_kwh: 6.1423,
    },
  },
};
const WEEK = { steps: 168 };

/** Runs the plant with values replaced by their dotted paths. */
async function run(changes = {}, time = WEEK) {
  const hopp_config = structuredClone(PLANT);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((holder, key) => holder[key], hopp_config)[keys.at(-1)] = value;
  }
  return runComponents(new HybridPlant({ hopp_config, cost_year: 2022 }, { time: new TimeGrid(time) }));
}

const UNLIMITED = {
  'technologies.battery': null,
  'site.desired_schedule': [],
  'technologies.grid.interconnect_kw': 1e9,
};

test('a year gives the energy, missed load and costs of HOPP 3.4.2', async () => {
  const plant = await run({}, {});
  expect(plant.getVal('aep') / 33_767_771).toBeCloseTo(1, 3);
  expect(plant.getVal('percent_load_missed')).toBeCloseTo(22.905, 1);
  expect(plant.getVal('CapEx')).toBeCloseTo(19_549_576, 3);
  expect(plant.getVal('OpEx')).toBeCloseTo(441_893, 3);
  expect(plant.getVal('rated_electricity_production')).toBe(16_000);
});

test('finance sells what is delivered, where H2Integrate 0.7 sells more', async () => {
  const plant = await run({}, {});
  // Finance sells the rating times the capacity factor. The peer's is 33.08%: 46.4 GWh for 33.8 delivered.
  const sold = plant.getVal('rated_electricity_production') * plant.getVal('capacity_factor')[0] * 8760;
  expect(sold / sum(plant.getVal('electricity_out'))).toBeCloseTo(1, 9);
  expect(sold / 33_767_771).toBeCloseTo(1, 3);
});

test.each([
  ['desired_schedule', 5000],
  ['interconnect_kw', 6000],
])('with the cap from %s, what is generated is either delivered or curtailed', async (type, cap) => {
  const generated = (await run(UNLIMITED)).getVal('electricity_out');
  const plant = await run({ 'technologies.battery': null, 'site.curtailment_value_type': type });
  const delivered = generated.map((power) => Math.min(power, cap));
  expect(plant.getVal('electricity_out')).toEqual(delivered);
  expect(plant.getVal('curtailment_percent')).toBeCloseTo(100 * (1 - sum(delivered) / sum(generated)), 9);
  expect(plant.getVal('annual_energy_to_interconnect_potential_ratio')).toBeCloseTo(
    sum(delivered) / 6000 / 168,
    9,
  );
});

test('the connection caps a plant that has no schedule', async () => {
  const plant = await run({ ...UNLIMITED, 'technologies.grid.interconnect_kw': 3000 });
  expect(Math.max(...plant.getVal('electricity_out'))).toBe(3000);
});

test('at any sizes, zero included, cost and ratios follow and the battery only helps', async () => {
  const plant = await run();
  const size = fc.oneof(fc.constant(0), fc.double({ min: 1, max: 20_000, noNaN: true }));
  const evaluate = (sizes) => {
    ['wind_turbine_rating_kw', 'pv_capacity_kw', 'battery_capacity_kw', 'battery_capacity_kwh'].forEach(
      (name, i) => plant.setVal(name, sizes[i]),
    );
    plant.runModel();
    return Float64Array.from(plant.getVal('electricity_out'));
  };
  fc.assert(
    fc.property(size, size, size, size, (turbine, pv, kW, kWh) => {
      const without = evaluate([turbine, pv, 0, 0]);
      const output = evaluate([turbine, pv, kW, kWh]);
      expect(
        output.every(
          (power, step) =>
            power <= 5000 && power >= without[step] - 1e-6 && power <= without[step] + 0.9 * kW + 1e-6,
        ),
      ).toBe(true);
      expect(plant.getVal('percent_load_missed')).toBeCloseTo(100 * (1 - sum(output) / 5000 / 168), 6);
      expect(plant.getVal('CapEx')).toBeCloseTo(
        5 * turbine * 1228.308 + pv * 1043.702 + kW * 317.384 + kWh * 245.692,
        3,
      );
      expect(plant.getVal('power_capacity_to_interconnect_ratio')).toBeCloseTo(
        (5 * turbine + pv + kW) / 6000,
        9,
      );
    }),
    { numRuns: 25 },
  );
});

test('wind on another clock is shifted to that of the solar file', async () => {
  const windOnly = { ...UNLIMITED, 'technologies.pv.system_capacity_kw': 0 };
  const ahead = readFileSync(PLANT.site.wind_resource_file, 'utf8').replace(
    'Data Timezone,0',
    'Data Timezone,3',
  );
  const file = join(tempFolder({ 'wind.csv': ahead }), 'wind.csv');
  const plain = (await run(windOnly)).getVal('electricity_out');
  const shifted = (await run({ ...windOnly, 'site.wind_resource_file': file })).getVal('electricity_out');
  expect(
    sum(shifted.slice(0, 100).map((kW, hour) => Math.abs(kW - plain[hour + 3]))) / sum(plain),
  ).toBeLessThan(1e-3);
});

test('15-minute steps give about the energy of hourly ones', async () => {
  const [hourly, quarterly] = [await run(), await run({}, { steps: 4 * 168, stepSeconds: 900 })];
  expect(Math.abs(quarterly.getVal('aep') / hourly.getVal('aep') - 1)).toBeLessThan(0.02);
});

test('the simple dispatch buys at the low price and sells at the high, unless wear or a limit forbids it', async () => {
  const factors = Array.from({ length: 48 }, (_, hour) => (hour % 24 < 12 ? 0.5 : 2));
  const file = join(tempFolder({ 'prices.csv': factors.join('\n') }), 'prices.csv');
  const output = async (options) => {
    const changes = {
      'site.grid_resource_file': file,
      'technologies.wind': null,
      'technologies.pv.system_capacity_kw': 0,
      'technologies.battery.initial_SOC': 20,
      'technologies.grid.ppa_price': 0.05,
      'config.dispatch_options': options,
    };
    return (await run(changes, { steps: 48 })).getVal('electricity_out');
  };
  const free = await output({});
  // The plan stores 80% of 10 MWh, at an efficiency of sqrt(0.88) each way.
  expect(sum(free.slice(12, 24)) / (8000 * Math.sqrt(0.88))).toBeCloseTo(1, 2);
  expect(free.every((power, hour) => (factors[hour] < 1 ? power <= 0 : power >= 0))).toBe(true);
  expect(sum((await output({ max_lifecycle_per_day: 0.3 })).slice(12, 24))).toBeCloseTo(3000, 3);
  // Ageing shrinks the floor's share of the charge, which frees a few kWh.
  for (const options of [{ grid_charging: false }, { lifecycle_cost_per_kWh_cycle: 0.09 }])
    expect(sum((await output(options)).map(Math.abs))).toBeLessThan(10);
});

test('the simple dispatch is paid the variable cost for charging, and pays it for discharging, as in HOPP', async () => {
  const factors = Array.from({ length: 24 }, (_, hour) => (hour < 12 ? 1.5 : 2));
  const changes = {
    'site.grid_resource_file': join(tempFolder({ 'prices.csv': factors.join('\n') }), 'prices.csv'),
    'technologies.wind': null,
    'technologies.pv.system_capacity_kw': 0,
    'technologies.battery.initial_SOC': 20,
    'technologies.battery.fin_model': { system_costs: { om_batt_variable_cost: [20] } },
    'technologies.grid.ppa_price': 0.05,
    'config.dispatch_options': { include_lifecycle_count: false },
  };
  // A MWh bought costs 75 - 20 USD and earns 0.88 * (100 - 20) = 70. At 75 + 20, or at 75, it would not pay.
  const output = (await run(changes, { steps: 24 })).getVal('electricity_out');
  expect(sum(output.slice(12)) / (8000 * Math.sqrt(0.88))).toBeCloseTo(1, 2);
});

test.each([
  [{ 'technologies.wave': { device_rating_kw: 1 } }, /wave.*Only wind, pv, battery and grid/],
  [{ 'technologies.wind.model_name': 'floris' }, /model_name/],
  [{ 'technologies.wind.layout_mode': 'custom' }, /layout_x must have 5 values/],
  [{ 'technologies.pv.layout_params': { gcr: 0.4 } }, /layout_params.*not modelled/],
  [{ 'technologies.battery.initial_SOC': 5 }, /initial_SOC is 5, but must be from 20 to 100/],
  [{ 'site.data.site_boundaries': null }, /needs site_boundaries or site_details/],
  [{ 'site.desired_schedule': [1, 2] }, /desired_schedule has 2 values, but the plant has 168 steps/],
  [{ 'site.solar_resource_file': '' }, /solar_resource_file must name a file/],
  [{ 'config.dispatch_options': {} }, /grid_resource_file must name a file of price factors/],
])('refuses %j', async (changes, message) => {
  await expect(run(changes)).rejects.toThrow(message);
});

test('the state of charge follows what the battery gives and takes', async () => {
  const open = { 'site.curtailment_value_type': 'interconnect_kw', 'technologies.grid.interconnect_kw': 1e9 };
  const [plant, bare] = await Promise.all([run(open), run({ ...open, 'technologies.battery': null })]);
  const generated = bare.getArray('electricity_out');
  const discharged = plant.getArray('electricity_out').map((power, step) => power - generated[step]);
  const soc = plant.getArray('electricity_soc');
  // The cells' voltage varies, so a share of their charge is only nearly a share of their energy.
  const gaps = soc.map((end, step) => Math.abs((soc[step - 1] ?? 0.9) - end - discharged[step] / 10_000));
  expect(Math.max(...gaps)).toBeLessThan(0.02);
  expect(Math.min(...soc)).toBeCloseTo(0.2, 2);
  expect(Math.max(...soc)).toBeCloseTo(1, 2);
  expect(bare.has('electricity_soc')).toBe(false);
  expect(plant.getVal('wind_capacity_kw')).toBe(10_000);
});

test('a cost for each MWh is paid on what is generated in a year', async () => {
  const free = await run(UNLIMITED);
  const priced = await run({
    ...UNLIMITED,
    'config.cost_info.wind_om_per_mwh': 5,
    'config.cost_info.pv_om_per_mwh': 5,
  });
  const yearlyMwh = (sum(free.getVal('electricity_out')) * 8760) / 168 / 1000;
  expect(priced.getVal('OpEx') - free.getVal('OpEx')).toBeCloseTo(5 * yearlyMwh, 3);
});
