import { timezoneField } from '#converters';
import { field } from '#core';
import { MAX_STEPS } from '#data';
import { financeSchema } from './finance-schema.js';
import { resiliencySchema } from './resiliency-schema.js';
import { systemControlSchema } from './system-control-schema.js';

const siteSchema = field.object('A place with its weather and other resources', {
  latitude: field.number('Latitude, north positive', { units: 'deg', minimum: -90, maximum: 90 }),
  longitude: field.number('Longitude, east positive', { units: 'deg', minimum: -180, maximum: 180 }),
  elevation: field.number('Height above sea level', { units: 'm', optional: true }),
  resources: field.map(
    'The resources, by names of your choice',
    field.object('A resource', {
      resource_model: field.text('The name of the model'),
      resource_parameters: field.map('Its parameters', field.unchecked('A parameter'), { default: {} }),
    }),
    { default: {} },
  ),
});

const simulationSchema = field.object(
  'The time grid',
  {
    dt: field.number('The length of a step', { units: 's', exclusiveMinimum: 0, default: 3600 }),
    n_timesteps: field.integer('The number of steps', { minimum: 1, maximum: MAX_STEPS, default: 8760 }),
    start_time: field.text('A time in the first step, as MM/DD hh:mm:ss or MM/DD/YYYY hh:mm:ss', {
      optional: true,
    }),
    timezone: timezoneField("The plant's clock"),
    year: field.integer('The year in which the period begins, which gives its days their weekdays', {
      minimum: 1900,
      maximum: 2200,
      optional: true,
    }),
    shift_weather: field.boolean(
      'Whether to shift weather files to that clock. Default: yes, if timezone is given and is not 0',
      { optional: true },
    ),
  },
  { default: {} },
);

const name = field.text('A name');
const nameOrPair = field.anyOf('A name, or a pair of names', [
  name,
  field.list('A pair', name, { minItems: 2, maxItems: 2 }),
]);
const siteConnections = field.list(
  'Each is [site.resource, technology, variable] or [site, technology, coordinate]. The last may be [output, input]',
  field.list('A connection', nameOrPair, { minItems: 3, maxItems: 3 }),
  { default: [] },
);

export const plantConfigSchema = field.object('The plant: its sites, connections, time grid and finances', {
  name: field.text('A name for this file', { optional: true }),
  description: field.text('What it describes', { optional: true }),
  sites: field.map('The sites, by names of your choice', siteSchema, { default: {} }),
  plant: field.object(
    'The life and time grid of the plant',
    {
      plant_life: field.integer('Years of operation', { minimum: 1, maximum: 200, default: 30 }),
      ppa_price: field.number('The price at which technologies sell spare electricity', {
        units: 'USD/(kW*h)',
        optional: true,
      }),
      conventions: field.choice(
        'Whether to keep the habits of H2Integrate, or to correct them. Default: h2integrate',
        ['h2integrate', 'corrected'],
        { optional: true },
      ),
      simulation: simulationSchema,
    },
    { default: {}, ignored: ['hybrid_electricity_estimated_cf', 'grid_connection'] },
  ),
  technology_interconnections: field.list(
    'Each is [source, destination, commodity, transport], [source, destination, variable] or [source, destination, [output, input]]',
    field.list('A connection', nameOrPair, { minItems: 3, maxItems: 4 }),
    { default: [] },
  ),
  resource_to_tech_connections: siteConnections,
  site_to_tech_connections: field.described(
    'The same, and weather follows a site that moves, as in H2Integrate 0.10',
    siteConnections,
  ),
  tech_to_dispatch_connections: field.list(
    'Each is [technology, the technology that dispatches it]',
    field.list('A pair', name, { minItems: 2, maxItems: 2 }),
    { default: [] },
  ),
  system_level_control: systemControlSchema,
  finance_parameters: financeSchema,
  resiliency: resiliencySchema,
});
