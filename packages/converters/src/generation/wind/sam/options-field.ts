import { field } from '#core';
import { adjustmentsField, SWITCH } from '../../../base/sam-adjustments.js';
import { curveColumnField } from '../turbines/curve-fields.js';
import { lossFields, PERCENT } from './losses.js';

const optional = true;

const Turbine = field.object(
  'The turbine. Hub height and rotor diameter are parameters of the model itself',
  {
    wind_resource_shear: field.number("Exponent of the wind's power law in height. SAM's default: 0.14", {
      minimum: 0,
      maximum: 1,
      optional,
    }),
    wind_turbine_powercurve_windspeeds: field.anyOf(
      'Wind speeds of the power curve',
      [field.list('A list', field.number('Speed', { minimum: 0 })), curveColumnField],
      { units: 'm/s', optional },
    ),
    wind_turbine_powercurve_powerout: field.anyOf(
      'Power at each speed',
      [field.list('A list', field.number('Power')), curveColumnField],
      { units: 'kW', optional },
    ),
    wind_turbine_ct_curve: field.anyOf(
      'Thrust coefficient at each speed. Default: derived from the power',
      [field.list('A list', field.number('Coefficient', { minimum: 0 })), curveColumnField],
      { optional },
    ),
    wind_turbine_hub_ht: field.number('Replaced by hub_height, with a warning if they differ', {
      units: 'm',
      optional,
    }),
  },
  {
    default: {},
    ignored: ['wind_turbine_max_cp'],
    refused: {
      wind_turbine_rotor_diameter: 'Set rotor_diameter instead.',
      hub_height: "Set the model's own hub_height instead.",
    },
  },
);

const Farm = field.object(
  'Wakes and coordinates',
  {
    wind_farm_wake_model: field.choice(
      "Simple (0, SAM's default), Park (1), eddy viscosity (2) or constant loss (3)",
      [0, 1, 2, 3],
      { optional },
    ),
    wind_resource_turbulence_coeff: field.number(
      "Ambient turbulence intensity as a fraction. SAM's default: 0.1",
      { minimum: 0, maximum: 1, optional },
    ),
    park_wake_decay_constant: field.number("Growth of a Park wake's radius with distance", {
      minimum: 0,
      maximum: 1,
      default: 0.07,
    }),
    wake_loss_multiplier: field.number('Scales the computed wake loss', { minimum: 0, optional }),
    wind_farm_xCoordinates: field.list('Used when there is no layout', field.number('East'), {
      units: 'm',
      optional,
    }),
    wind_farm_yCoordinates: field.list('Used when there is no layout', field.number('North'), {
      units: 'm',
      optional,
    }),
  },
  { default: {}, ignored: ['system_capacity', 'max_turbine_override'] },
);

const Losses = field.object(
  'Losses. They multiply',
  {
    ...lossFields,
    wake_int_loss: field.number("Loss to the farm's own wakes, for wake model 3 only", PERCENT),
    en_low_temp_cutoff: field.choice('Whether the farm stops in the cold', SWITCH, { default: 0 }),
    low_temp_cutoff: field.number('It stops below this temperature at hub height', {
      units: 'degC',
      optional,
    }),
    en_icing_cutoff: field.choice('Must be off: use env_icing_loss', SWITCH, { default: 0 }),
  },
  { default: {}, ignored: ['icing_cutoff_temp', 'icing_cutoff_rh', 'icing_persistence_timesteps'] },
);

const Resource = field.object(
  'The kind of wind data',
  { wind_resource_model_choice: field.choice('Must be 0, a time series', [0, 1, 2], { default: 0 }) },
  {
    default: {},
    ignored: [
      'weibull_k_factor',
      'weibull_reference_height',
      'weibull_wind_speed',
      'wind_resource_distribution',
      'wind_resource_data',
    ],
    refused: { wind_resource_filename: "Name the file in the site's wind resource instead." },
  },
);

const Lifetime = field.object(
  'Output by year of life',
  {
    system_use_lifetime_output: field.choice('Whether ac_degradation lowers the yearly outputs', SWITCH, {
      default: 0,
    }),
    ac_degradation: field.list(
      'One value, lost each year from the second, or each year’s loss against new',
      field.number('A loss', { units: 'percent', maximum: 100 }),
      { optional: true },
    ),
  },
  { default: {}, ignored: ['analysis_period'] },
);

/** The inputs of PySAM's `Windpower` module, by group. */
export const samOptionsField = field.object(
  "Inputs of SAM's wind model, by PySAM's names",
  { Turbine, Farm, Losses, AdjustmentFactors: adjustmentsField, Resource, Lifetime },
  { default: {}, ignored: ['Uncertainty', 'HybridCosts'] },
);
