import {
  Array as arraySchema,
  Integer as integerSchema,
  Number as numberSchema,
  String as stringSchema,
  type TUnsafe,
} from '@sinclair/typebox';
import { field, type Field, type FieldOptions } from '#core';
import type { SeriesColumn } from '#data';

/** A value for every step: one number for all, a list, or a column of a file. */
export type SeriesConfig = number | readonly number[] | (SeriesColumn & { readonly file: string });

const columnSchema = field.object('A column of a table', {
  file: field.text('A CSV file'),
  column: field.anyOf(
    'Its name, or its place from 1. Default: the only column of values',
    [stringSchema(), integerSchema({ minimum: 1 })],
    { optional: true },
  ),
  units: field.text("Default: those in its heading, or else the field's", { optional: true }),
  dt: field.number('The step of a file without dates', {
    units: 's',
    exclusiveMinimum: 0,
    maximum: 366 * 86_400,
    optional: true,
  }),
  timezone: field.number("The file's clock, ahead of UTC", {
    units: 'h',
    minimum: -12,
    maximum: 14,
    optional: true,
  }),
  decimal: field.choice('The decimal mark, where the numbers leave it in doubt', ['.', ','], {
    optional: true,
  }),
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
    [numberSchema(), arraySchema(numberSchema()), columnSchema],
    options,
  );
  return schema as Field<TUnsafe<SeriesConfig>, O>;
}
