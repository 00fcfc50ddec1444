import { field } from '#core';

/** The `commodity_rate_units` of a battery. */
export const powerUnitsField = field.choice('The units of its power', ['W', 'kW', 'MW', 'GW', 'TW'], {
  default: 'kW',
});
