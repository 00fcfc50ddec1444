import {
  Array as arraySchema,
  Boolean as booleanSchema,
  Integer as integerSchema,
  Number as numberSchema,
  String as stringSchema,
  type TUnsafe,
} from '@sinclair/typebox';
import { field, type Field, type FieldOptions } from '#core';
import type { SeriesColumn } from '#data';

/** A value for every step: one number for all, a list, or a column of a file. */
export type SeriesConfig = number | readonly number[] | (SeriesColumn & { readonly file: string });

/** A config field for a clock: hours ahead of UTC, or a zone's name. */
export function timezoneField(description: string): Field<TUnsafe<number | string>, { optional: true }> {
  const schema = field.anyOf(
    `${description}: hours ahead of UTC, or a name such as America/Chicago`,
    [numberSchema({ minimum: -12, maximum: 14 }), stringSchema()],
    { optional: true },
  );
  return schema as Field<TUnsafe<number | string>, { optional: true }>;
}

const optional = { optional: true } as const;

/** The keys of a series that is a column of a file. */
export const seriesColumnSchema = field.object('A column of a table', {
  file: field.text('A CSV, .xlsx or Green Button file'),
  column: field.anyOf(
    'Its name, or its place from 1. Default: the only column of values',
    [stringSchema(), integerSchema({ minimum: 1 })],
    { optional: true },
  ),
  units: field.text(
    "A rate, an amount in each row or a price. Default: those that the file states, or else the field's",
    { optional: true },
  ),
  dt: field.number('The step of a file without dates', {
    units: 's',
    exclusiveMinimum: 0,
    maximum: 366 * 86_400,
    optional: true,
  }),
  timezone: timezoneField("The file's clock"),
  decimal: field.choice('The decimal mark, where the numbers leave it in doubt', ['.', ','], {
    optional: true,
  }),
  sheet: field.text("A workbook's sheet, or all for one after another", optional),
  where: field.map(
    'Keeps the rows that have these values in these columns',
    field.anyOf('A value', [stringSchema(), numberSchema(), booleanSchema()]),
    optional,
  ),
  stamps: field.choice(
    'Whether a stamp starts or ends its step, or rows are taken in order',
    ['start', 'end', 'ignore'],
    optional,
  ),
  day_first: field.boolean('Whether 01/02/2012 is in February, where the rows leave it in doubt', optional),
  fill_gaps: field.number('The longest gap to fill by interpolation', {
    units: 'h',
    minimum: 0,
    ...optional,
  }),
  align: field.choice(
    "Whether a day goes on the plant's same date or nearest same weekday",
    ['date', 'weekday'],
    optional,
  ),
  year: field.integer('The year whose weekdays a file without years has', {
    minimum: 1900,
    maximum: 2200,
    ...optional,
  }),
  exchange_rate: field.number("The USD that one unit of a price's currency buys", {
    exclusiveMinimum: 0,
    ...optional,
  }),
  yearly_total: field.text('Scales the series to this amount in a year, such as 1200 MWh', optional),
});

export interface SeriesFieldOptions extends FieldOptions<number> {
  readonly units?: string;
}

/** A config field for a series. Read it with `TechnologyModel.series`. */
export function seriesField<const O extends SeriesFieldOptions>(
  description: string,
  options?: O,
): Field<TUnsafe<SeriesConfig>, O> {
  const schema = field.anyOf(
    description,
    [numberSchema(), arraySchema(numberSchema()), seriesColumnSchema],
    options,
  );
  return schema as Field<TUnsafe<SeriesConfig>, O>;
}
