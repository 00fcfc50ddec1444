import { commodityFields, seriesField } from '#converters';
import { chargeLimitFields, dischargeRateFields, storageSizeFields } from '#converters/storage/generic';
import { field } from '#core';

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

export const interfaceLimitField = seriesField(
  'The most that can reach the demand, in commodity_rate_units. A list as long as n_control_window repeats',
  { optional: true },
);

/** H2Integrate's keys that change nothing in any controller. */
export const IDLE_KEYS = ['round_digits', 'time_duration'];
