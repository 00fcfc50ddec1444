import { field, type Config, type Reject } from '#core';
import { sizingFields } from '../../base/sizing-fields.js';
import { balanceSynloop, type SynloopBalance } from './synloop-balance.js';

const FRACTION = { minimum: 0, maximum: 1 } as const;
const FEED_FRACTION = { exclusiveMinimum: 0, exclusiveMaximum: 1 } as const;
const RAMP = { exclusiveMinimum: 0, maximum: 1, default: 1 } as const;
const HOURS = { units: 'h', exclusiveMinimum: 0, optional: true } as const;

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
    purge_gas_t: field.number('Temperature of the purge', {
      units: 'degC',
      exclusiveMinimum: -273.15,
      default: 7.5,
    }),
    purge_gas_p: field.number('Pressure of the purge', { units: 'bar', minimum: 0, default: 275 }),
    turndown_ratio: field.number('The share of its capacity below which it stops', {
      ...FRACTION,
      default: 0,
    }),
    ramp_up_rate_fraction: field.number(
      'The greatest rise in an hour, over its capacity. 1 is no limit',
      RAMP,
    ),
    ramp_down_rate_fraction: field.number(
      'The greatest fall in an hour, over its capacity. 1 is no limit',
      RAMP,
    ),
    ride_through_falls: field.boolean(
      'Whether it runs on through a steeper fall, by winding down ahead of it',
      { default: false },
    ),
    include_cold_start: field.boolean('Whether a long stop delays production', { default: false }),
    off_hours_cold_start: field.number('The shortest such stop', HOURS),
    cold_start_delay_hours: field.number('The delay after it', HOURS),
    include_warm_start: field.boolean('Whether a shorter stop delays production', { default: false }),
    off_hours_warm_start: field.number('The shortest such stop', HOURS),
    warm_start_delay_hours: field.number('The delay after it', HOURS),
  },
  { ignored: ['capacity_factor', 'feed_gas_t', 'feed_gas_p'] },
);

/** The balance that a config gives. It refuses a feed that cannot make the product. */
export function checkedBalance(
  config: Config<typeof synloopSchema>,
  reject: Reject,
  warn: (message: string) => void,
): SynloopBalance {
  const balance = balanceSynloop({
    feed: {
      mass: config.feed_gas_mass_ratio,
      hydrogen: config.feed_gas_x_h2,
      nitrogen: config.feed_gas_x_n2,
    },
    purge: {
      mass: config.purge_gas_mass_ratio,
      hydrogen: config.purge_gas_x_h2,
      nitrogen: config.purge_gas_x_n2,
      argon: config.purge_gas_x_ar,
      ammonia: config.purge_gas_x_nh3,
    },
    electricity: config.energy_demand,
    heat: config.heat_output,
  });
  const { hydrogen, nitrogen, purgeShare, heatRecovered } = balance;
  if (purgeShare < 0) {
    const given = `${hydrogen.toFixed(4)} kg of hydrogen and ${nitrogen.toFixed(4)} kg of nitrogen`;
    reject('feed_gas_mass_ratio', `gives ${given}, but a kg of ammonia holds 0.1776 and 0.8224.`);
  }
  if (purgeShare < 1)
    warn(`the feed gas leaves room for ${(100 * purgeShare).toFixed(0)}% of purge_gas_mass_ratio.`);
  if (heatRecovered < config.heat_output)
    warn(`heat_output is cut to the ${heatRecovered.toFixed(3)} kWh/kg that the loop releases.`);
  return balance;
}
