import type { TNumber } from '@sinclair/typebox';
import { field, type Field } from '#core';

const byYear = { default: [0], minItems: 1 } as const;
const amount = field.number('A cost');

/** HOPP prices a technology from `system_costs`. The rest feeds its own finance, which H2Integrate drops. */
export const finModelSchema = field.object(
  'Operating costs',
  {
    system_costs: field.object(
      'Only the first value of each list counts',
      {
        om_fixed: field.list('For the whole technology', amount, { units: 'USD/year', ...byYear }),
        om_capacity: field.list('Unless cost_info has it', amount, { units: 'USD/(kW*year)', ...byYear }),
        om_production: field.list('Unless cost_info has it', amount, { units: 'USD/(MW*h)', ...byYear }),
        om_batt_variable_cost: field.list('It steers the simple dispatch, and is not paid', amount, {
          units: 'USD/(MW*h)',
          ...byYear,
        }),
      },
      {
        default: {},
        ignored: [
          'om_batt_fixed_cost',
          'om_batt_capacity_cost',
          'om_batt_replacement_cost',
          'om_batt_nameplate',
          'om_replacement_cost_escal',
          'total_installed_cost',
        ],
      },
    ),
  },
  {
    default: {},
    ignored: [
      'name',
      'battery_system',
      'system_use_lifetime_output',
      'financial_parameters',
      'cp_capacity_credit_percent',
      'degradation',
      'revenue',
    ],
  },
);

function rate(description: string, units: string): Field<TNumber, { optional: true }> {
  return field.number(description, { units, minimum: 0, optional: true });
}

const OTHERS = ['tower', 'trough', 'wave', 'tidal', 'generic', 'hybrid'];

/** The defaults are those of HOPP 3.4. */
export const costInfoSchema = field.object(
  'Prices',
  {
    wind_installed_cost_mw: field.number('Capital cost', { units: 'USD/MW', minimum: 0, default: 1_454_000 }),
    solar_installed_cost_mw: field.number('Capital cost, by DC rating', {
      units: 'USD/MW',
      minimum: 0,
      default: 960_000,
    }),
    storage_installed_cost_mw: field.number('Capital cost', {
      units: 'USD/MW',
      minimum: 0,
      default: 291_000,
    }),
    storage_installed_cost_mwh: field.number('Capital cost', {
      units: 'USD/(MW*h)',
      minimum: 0,
      default: 335_000,
    }),
    wind_om_per_kw: rate('Fixed operating cost', 'USD/(kW*year)'),
    pv_om_per_kw: rate('Fixed operating cost', 'USD/(kW*year)'),
    battery_om_per_kw: rate('Fixed operating cost', 'USD/(kW*year)'),
    battery_om_per_kwh: rate('Fixed operating cost', 'USD/(kW*h*year)'),
    wind_om_per_mwh: rate('Cost of generation, curtailed or not', 'USD/(MW*h)'),
    pv_om_per_mwh: rate('Cost of generation, curtailed or not', 'USD/(MW*h)'),
    battery_om_per_mwh: rate('Cost of discharge', 'USD/(MW*h)'),
    atb_costs: field.choice('Must be false: give the prices themselves', [false], { optional: true }),
  },
  {
    default: {},
    ignored: [
      'bos_cost_source',
      'scenario',
      'atb_year',
      'atb_scenario',
      'modify_costs',
      'cost_reductions',
      'wind_bos_cost_mw',
      'solar_bos_cost_mw',
      'storage_bos_cost_mw',
      'storage_bos_cost_mwh',
      ...OTHERS.flatMap((name) => [`${name}_om_per_kw`, `${name}_om_per_mwh`]),
    ],
  },
);
