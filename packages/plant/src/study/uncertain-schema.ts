import { field, type Config } from '#core';

const optional = { optional: true } as const;
const textOrNumber = [field.text('A quantity or a name'), field.number('A number')] as const;

const distribution = field.object('A range, a distribution, or the values that it may take', {
  min: field.anyOf('The least value', textOrNumber, optional),
  likely: field.anyOf('The most likely value, which makes a range triangular', textOrNumber, optional),
  max: field.anyOf('The greatest value', textOrNumber, optional),
  within: field.anyOf("A range either side of the study's value, such as 20%", textOrNumber, optional),
  mean: field.anyOf("The mean. Default, with sd: the study's value", textOrNumber, optional),
  sd: field.anyOf('The standard deviation', textOrNumber, optional),
  distribution: field.choice('The shape, with sd. Default: normal', ['normal', 'lognormal'], optional),
  one_of: field.list('Values that are equally likely', field.anyOf('A value', textOrNumber), {
    minItems: 2,
    ...optional,
  }),
});

const weatherYear = field.anyOf('A weather year', [
  field.text('A weather file'),
  field.integer("The resource_year of an H2Integrate study's resources"),
  field.map(
    "Its 'name', and its files by 'solar', 'wind', a resource's name or any path",
    field.anyOf('A file or a value', textOrNumber),
  ),
]);

/** No key has a default here, since one would change the digests of stored sweeps. */
export const uncertainField = field.object(
  'What is not known exactly. The run adds a tornado chart, and the P10, P50 and P90 of cost and NPV',
  {
    values: field.map('By their paths, such as roof.capex', distribution, optional),
    weather_years: field.list('Years that are equally likely', weatherYear, { minItems: 2, ...optional }),
    size_on: field.choice(
      "The weather on which the sizes are chosen. Default: base_year, the site's own",
      ['base_year', 'every_year'],
      optional,
    ),
    sizes: field.choice(
      "Whether each case keeps the base case's sizes, or has its own. Default: held",
      ['held', 'chosen'],
      optional,
    ),
    samples: field.integer('How many are drawn: at least 20, or 0 for none. Default: 200', {
      minimum: 0,
      maximum: 100_000,
      ...optional,
    }),
    seed: field.integer('The same seed draws the same samples. Default: 0', {
      minimum: 0,
      maximum: 2 ** 32 - 1,
      ...optional,
    }),
    figures: field.list('Outputs to follow besides cost and NPV', field.text("An output's name"), optional),
  },
  optional,
);

export type UncertainConfig = NonNullable<Config<typeof uncertainField>>;
export type DistributionConfig = Config<typeof distribution>;
