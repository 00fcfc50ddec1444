import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { GaussianWindFarm } from 'plantwright/converters';
import { tempFolder } from '../../../../../test/support/harness.js';
import { byHeight, CURVE, expectClose, GRID, LAYOUT, runFarm, WEATHER } from './support.js';

function farm({ points = 1, air, models, wake, turbine, ...rest } = {}) {
  return {
    num_turbines: 6,
    operational_losses: 0,
    default_turbulence_intensity: 0.06,
    floris_wake_config: {
      solver: { type: 'turbine_grid', turbine_grid_points: points },
      flow_field: { air_density: 1.225, wind_shear: 0.12, ...air },
      wake: {
        model_strings: {
          velocity_model: 'gauss',
          combination_model: 'sosfs',
          deflection_model: 'gauss',
          turbulence_model: 'crespo_hernandez',
          ...models,
        },
        wake_turbulence_parameters: { crespo_hernandez: { constant: 0.5 } },
        ...wake,
      },
      farm: rest.layout ? {} : { layout_x: LAYOUT.x, layout_y: LAYOUT.y },
    },
    floris_turbine_config: {
      hub_height: 80,
      rotor_diameter: 100,
      power_thrust_table: {
        wind_speed: CURVE.speeds,
        power: CURVE.power,
        thrust_coefficient: CURVE.thrust,
        ref_air_density: 1.225,
      },
      ...turbine,
    },
    ...rest,
  };
}

describe('against FLORIS 4.3', () => {
  test.each([
    ['one point on the rotor', farm(), [1463.9357, 3329.2116, 6413.8797, 8460.2168, 10949.6186]],
    [
      'nine points, veer and thin air',
      farm({ points: 3, air: { air_density: 1.1, wind_veer: 10 } }),
      [1504.5627, 3349.7362, 5972.8569, 8139.724, 10754.4819],
    ],
    [
      'summed deficits that drift',
      farm({
        models: { combination_model: 'fls' },
        wake: { wake_deflection_parameters: { gauss: { ad: -4.5, bd: -0.01 } } },
      }),
      [1260.4179, 3468.8453, 6360.6961, 8717.5866, 10108.3183],
    ],
    [
      'the largest deficit and no added turbulence',
      farm({ models: { combination_model: 'max', turbulence_model: 'none' } }),
      [1536.6029, 3329.2116, 6413.8797, 8460.2168, 11314.7241],
    ],
  ])('%s', async (_, config, partialLoad) => {
    expectClose((await runFarm(GaussianWindFarm, config)).power, [...partialLoad, 15_000, 0, 0]);
  });
});

describe('between two measured heights', () => {
  const weather = {
    ...WEATHER,
    elevation: 1000,
    speed: byHeight({ 60: [4], 140: [8] }),
    direction: byHeight({ 60: [355], 140: [15] }),
  };
  const alone = { num_turbines: 1, layout: GRID };

  // The curve gives 180 kW for each m/s above 3.
  test.each([
    ['weighted_average', 5],
    ['average', 6],
    ['nearest', 4],
  ])('%s gives %d m/s', async (method, speed) => {
    const config = farm({ ...alone, resource_data_averaging_method: method, operational_losses: 10 });
    expectClose((await runFarm(GaussianWindFarm, config, { weather })).power, [0.9 * 180 * (speed - 3)]);
  });

  test('air is thinner at an elevation', async () => {
    // H2Integrate 0.7's calculate_air_density(1000).
    const speed = 5 * Math.cbrt(1.11352821 / 1.225);
    const config = farm({ ...alone, adjust_air_density_for_elevation: true });
    expectClose((await runFarm(GaussianWindFarm, config, { weather })).power, [180 * (speed - 3)]);
  });

  test('355° and 15° make a north wind a quarter of the way up, not a west wind', async () => {
    const config = farm({ num_turbines: 2, layout: GRID });
    const northerly = { ...weather, direction: byHeight({ 80: [0] }), speed: byHeight({ 80: [5] }) };
    const { power } = await runFarm(GaussianWindFarm, config, { weather });
    expect(power[0]).toBeLessThan(0.8 * 2 * 360);
    expectClose(power, (await runFarm(GaussianWindFarm, config, { weather: northerly })).power);
  });
});

test.each([
  [{ hub_height: 100 }, 'the wind at 80 m is used as it is'],
  [{ adjust_air_density_for_elevation: true }, 'mast.csv gives no elevation'],
])('%j gives a warning when the weather cannot serve it', async (options, message) => {
  expect((await runFarm(GaussianWindFarm, farm(options))).warnings).toEqual([
    expect.stringContaining(message),
  ]);
});

test.each([
  [{ models: { velocity_model: 'turbopark' } }, 'velocity_model'],
  [{ wake: { enable_secondary_steering: true } }, 'enable_secondary_steering is not modelled'],
  [{ air: { heterogeneous_inflow_config: { x: [] } } }, 'heterogeneous_inflow_config'],
  [{ turbine: { correct_cp_ct_for_tilt: true } }, 'correct_cp_ct_for_tilt is not modelled'],
  [{ operation_model: 'peak-shaving' }, 'operation_model'],
  [{ default_turbulence_intensity: 6 }, 'default_turbulence_intensity is 6'],
  [{ hub_height: 20 }, 'would reach the ground'],
])('%j is refused by name', async (options, message) => {
  await expect(runFarm(GaussianWindFarm, farm(options))).rejects.toThrow(message);
});

test("a turbine's curve can be in a CSV file, and the data file that FLORIS's nrel_5MW.yaml names is not read", async () => {
  const rows = CURVE.speeds.map((speed, row) => [speed, CURVE.power[row], CURVE.thrust[row]]);
  const column = {
    file: join(tempFolder({ 'curve.csv': `Wind speed,Power,Ct\n${rows.join('\n')}` }), 'curve.csv'),
  };
  const turbine = {
    power_thrust_data_file: 'unused.csv',
    power_thrust_table: {
      wind_speed: column,
      power: column,
      thrust_coefficient: column,
      ref_air_density: 1.225,
    },
  };
  const { power } = await runFarm(GaussianWindFarm, farm());
  expect((await runFarm(GaussianWindFarm, farm({ turbine }))).power).toEqual(power);
});
