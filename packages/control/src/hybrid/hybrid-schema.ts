import { cacheFields, costYearField } from '#converters';
import { field, type Config } from '#core';
import { batterySchema, dispatchSchema } from './battery-schema.js';
import { costInfoSchema } from './cost-schema.js';
import { pvSchema } from './pv-schema.js';
import { siteSchema } from './site-schema.js';
import { windSchema } from './wind-schema.js';

const grid = field.object(
  'The connection',
  {
    interconnect_kw: field.number('The most that it carries', { units: 'kW', exclusiveMinimum: 0 }),
    ppa_price: field.anyOf(
      'The price for the simple dispatch. Of a list only the first value counts',
      [field.number('A price'), field.list('Prices', field.number('A price'), { minItems: 1 })],
      { units: 'USD/(kW*h)', default: 0.001 },
    ),
  },
  { ignored: ['name', 'fin_model'] },
);

const OTHERS = ['wave', 'tidal', 'generic', 'tower', 'trough'];

const technologies = field.object(
  'The parts of the plant',
  { wind: windSchema, pv: pvSchema, battery: batterySchema, grid },
  {
    refused: Object.fromEntries(
      OTHERS.map((name) => [name, 'Only wind, pv, battery and grid are modelled.']),
    ),
  },
);

const hoppConfig = field.object(
  'The plant in HOPP’s format',
  {
    site: siteSchema,
    technologies,
    config: field.object(
      'Dispatch and prices',
      { dispatch_options: dispatchSchema, cost_info: costInfoSchema },
      { default: {}, ignored: ['simulation_options'] },
    ),
  },
  { ignored: ['name'] },
);

export const hybridSchema = field.object(
  'Wind, PV and a battery behind one grid connection, with their costs.',
  {
    hopp_config: hoppConfig,
    electrolyzer_rating: field.number('A constant load, in place of desired_schedule', {
      units: 'MW',
      minimum: 0,
      optional: true,
    }),
    max_unmet: field.number('The share of desired_schedule that may go unmet without raising a check', {
      minimum: 0,
      maximum: 1,
      optional: true,
    }),
    cost_year: costYearField,
    ...cacheFields,
  },
);

export type HoppConfig = Config<typeof hoppConfig>;
export type HoppSite = Config<typeof siteSchema>;
export type HoppWind = Config<typeof windSchema>;
export type HoppPv = Config<typeof pvSchema>;
