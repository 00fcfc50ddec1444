import { describe, expect, test } from '@jest/globals';
import { AtbWindCost, WindFarm } from 'plantwright/converters';
import { byHeight, CURVE, expectClose, GRID, LAYOUT, runFarm, WEATHER } from './support.js';

function farm({ Farm, ...groups } = {}, rest = {}) {
  return {
    num_turbines: 6,
    turbine_rating_kw: 2500,
    rotor_diameter: 100,
    hub_height: 80,
    create_model_from: 'default',
    run_recalculate_power_curve: false,
    pysam_options: {
      ...groups,
      Farm: { wind_farm_xCoordinates: LAYOUT.x, wind_farm_yCoordinates: LAYOUT.y, ...Farm },
    },
    ...rest,
  };
}

const Turbine = {
  wind_turbine_powercurve_windspeeds: CURVE.speeds,
  wind_turbine_powercurve_powerout: CURVE.power,
  wind_turbine_ct_curve: CURVE.thrust,
};
const SIMPLE = [1169.9619, 3045.1836, 5956.9693, 9441.3273, 11434.1432, 12516.7008, 0, 0];

describe('against PySAM 7.1.1', () => {
  test.each([
    ['simple wakes', farm(), SIMPLE.slice(0, 5)],
    [
      'Park wakes',
      farm({ Farm: { wind_farm_wake_model: 1 } }),
      [1086.7325, 3105.7075, 5899.2084, 9715.8074, 11109.8279],
    ],
    [
      'eddy-viscosity wakes',
      farm({ Farm: { wind_farm_wake_model: 2 } }),
      [1104.138, 2877.7432, 5734.4203, 8965.5314, 11065.7155],
    ],
    ['a thrust curve', farm({ Turbine }), [1754.2634, 3185.2171, 5442.2389, 8154.8803, 10371.1409]],
    [
      'a derived power curve',
      farm({}, { run_recalculate_power_curve: true }),
      [1234.6532, 2995.1926, 5883.4046, 8675.8988, 10592.2534],
    ],
    [
      'shear and a wake loss multiplier',
      farm(
        { Farm: { wake_loss_multiplier: 1.5 }, Turbine: { wind_resource_shear: 0.2 } },
        { hub_height: 110 },
      ),
      [1360.3683, 3411.0651, 6992.4049, 10447.0339, 12060.7425],
    ],
  ])('%s', async (_, config, partialLoad) => {
    expectClose((await runFarm(WindFarm, config)).power, [...partialLoad, 12516.7008, 0, 0]);
  });

  test('a constant wake loss', async () => {
    const { power } = await runFarm(
      WindFarm,
      farm({ Farm: { wind_farm_wake_model: 3 }, Losses: { wake_int_loss: 7 } }),
    );
    expectClose(power, [1396.8638, 3299.3185, 5855.5242, 9968.4412, 11227.2129, 11640.5318, 0, 0]);
  });
});

test('a new model has only the losses that it is given', async () => {
  const options = {
    Turbine: { ...Turbine, wind_resource_shear: 0.14 },
    Farm: { wind_farm_wake_model: 1 },
    Losses: { elec_eff_loss: 10, avail_grid_loss: 20 },
  };
  const { power } = await runFarm(WindFarm, farm(options, { create_model_from: 'new' }));
  expect(power[5]).toBeCloseTo(15_000 * 0.9 * 0.8);
});

test('adjustments multiply, periods hold whole hours, and the farm stops in the cold', async () => {
  const AdjustmentFactors = {
    adjust_constant: 10,
    adjust_en_timeindex: 1,
    adjust_timeindex: [50, 0, 0, 0, 0, 0, 0, 0],
    adjust_en_periods: 1,
    adjust_periods: [[1, 1, 20]],
  };
  const config = farm({ AdjustmentFactors, Losses: { en_low_temp_cutoff: 1, low_temp_cutoff: 0 } });
  const { power } = await runFarm(WindFarm, config, { stepSeconds: 1800 });
  expectClose(
    power,
    [0.45, 0, 0.72, 0.72, 0.9, 0.9, 0, 0].map((share, step) => share * SIMPLE[step]),
  );
});

test('monthly adjustments follow the calendar', async () => {
  const AdjustmentFactors = { adjust_en_timeindex: 1, adjust_timeindex: [10, 50, ...Array(10).fill(0)] };
  const { power } = await runFarm(WindFarm, farm({ AdjustmentFactors }), { stepSeconds: 15 * 86_400 });
  expectClose(
    power,
    [0.9, 0.9, 0.9, 0.5, 1, 1, 1, 1].map((share, step) => share * SIMPLE[step]),
  );
});

test('totals follow the length of a step', async () => {
  const { problem } = await runFarm(WindFarm, farm(), { stepSeconds: 900 });
  const energy = SIMPLE.reduce((total, kW) => total + kW / 4, 0);
  expect(problem.getVal('total_electricity_produced')).toBeCloseTo(energy);
  expect(problem.getVal('annual_electricity_produced')[0] / 4380).toBeCloseTo(energy);
});

test.each([
  [{ num_turbines: 3.6, wind_turbine_rating: 3000 }, 12_000],
  [{ num_turbines: 0 }, 0],
])('cost follows the inputs %j', async (inputs, kW) => {
  const cost = new AtbWindCost({ capex_per_kW: 1500, opex_per_kW_per_year: 45, cost_year: 2019 });
  const config = farm({}, { pysam_options: {}, layout: GRID, run_recalculate_power_curve: true });
  const { problem } = await runFarm(WindFarm, config, { inputs, cost });
  expect([problem.getVal('CapEx'), problem.getVal('OpEx')]).toEqual([1500 * kW, 45 * kW]);
});

test('measurements are rounded as H2Integrate rounds them', async () => {
  const weather = { ...WEATHER, direction: byHeight({ 80: [268.04, 3.05, 47.5, 181, 92, 225, 10, 10] }) };
  expectClose((await runFarm(WindFarm, farm(), { weather })).power, SIMPLE);
});

test.each([
  [farm({}, { turbine_rating_kw: 6000 }), 'The turbine rating has no effect'],
  [farm({ Turbine }, { run_recalculate_power_curve: true }), 'A derived power curve replaces'],
  [farm({}, { layout: GRID }), 'layout replaces the coordinates'],
  [farm({ Losses: { wake_int_loss: 5 } }), 'wake_int_loss applies only'],
  [farm({ Turbine: { wind_turbine_hub_ht: 90 } }), 'replaces wind_turbine_hub_ht'],
  [farm({ Farm: { wind_resource_turbulence_coeff: 0 } }), 'gives no wakes'],
  [farm({}, { rotor_diameter: 170 }), 'would reach the ground'],
])('an option that would mislead gives a warning (%#)', async (config, message) => {
  expect((await runFarm(WindFarm, config)).warnings).toEqual([expect.stringContaining(message)]);
});

test.each([
  [farm({ Resource: { wind_resource_model_choice: 1 } }), 'wind_resource_model_choice must be 0'],
  [farm({ Losses: { en_icing_cutoff: 1 } }), 'en_icing_cutoff is not modelled'],
  [farm({ Losses: { avail_bop_los: 1 } }), 'avail_bop_loss'],
  [farm({ Farm: { wind_resource_turbulence_coeff: 10 } }), 'wind_resource_turbulence_coeff is 10'],
  [farm({}, { create_model_from: 'new' }), 'wind_farm_wake_model is missing'],
  [
    farm({ Turbine: { ...Turbine, wind_turbine_ct_curve: [1] } }),
    'wind_turbine_ct_curve has 1 values, but there are 5',
  ],
  [farm({ Turbine: { ...Turbine, wind_turbine_powercurve_windspeeds: [0, 8, 3, 12, 25] } }), '3 follows 8'],
  [farm({}, { num_turbines: 7 }), 'places 6 turbines, but num_turbines is 7'],
  [farm({}, { pysam_options: {} }), 'layout is missing'],
  [
    farm({ Farm: { wind_farm_xCoordinates: [0, 5], wind_farm_yCoordinates: [0, 0] } }, { num_turbines: 2 }),
    'two turbines 5 m apart',
  ],
  [farm({}, { hub_height: 120 }), 'nearest wind speed in mast.csv is at 80 m'],
  [
    farm({ AdjustmentFactors: { adjust_en_timeindex: 1, adjust_timeindex: [1, 2] } }),
    'adjust_timeindex has 2 values',
  ],
])('bad input is an error (%#)', async (config, message) => {
  await expect(runFarm(WindFarm, config)).rejects.toThrow(message);
});
