import { field, type Config } from '#core';

const name = field.text('A name');

/** One entry of `finance_groups`. Its model checks its `model_inputs`. */
export const financeGroupSchema = field.object(
  'A finance model with its parameters',
  {
    finance_model: field.text('The name of the model'),
    finance_model_class_name: field.text('For your own model: the class that its file exports', {
      optional: true,
    }),
    finance_model_location: field.text('For your own model: its .ts or .js file', { optional: true }),
    model_inputs: field.map('Its parameters', field.unchecked('A parameter'), { default: {} }),
  },
  { ignored: ['commodity', 'commodity_stream'] },
);

export const subgroupSchema = field.object('Costs that are spread over one commodity', {
  commodity: field.text('What is sold'),
  technologies: field.list('The technologies whose costs count', name, { minItems: 1 }),
  commodity_stream: field.text(
    'The technology that delivers it. Default: the only one listed that produces it',
    {
      optional: true,
    },
  ),
  use_commodity_stream_timeseries: field.boolean('Take the amount from commodity_stream_output', {
    default: false,
  }),
  commodity_stream_output: field.text("One of that technology's series, such as a splitter's branch", {
    optional: true,
  }),
  commodity_desc: field.text("Added to the names of the subgroup's outputs", { default: '' }),
  finance_groups: field.anyOf(
    'The finance groups that price it, or technologies with their own finance model',
    [name, field.list('Names', name)],
    { default: 'default' },
  ),
});

export const financeSchema = field.object(
  'How the plant is priced',
  {
    finance_groups: field.map(
      'Finance models by names of your choice. Or the keys of a single one, with commodity and commodity_stream if there are no subgroups',
      field.unchecked('A finance group, or a key of the single one'),
    ),
    finance_subgroups: field.map(
      'The subgroups, by names of your choice. Default: one of all technologies',
      subgroupSchema,
      {
        optional: true,
      },
    ),
    cost_adjustment_parameters: field.object('How costs are brought to one dollar year', {
      target_dollar_year: field.integer('The dollar year of the results', { minimum: 1900, maximum: 2200 }),
      cost_year_adjustment_inflation: field.number('The yearly rate between dollar years, as a fraction', {
        units: 'unitless',
        exclusiveMinimum: -1,
        maximum: 1,
      }),
    }),
  },
  { optional: true },
);

export type FinanceConfig = Config<typeof financeSchema>;
export type FinanceGroup = Config<typeof financeGroupSchema>;
export type Subgroup = Config<typeof subgroupSchema>;
