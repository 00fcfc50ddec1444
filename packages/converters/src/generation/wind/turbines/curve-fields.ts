import { field, originOf, type Config } from '#core';
import { recordInput } from '#data';
import { describeCurve, readCurveColumn, readPowerCurve, type CurvePart } from '#data/turbines';
import type { ModelContext } from '../../../base/context.js';
import type { PowerCurve } from './power-curve.js';

export const curveColumnField = field.object('A column of a table', {
  file: field.text('A CSV file'),
  column: field.anyOf(
    'Its name, or its place from 1. Default: found by its heading',
    [field.text('A name'), field.integer('A place', { minimum: 1 })],
    { optional: true },
  ),
  units: field.text("Default: those in its heading, or else the field's", { optional: true }),
});

export const powerCurveField = field.anyOf(
  'A CSV file of wind speed, power and perhaps thrust coefficient. It replaces any other curve',
  [
    field.text('A file'),
    field.object('A file and a turbine in it', {
      file: field.text('A CSV file'),
      turbine: field.text("The row of windpowerlib's library", { optional: true }),
    }),
  ],
  { optional: true },
);

/** One part of a curve as a study gives it. */
export type CurveColumnConfig = readonly number[] | Config<typeof curveColumnField>;
export type CurveColumnReader = (given: CurveColumnConfig, part: CurvePart) => ArrayLike<number>;

/** @param rating In kW, for a curve that is given as shares of it. */
export function curveColumnReader({ files }: ModelContext, rating?: number): CurveColumnReader {
  return (given, part) => {
    if (!('file' in given)) return given;
    const path = files.find(given.file, { origin: originOf(given, 'file'), kind: 'wind' });
    return readCurveColumn(path, part, { ...given, rating });
  };
}

/** The curve in the file that a config's `power_curve` names, if it names one. */
export function curveFromFile(
  config: { readonly power_curve?: string | { readonly file: string; readonly turbine?: string } },
  { files, time }: ModelContext,
  rating: number,
): PowerCurve | undefined {
  const given = config.power_curve;
  if (given === undefined) return undefined;
  const { file, turbine } = typeof given === 'string' ? { file: given, turbine: undefined } : given;
  const path = files.find(file, { origin: originOf(config, 'power_curve'), kind: 'wind' });
  const curve = readPowerCurve(path, { turbine, rating });
  recordInput(time, `${path} ${turbine}`, () => describeCurve(path, curve));
  return curve;
}
