import { interfaceLimitField, storeFields, unmetFields } from '#control/parts';
import { seriesField } from '#converters';
import { field } from '#core';

/** What every storage controller is told. */
export const storageControlFields = {
  ...storeFields,
  ...unmetFields,
  demand_profile: seriesField('The demand, in commodity_rate_units, unless it is connected or set', {
    default: 0,
  }),
  system_commodity_interface_limit: interfaceLimitField,
  n_control_window: field.integer('The steps that are dispatched at a time. Default: those of 24 hours', {
    minimum: 1,
    optional: true,
  }),
  n_control_window_hours: field.number('The same, as a time', {
    units: 'h',
    exclusiveMinimum: 0,
    optional: true,
  }),
  tech_name: field.text('If given, it must be the name of the technology', { optional: true }),
};

/** H2Integrate's keys that only optimized dispatch reads. */
export const OPTIMIZER_KEYS = [
  'cost_per_charge',
  'cost_per_discharge',
  'cost_per_production',
  'commodity_met_value',
  'time_weighting_factor',
  'n_horizon_window',
];
