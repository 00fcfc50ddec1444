import { commodityFields, seriesField } from '#converters';
import { chargeLimitFields, dischargeRateFields, storageSizeFields } from '#converters/storage/generic';
import { field } from '#core';
import { unmetFields } from './load-part.js';

const efficiency = { units: 'unitless', exclusiveMinimum: 0, maximum: 1, optional: true } as const;

/** A store's commodity, sizes, limits and efficiencies. */
export const storeFields = {
  ...commodityFields,
  ...storageSizeFields,
  ...dischargeRateFields,
  ...chargeLimitFields,
  charge_efficiency: field.number('The share of the charge that reaches the stock', efficiency),
  discharge_efficiency: field.number('The share of what leaves the stock that is delivered', efficiency),
  round_trip_efficiency: field.number('In place of those two: each is then its square root', efficiency),
  degradation: field.number(
    "The share of its capacity that it loses each year. Default: 0, or its cells' own ageing",
    {
      units: 'unitless',
      minimum: 0,
      exclusiveMaximum: 1,
      optional: true,
    },
  ),
};

/** What every storage controller is told. */
export const storageControlFields = {
  ...storeFields,
  ...unmetFields,
  demand_profile: seriesField('The demand, in commodity_rate_units, unless it is connected or set', {
    default: 0,
  }),
  system_commodity_interface_limit: seriesField(
    'The most that can reach the demand, in commodity_rate_units. A list as long as n_control_window repeats',
    { optional: true },
  ),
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

/** H2Integrate's keys that change nothing in any controller. */
export const IDLE_KEYS = ['round_digits', 'time_duration'];

/** H2Integrate's keys that only optimized dispatch reads. */
export const OPTIMIZER_KEYS = [
  'cost_per_charge',
  'cost_per_discharge',
  'cost_per_production',
  'commodity_met_value',
  'time_weighting_factor',
  'n_horizon_window',
];
