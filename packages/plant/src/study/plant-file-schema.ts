// The outline of a plant file. Each type of asset checks its own keys when the plant is built.
import { timezoneField } from '#converters';
import { field, type Config } from '#core';
import { quantityField } from '#data/quantities';
import { uncertainField } from './uncertain-schema.js';

const optional = { optional: true } as const;

const weather = [
  field.text('A file'),
  field.map("A map with 'file', and keys that say how to read it", field.unchecked('A key')),
] as const;

const siteField = field.object(
  'Where the plant is. It is needed only for weather',
  {
    latitude: field.number("Degrees north. Default: the weather file's", {
      minimum: -90,
      maximum: 90,
      ...optional,
    }),
    longitude: field.number("Degrees east. Default: the weather file's", {
      minimum: -180,
      maximum: 180,
      ...optional,
    }),
    timezone: timezoneField("The clock of the plant's loads and tariffs"),
    solar: field.anyOf('The weather for PV: a TMY, EPW, PVGIS, NSRDB or other file', weather, optional),
    wind: field.anyOf(
      'The weather for wind turbines: a WIND Toolkit, Open-Meteo, mast or other file',
      weather,
      optional,
    ),
  },
  optional,
);

export const financeField = field.object('How money is counted', {
  life: quantityField("The plant's life in whole years, such as 25 years"),
  discount_rate: quantityField('Such as 8%. It is real without inflation, and nominal with it'),
  inflation: quantityField('The yearly rise of all prices and credits after year 1. Default: 0%', optional),
  tax_rate: quantityField('Income tax, which costs lower and sales raise. Default: 0%', optional),
  depreciation: field.text(
    "With tax: 'MACRS 5 years' or 'straight line 20 years'. Default: a straight line over the life",
    optional,
  ),
  debt: field.object(
    'A loan for the capital of year 0',
    {
      share: quantityField('Of the capital, net of its credit, such as 60%'),
      rate: quantityField('Its interest, such as 6%'),
      term: quantityField("Such as 15 years. Default: the plant's life", optional),
    },
    optional,
  ),
});

const name = field.text("An asset's name");

const outageField = field.object('An outage, which may begin at any step', {
  duration: quantityField('How long it lasts, such as 48 h'),
  out: field.list('The assets that are out. Default: the grids', name, optional),
  critical_load: quantityField(
    'The share of the load that must be served, such as 50%, or a power. Default: 100%',
    optional,
  ),
  fuel: field.map(
    'By generator: the fuel in its tank, such as 2000 L. Default: it never runs out',
    quantityField('An amount'),
    optional,
  ),
  max_lolp: quantityField(
    'The chosen sizes may lose load in at most this share of start times, such as 1%. Default: no limit',
    optional,
  ),
});

const sweptValues = field.anyOf('The values that a key takes', [
  field.list(
    'Each value',
    field.anyOf('A value', [
      field.text('A quantity or a name'),
      field.number('A number'),
      field.boolean('A switch'),
    ]),
    { minItems: 1 },
  ),
  field.object('Equal steps', {
    from: quantityField('The first'),
    to: quantityField('The last'),
    step: quantityField('The step'),
  }),
]);

export const plantFileSchema = field.object('A plant file', {
  plantwright: field.choice('The version of this format', [1]),
  name: field.text('The title of its report', optional),
  description: field.text('A sentence or two for its report', optional),
  site: siteField,
  year: field.integer(
    'The year that gives undated series their weekdays. Default: that of the first dated series, or 2018',
    {
      minimum: 1900,
      maximum: 2200,
      ...optional,
    },
  ),
  step: quantityField(
    'The length of a step, such as 15 min. Default: that of the finest series, or 1 h',
    optional,
  ),
  assets: field.map(
    'What there is, by names of your choice',
    field.map('An asset', field.unchecked('A key of its type')),
  ),
  dispatch: field.choice(
    'How the plant is run. Default: least_cost, with foresight of the whole year',
    ['least_cost', 'rolling', 'rules'],
    optional,
  ),
  look_ahead: quantityField('How far rolling dispatch sees. Default: 48 h', optional),
  strategy: field.choice(
    'What a generator does under rules. Default: load_following',
    ['load_following', 'cycle_charging'],
    optional,
  ),
  sizing: field.object(
    'How the sizes that are left to optimize are chosen',
    {
      gap: quantityField(
        "How far above the linear view's bound the search may end. Default: 0.01%",
        optional,
      ),
      time_limit: quantityField(
        'Such as 60 s. It then ends with the best sizes so far. Default: none',
        optional,
      ),
    },
    optional,
  ),
  finance: financeField,
  outages: field.map('Outages to test the plant against, by names of your choice', outageField, optional),
  sweep: field.map(
    'Runs every combination of some values, by their keys, such as battery.energy',
    sweptValues,
    optional,
  ),
  uncertain: uncertainField,
});

/** A plant file whose outline is checked. */
export type PlantFileConfig = Config<typeof plantFileSchema>;
