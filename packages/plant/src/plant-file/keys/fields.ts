// The kinds of key that a plant file's assets have. A field carries what it measures, and its sourced default.
import type { TUnsafe } from '@sinclair/typebox';
import { seriesColumnSchema } from '#converters';
import { field, type Field } from '#core';
import { quantityField, type QuantityKind, type WrittenQuantity } from '#data/quantities';

/** A value that is used when a key is left out, with where it comes from. */
export type Usual = readonly [value: WrittenQuantity, source: string];

export interface Setting {
  readonly kind: QuantityKind;
  readonly description: string;
  readonly usual?: Usual;
}

/** A symbol, so that it stays out of the JSON Schema. */
export const SETTING = Symbol('setting');

export const optional = { optional: true } as const;

/** A quantity that may be left out. */
export function setting(
  description: string,
  kind: QuantityKind,
  usual?: Usual,
): Field<TUnsafe<WrittenQuantity>, typeof optional> {
  const text = usual ? `${description}. Default: ${usual[0]}` : `${description}, such as ${kind.example}`;
  return Object.assign(quantityField(text, optional), { [SETTING]: { kind, description, usual } });
}

export const sizeChoices = [
  quantityField('A fixed size'),
  field.choice('The cheapest size is chosen', ['optimize']),
  field.object('The cheapest size within these limits is chosen', {
    min: quantityField('The least. Default: 0', optional),
    max: quantityField('The most. Default: no limit', optional),
    step: quantityField('It comes in whole multiples of this', optional),
  }),
] as const;

const listed = field.list(
  'A value for each month, each hour of a day or a week, or each step of the year',
  quantityField('A value'),
  { minItems: 1 },
);

export const seriesChoices = [
  quantityField('One value for all steps'),
  listed,
  field.object('A list of numbers, and their units', {
    values: field.list(
      'A number for each month, each hour of a day or a week, or each step',
      field.number('A number'),
      { minItems: 1 },
    ),
    units: field.text('Such as kW'),
  }),
  seriesColumnSchema,
] as const;

const costChoices = [
  quantityField('A cost'),
  field.list('Costs that add up', quantityField('A cost')),
] as const;

/** The keys of all that is bought and wears out. */
export const equipmentFields = {
  capex: field.anyOf(
    'Capital cost. Its units say what it scales with: 400 USD/kW, 250 USD/kWh or 50000 USD',
    costChoices,
    optional,
  ),
  opex: field.anyOf(
    'Fixed operating cost: 20 USD/kW/year, 5000 USD/year, or 2%/year of the capital cost',
    costChoices,
    optional,
  ),
  variable_cost: field.anyOf('For each unit of output, such as 2 USD/MWh', costChoices, optional),
  life: quantityField(
    "The time after which it is replaced, such as 15 years. Default: the plant's life",
    optional,
  ),
  credits: field.list(
    'Incentives, which add up',
    field.object('A share of the capital cost, or a rate for each unit of output', {
      share_of_capex: quantityField('Received in year 0, such as 30%', optional),
      rate: quantityField('Such as 3 USD/kg or 27.5 USD/MWh', optional),
      years: quantityField("For how long the rate is paid, such as 10. Default: the plant's life", optional),
    }),
    optional,
  ),
  existing: field.boolean(
    'Whether it is already there: it is then in the baseline, and its capital is spent',
    optional,
  ),
};

export const commodityField = field.text('What it handles, such as electricity, heat or hydrogen', optional);
