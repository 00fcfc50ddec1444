import { field } from '#core';
import { sizingFields } from '../../base/sizing-fields.js';

const FRACTION = { minimum: 0, maximum: 1 } as const;
const FEED_FRACTION = { exclusiveMinimum: 0, exclusiveMaximum: 1 } as const;
const DYNAMICS = 'The loop follows its feeds at once: turndown, ramps and start-up delays are not modelled.';

/** The fields that the loop and its cost model share. */
export const catalystFields = {
  catalyst_consumption_rate: field.number('Catalyst used up, in kg per kg of ammonia', { minimum: 0 }),
  catalyst_replacement_interval: field.number('The time between changes of catalyst', {
    units: 'year',
    exclusiveMinimum: 0,
  }),
};

export const synloopSchema = field.object(
  'A Haber-Bosch synthesis loop, limited in each step by its scarcest feed or its capacity.',
  {
    ...sizingFields,
    ...catalystFields,
    production_capacity: field.number('Ammonia at full load, in normal mode', {
      units: 'kg/h',
      exclusiveMinimum: 0,
    }),
    energy_demand: field.number('Electricity per kg of ammonia', { units: 'kW*h/kg', exclusiveMinimum: 0 }),
    heat_output: field.number('Heat recovered per kg of ammonia', { units: 'kW*h/kg', minimum: 0 }),
    feed_gas_mass_ratio: field.number('Make-up gas, in kg per kg of ammonia', { minimum: 1 }),
    feed_gas_x_h2: field.number('Mole fraction of hydrogen in the make-up gas', FEED_FRACTION),
    feed_gas_x_n2: field.number('Mole fraction of nitrogen in the make-up gas', FEED_FRACTION),
    purge_gas_mass_ratio: field.number('Purge gas, in kg per kg of ammonia', { minimum: 0 }),
    purge_gas_x_h2: field.number('Mole fraction of hydrogen in the purge', FRACTION),
    purge_gas_x_n2: field.number('Mole fraction of nitrogen in the purge', FRACTION),
    purge_gas_x_ar: field.number('Mole fraction of argon in the purge', FRACTION),
    purge_gas_x_nh3: field.number('Mole fraction of ammonia in the purge', FRACTION),
  },
  {
    ignored: ['capacity_factor', 'feed_gas_t', 'feed_gas_p', 'purge_gas_t', 'purge_gas_p'],
    refused: Object.fromEntries(
      [
        'turndown_ratio',
        'ramp_up_rate_fraction',
        'ramp_down_rate_fraction',
        'include_cold_start',
        'off_hours_cold_start',
        'cold_start_delay_hours',
        'include_warm_start',
        'off_hours_warm_start',
        'warm_start_delay_hours',
      ].map((key) => [key, DYNAMICS]),
    ),
  },
);
