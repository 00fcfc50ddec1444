import { expect, test } from '@jest/globals';
import {
  combiner,
  feedstock,
  HEURISTIC,
  OPEN_LOOP,
  OPTIMIZED,
  run,
  runAlone,
  store,
  total,
} from '../../../control/test/dispatch/plants.js';

const SUPPLY = [0, 9, 14, 3, 0, 0, 20, 2];

test('open-loop control matches H2Integrate 0.7, and headroom follows its definition', async () => {
  const battery = store(OPEN_LOOP, {
    max_capacity: 12,
    max_soc_fraction: 0.95,
    min_charge_percent: 0.1,
    init_charge_percent: 0.3,
    max_charge_rate: 6,
    charge_equals_discharge: false,
    max_discharge_rate: 4,
    charge_efficiency: 0.9,
    discharge_efficiency: 0.8,
  });
  delete battery.model_inputs.shared_parameters.max_charge_percent;
  const { rounded } = await runAlone(battery, SUPPLY, 5);
  expect(rounded('battery.electricity_out')).toEqual([1.92, 5, 5, 5, 4, 1.2, 5, 5]);
  expect(rounded('battery.electricity_soc')).toEqual([0.1, 0.4, 0.85, 0.641667, 0.225, 0.1, 0.55, 0.2375]);
  expect(rounded('battery.electricity_unused_commodity')).toEqual([0, 0, 3, 0, 0, 0, 9, 0]);
  expect(rounded('battery.storage_duration')).toEqual([3]);
  expect(rounded('battery.electricity_headroom')).toEqual([0, 4, 8.88, 2, 0, 0, 6, 1]);
  expect(rounded('battery.capacity_factor')).toEqual([0.37875]);
});

test.each([
  [{}, 'round_trip_efficiency is missing'],
  [{ charge_efficiency: 0.9 }, 'discharge_efficiency is missing'],
  [{ round_trip_efficiency: 0.8, charge_efficiency: 0.9 }, 'is given with another efficiency'],
  [{ round_trip_efficiency: 1, max_discharge_rate: 3 }, 'is 3, but max_charge_rate is 5'],
  [{ round_trip_efficiency: 1, charge_equals_discharge: false }, 'max_discharge_rate is missing'],
  [
    { round_trip_efficiency: 1, min_charge_percent: 0.6, max_charge_percent: 0.5 },
    'must be at most max_charge_percent',
  ],
  [{ round_trip_efficiency: 1, max_charge_percent: 90 }, 'max_charge_percent is 90'],
  [{ round_trip_efficiency: 1, tech_name: 'other' }, "the technology is 'battery'"],
])('open-loop control refuses %j', async (parameters, message) => {
  await expect(runAlone(store(OPEN_LOOP, parameters), SUPPLY, 5)).rejects.toThrow(message);
});

test.each([
  [0, 0.2],
  [1, 0.9],
])('a first state of charge of %d moves to its limit, with a warning', async (given, used) => {
  const limits = { min_charge_percent: 0.2, max_charge_percent: 0.9, init_charge_percent: given };
  const { rounded, warnings } = await runAlone(
    store(OPEN_LOOP, { round_trip_efficiency: 1, ...limits }),
    [5],
    5,
  );
  expect(rounded('battery.electricity_soc')).toEqual([used]);
  expect(warnings).toEqual([expect.stringContaining('init_charge_percent is outside')]);
});

test('a demand of zero or less, and a negative size, are errors', async () => {
  const battery = store(OPEN_LOOP, { round_trip_efficiency: 1, demand_profile: 1 });
  await expect(runAlone(battery, SUPPLY, 0)).rejects.toThrow('electricity_demand is zero in every step');
  await expect(runAlone(battery, SUPPLY, -1)).rejects.toThrow('is -1 in step 1');
  const set = { 'battery.storage_capacity': -1 };
  await expect(run({ battery }, { steps: 2, set })).rejects.toThrow('max_capacity is -1');
});

test.each([HEURISTIC, OPTIMIZED])(
  '%s with no demand lets the supply pass, and says so',
  async (controller) => {
    const battery = store(controller, { init_charge_percent: 0.5 });
    const { rounded, warnings } = await run(
      { battery },
      { steps: 3, set: { 'battery.electricity_in': [9, 0, 4] } },
    );
    expect(rounded('battery.electricity_out')).toEqual([9, 0, 4]);
    expect(rounded('battery.electricity_soc')).toEqual([0.5, 0.5, 0.5]);
    expect(warnings).toEqual([expect.stringContaining('no electricity_demand is given')]);
  },
);

test.each([HEURISTIC, OPTIMIZED])(
  '%s holds an interface limit that repeats each window',
  async (controller) => {
    const battery = store(controller, { n_control_window: 2, system_commodity_interface_limit: [3, 8] });
    const { rounded } = await runAlone(battery, [9, 0, 0, 9], 6);
    expect(rounded('battery.electricity_out')).toEqual([3, 5, 0, 6]);
    expect(rounded('battery.electricity_unmet_demand')).toEqual([3, 1, 6, 0]);
  },
);

test.each([
  [OPEN_LOOP, {}],
  [OPTIMIZED, {}],
  [OPTIMIZED, { cost_per_production: 0.01 }],
])('%s %j gives the same energy at 15 and 60 minutes', async (controller, more) => {
  const battery = store(controller, { round_trip_efficiency: 0.81, ...more });
  const hourly = await runAlone(battery, SUPPLY, 5);
  const quarterly = await runAlone(
    battery,
    SUPPLY.flatMap((rate) => Array(4).fill(rate)),
    5,
    { dt: 900 },
  );
  for (const name of ['battery.total_electricity_produced', 'battery.total_electricity_unmet_demand'])
    expect(quarterly.rounded(name)).toEqual(hourly.rounded(name));
});

test('a cell battery runs in any units and at any size, and needs a controller', async () => {
  const cells = (more) =>
    store(HEURISTIC, { chemistry: 'NMCGraphite', ...more }, 'PySAMBatteryPerformanceModel');
  const [kw, mw] = [
    await runAlone(cells({}), SUPPLY, 5),
    await runAlone(cells({ commodity_rate_units: 'MW' }), SUPPLY, 5),
  ];
  expect(mw.rounded('battery.SOC')).toEqual(kw.rounded('battery.SOC'));
  expect(kw.exact('battery.battery_electricity_discharge').slice(0, 4)).toEqual([0, -4, -5, 2]);
  kw.plant.setVal('battery.max_capacity', 0);
  await kw.plant.run();
  expect(kw.exact('battery.unmet_electricity_demand_out')).toEqual([5, 0, 0, 2, 5, 5, 0, 3]);
  const { control_strategy: _, ...battery } = cells({});
  await expect(run({ battery }, { steps: 2 })).rejects.toThrow('needs a storage controller');
});

function load(model, more = {}) {
  const config = { commodity: 'hydrogen', commodity_rate_units: 'kg/h', demand_profile: 10, ...more };
  return run(
    { load: { control_strategy: { model, config } } },
    { steps: 8, set: { 'load.hydrogen_in': SUPPLY } },
  );
}

test('a demand-following controller divides the supply', async () => {
  const { exact } = await load('DemandOpenLoopConverterController');
  expect(exact('load.hydrogen_set_point')).toEqual([0, 9, 10, 3, 0, 0, 10, 2]);
  expect(exact('load.hydrogen_unused_commodity')).toEqual([0, 0, 4, 0, 0, 0, 10, 0]);
  expect(exact('load.total_hydrogen_unmet_demand')).toEqual([46]);
});

test('a flexible demand keeps to its turndown, ramps and utilization', async () => {
  const limits = {
    rated_demand: 10,
    turndown_ratio: 0.3,
    ramp_down_rate_fraction: 0.2,
    ramp_up_rate_fraction: 0.35,
  };
  const profile = async (min_utilization) =>
    (await load('FlexibleDemandOpenLoopConverterController', { ...limits, min_utilization })).rounded(
      'load.hydrogen_flexible_demand_profile',
    );
  // From H2Integrate 0.7.
  expect(await profile(0)).toEqual([3, 6.5, 10, 8, 6, 4, 7.5, 5.5]);
  expect(await profile(0.8)).toEqual([10, 8, 10, 8, 6, 9, 7.5, 5.5]);
  expect(total(await profile(0.99))).toBeCloseTo(79.2);
});

test('a combiner sums the headroom of a store and the gas plant behind it', async () => {
  const gas = {
    performance_model: {
      model: 'LinearH2FuelCellPerformanceModel',
      config: { system_capacity_kw: 6, fuel_cell_efficiency_hhv: 0.5 },
    },
  };
  const { rounded } = await run(
    { battery: store(HEURISTIC, { demand_profile: 5 }), gas, bus: combiner },
    {
      steps: 3,
      set: { 'battery.electricity_in': [7, 0, 0], 'gas.hydrogen_in': 100 },
      streams: [
        ['battery', 'gas', ['electricity_unmet_demand', 'electricity_demand']],
        ['battery', 'bus', 'electricity', 'cable'],
        ['gas', 'bus', 'electricity', 'cable'],
      ],
    },
  );
  expect(rounded('bus.electricity_headroom')).toEqual([8, 3, 1]);
  expect(rounded('bus.least_reserve_margin')).toEqual([1]);
  expect(rounded('bus.rated_electricity_production')[0] * rounded('bus.capacity_factor')[0]).toBeCloseTo(
    5,
    4,
  );
});

test('a store of H2Integrate 0.7 that is wired as a net-flow one is refused', async () => {
  const pairs = [
    ['wind', 'battery'],
    ['wind', 'bus'],
    ['battery', 'bus'],
  ];
  const streams = pairs.map((pair) => [...pair, 'electricity', 'cable']);
  const technologies = { wind: feedstock(5), battery: store(HEURISTIC), bus: combiner };
  await expect(run(technologies, { steps: 2, streams })).rejects.toThrow(
    "Remove the connection from 'wind' to 'bus'",
  );
});
