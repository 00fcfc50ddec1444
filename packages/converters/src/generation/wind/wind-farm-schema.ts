import { field } from '#core';
import { cacheFields } from '../../cache/cache-fields.js';
import { windAgeingFields } from './farm-ageing.js';
import { layoutField } from './layout-field.js';
import { samOptionsField } from './sam/options-field.js';
import { powerCurveField } from './turbines/curve-fields.js';
import { SAM_TURBINES, type SamConfigName } from './sam/settings.js';

export const windFarmSchema = field.object(
  "A wind farm, by the method of NREL's System Advisor Model (SAM)",
  {
    num_turbines: field.integer('Number of turbines', { minimum: 0 }),
    turbine_rating_kw: field.number('Rating of one turbine. A given power curve takes its place', {
      units: 'kW',
      minimum: 0,
    }),
    rotor_diameter: field.number('Rotor diameter', { units: 'm', exclusiveMinimum: 0 }),
    hub_height: field.number('Hub height above the ground', { units: 'm', exclusiveMinimum: 0 }),
    layout: layoutField,
    power_curve: powerCurveField,
    create_model_from: field.choice(
      "Whether SAM's defaults, its losses included, fill in pysam_options",
      ['default', 'new'],
      { default: 'new' },
    ),
    config_name: field.choice("SAM's default configuration", Object.keys(SAM_TURBINES) as SamConfigName[], {
      default: 'WindPowerSingleOwner',
    }),
    pysam_options: samOptionsField,
    run_recalculate_power_curve: field.boolean('Derive the power curve from the rating and rotor', {
      default: true,
    }),
    powercurve_calc_config: field.object(
      'The design of a derived power curve',
      {
        wind_default_max_cp: field.number('Best power coefficient', {
          exclusiveMinimum: 0,
          maximum: 0.593,
          default: 0.45,
        }),
        wind_default_max_tip_speed: field.number('Highest tip speed', {
          units: 'm/s',
          exclusiveMinimum: 0,
          default: 60,
        }),
        wind_default_max_tip_speed_ratio: field.number(
          'Tip speed over wind speed at the best power coefficient',
          { exclusiveMinimum: 0, default: 8 },
        ),
        wind_default_cut_in_speed: field.number('Cut-in wind speed', {
          units: 'm/s',
          minimum: 0,
          default: 4,
        }),
        wind_default_cut_out_speed: field.number('Cut-out wind speed', {
          units: 'm/s',
          exclusiveMinimum: 0,
          default: 25,
        }),
        wind_default_drive_train: field.choice(
          'Three-stage geared (0), single-stage (1), multi-generator (2) or direct drive (3)',
          [0, 1, 2, 3],
          { default: 0 },
        ),
      },
      // PySAM ignores the elevation too: the weather gives the air density.
      { default: {}, ignored: ['elevation'] },
    ),
    ...windAgeingFields,
    round_weather: field.boolean('Round the weather before use, as H2Integrate does', { default: true }),
    mend_wake_turbulence: field.boolean(
      "Whether the turbulence that a turbine adds stops at zero in wake model 0, and has the ambient's units in model 2",
      { default: false },
    ),
    ...cacheFields,
  },
);
