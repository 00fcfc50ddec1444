import type { Config, Reject } from '#core';
import type { CurveColumnReader } from '../wind/turbines/curve-fields.js';
import { curveFault } from '../wind/turbines/power-curve.js';
import type { GaussianFarmSpec } from './farm-spec.js';
import type { florisTurbineField } from './floris-turbine-field.js';
import type { florisWakeField } from './floris-wake-field.js';

const COMBINATIONS = { sosfs: 'squares', fls: 'sum', max: 'largest' } as const;
const CURVE_KEYS = { speeds: 'wind_speed', power: 'power', thrust: 'thrust_coefficient' } as const;
const WAKE_SWITCHES = [
  'enable_secondary_steering',
  'enable_yaw_added_recovery',
  'enable_transverse_velocities',
  'enable_active_wake_mixing',
] as const;
const TURBINE_SWITCHES = ['correct_cp_ct_for_tilt', 'multi_dimensional_cp_ct'] as const;
const NOT_MODELLED = 'is not modelled. Set it to false.';

/** The farm that a FLORIS input file and turbine file describe. A fault goes to the `reject` of its file. */
export function florisFarm(
  { solver, flow_field: air, wake, farm }: Config<typeof florisWakeField>,
  turbine: Config<typeof florisTurbineField>,
  reject: { readonly wake: Reject; readonly turbine: Reject },
  read: CurveColumnReader,
): Omit<GaussianFarmSpec, 'layout' | 'turbulence'> {
  for (const key of WAKE_SWITCHES) if (wake[key]) reject.wake(['wake', key], NOT_MODELLED);
  for (const key of TURBINE_SWITCHES) if (turbine[key]) reject.turbine([key], NOT_MODELLED);
  if (new Set(farm.turbine_type.map((type) => JSON.stringify(type))).size > 1)
    reject.wake(['farm', 'turbine_type'], 'lists several turbines, but a farm has one kind.');
  const height = air.reference_wind_height;
  if (height <= 0 && height !== -1)
    reject.wake(
      ['flow_field', 'reference_wind_height'],
      `is ${height}, but must be above 0, or -1 for the hub.`,
    );

  const table = turbine.power_thrust_table;
  const curve = {
    speeds: read(table.wind_speed, 'speeds'),
    power: read(table.power, 'power'),
    thrust: read(table.thrust_coefficient, 'thrust'),
  };
  const fault = curveFault(curve);
  if (fault) reject.turbine(['power_thrust_table', CURVE_KEYS[fault[0]]], fault[1]);

  const models = wake.model_strings;
  const { ad, bd } =
    models.deflection_model === 'none'
      ? { ad: 0, bd: 0 }
      : wake.wake_deflection_parameters[models.deflection_model];
  return {
    curve,
    rotorDiameter: turbine.rotor_diameter,
    hubHeight: turbine.hub_height,
    densityRatio: air.air_density / table.ref_air_density,
    shear: air.wind_shear,
    referenceHeight: height === -1 ? undefined : height,
    veer: air.wind_veer,
    gridPoints: solver.turbine_grid_points,
    deficit: wake.wake_velocity_parameters.gauss,
    addedTurbulence:
      models.turbulence_model === 'none' ? undefined : wake.wake_turbulence_parameters.crespo_hernandez,
    drift: { offset: ad, slope: bd },
    combination: COMBINATIONS[models.combination_model],
  };
}
