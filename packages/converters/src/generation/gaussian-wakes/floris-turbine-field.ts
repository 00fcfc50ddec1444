import { field } from '#core';
import { curveColumnField } from '../wind/turbines/curve-fields.js';

/** FLORIS's other operation models act only on set points, which a study cannot give. */
export const OPERATION_MODELS = ['cosine-loss', 'simple'] as const;

export const florisTurbineField = field.object(
  'A FLORIS v4 turbine file',
  {
    hub_height: field.number('Hub height above the ground', { units: 'm', exclusiveMinimum: 0 }),
    rotor_diameter: field.number('Rotor diameter', { units: 'm', exclusiveMinimum: 0 }),
    power_thrust_table: field.object(
      'The power and thrust curves',
      {
        wind_speed: field.anyOf(
          'Wind speeds',
          [field.list('A list', field.number('Speed', { minimum: 0 })), curveColumnField],
          { units: 'm/s' },
        ),
        power: field.anyOf(
          'Power at each speed',
          [field.list('A list', field.number('Power', { minimum: 0 })), curveColumnField],
          { units: 'kW' },
        ),
        thrust_coefficient: field.anyOf('Thrust coefficient at each speed', [
          field.list('A list', field.number('Coefficient', { minimum: 0 })),
          curveColumnField,
        ]),
        ref_air_density: field.number('The air density for which the power holds', {
          units: 'kg/m**3',
          exclusiveMinimum: 0,
        }),
      },
      {
        // These act only on a turbine that is yawed, tilted or under a set point.
        ignored: [
          'ref_tilt',
          'cosine_loss_exponent_yaw',
          'cosine_loss_exponent_tilt',
          'helix_a',
          'helix_power_b',
          'helix_power_c',
          'helix_thrust_b',
          'helix_thrust_c',
          'peak_shaving_fraction',
          'peak_shaving_TI_threshold',
          'controller_dependent_turbine_parameters',
        ],
        refused: { power_thrust_data_file: 'Give one table of wind_speed, power and thrust_coefficient.' },
      },
    ),
    correct_cp_ct_for_tilt: field.boolean('Must be false', { default: false }),
    multi_dimensional_cp_ct: field.boolean('Must be false', { default: false }),
  },
  // FLORIS reads the tilt table and the data file only when one of the two switches above is on.
  { ignored: ['turbine_type', 'TSR', 'operation_model', 'floating_tilt_table', 'power_thrust_data_file'] },
);
