import type { ModelContext } from '#converters';
import { isMap, maxOf, minOf, originOf, type ArrayInput, type ScalarInput } from '#core';
import { readSeries, stepCalendar, type SeriesColumn, type TimeGrid } from '#data';
import { rangeFault, type QuantityKind } from '#data/quantities';
import type { KeyReader } from './key-reader.js';

export type SeriesInput = ScalarInput | ArrayInput;
export type SeriesFile = SeriesColumn & { readonly file: string };

const [DAY, WEEK, YEAR] = [24, 168, 8760];
const DAYS = YEAR / DAY;

export function isSeriesFile(value: unknown): value is SeriesFile {
  return isMap(value) && typeof value.file === 'string';
}

/** The values of a series that is written out, if it is. */
export function listOf(value: unknown): readonly unknown[] | undefined {
  const list = isMap(value) ? value.values : value;
  return Array.isArray(list) ? list : undefined;
}

/** The step in seconds of a list of some length, if it fits a year. Twelve values are months, and 365 are days. */
export function stepOfList(length: number): number | undefined {
  if (length === WEEK || length === DAYS || DAY % length === 0) return 3600;
  return length % YEAR === 0 && 3600 % (length / YEAR) === 0 ? (3600 * YEAR) / length : undefined;
}

/** A list on the plant's steps. A week's list begins on Monday, and a day's or a shorter one repeats. */
function spread(values: readonly number[], time: TimeGrid): Float64Array {
  const series = new Float64Array(time.steps);
  if (values.length === 12 || values.length === WEEK) {
    const { month, weekday, hour } = stepCalendar(time, { daylightSaving: false });
    return series.map((_, t) => values[values.length === 12 ? month[t] - 1 : weekday[t] * DAY + hour[t]]);
  }
  if (values.length === DAYS) return series.map((_, t) => values[Math.floor((t * DAYS) / time.steps)]);
  const own = stepOfList(values.length)!;
  // Each value counts for the time that it shares with the step, since neither step need divide the other.
  return series.map((_, step) => {
    const [from, to] = [step * time.stepSeconds, (step + 1) * time.stepSeconds];
    let mean = 0;
    for (let i = Math.floor(from / own); i * own < to; i++) {
      const shared = Math.min(to, (i + 1) * own) - Math.max(from, i * own);
      mean += values[i % values.length] * (shared / time.stepSeconds);
    }
    return mean;
  });
}

function readList(keys: KeyReader, key: string, kind: QuantityKind): Float64Array {
  const written = keys.get(key);
  const list = listOf(written)!;
  if (!stepOfList(list.length))
    keys.reject(
      key,
      `has ${list.length} values, but must have 12 for the months, ${DAYS} for the days, ${DAY} for a day, ${WEEK} for a week, or one for each step of a year.`,
    );
  if (list.length > 1 && list.length < 12)
    keys.ports.warn(
      `${key} has ${list.length} values, which are taken as hours that repeat. For seasons, give 12 for the months.`,
    );
  if (isMap(written)) {
    const unit = keys.any(
      [key, 'units'],
      [{ ...kind, least: 0, most: undefined }],
      `1 ${written.units}`,
    ).value;
    return spread(
      list.map((value) => Number(value) * unit),
      keys.ports.time,
    );
  }
  if (kind.units !== 'unitless' && list.some((value) => typeof value === 'number'))
    keys.reject(
      key,
      `has numbers with no units. Write each like ${kind.example}, or write { values: [...], units: ... }.`,
    );
  const before = keys.faults.length;
  // One fault is enough, in a list of thousands.
  return spread(
    list.map((_, i) => (keys.faults.length > before ? 0 : keys.any([key, i], [kind]).value)),
    keys.ports.time,
  );
}

function readFile(
  keys: KeyReader,
  column: SeriesFile,
  kind: QuantityKind,
  { files, time }: ModelContext,
): Float64Array {
  const path = files.find(column.file, { origin: originOf(column, 'file') });
  return readSeries(path, {
    ...column,
    time,
    toUnits: kind.units,
    expectsUnits: kind.units !== 'unitless',
    warn: keys.ports.warn,
  });
}

/** A series as an input. One value stays a scalar, so that it can be set as one. */
export function seriesInput(
  keys: KeyReader,
  key: string,
  kind: QuantityKind,
  description: string,
  context: ModelContext,
): SeriesInput {
  const written = keys.get(key);
  if (!isSeriesFile(written) && !listOf(written))
    return keys.port(key, kind, description, keys.any([key], [kind]).value);
  const read = (): Float64Array => {
    const values = isSeriesFile(written) ? readFile(keys, written, kind, context) : readList(keys, key, kind);
    for (const extreme of [minOf(values), maxOf(values)]) {
      const range = rangeFault(extreme, kind);
      const shown = `${Number(extreme.toPrecision(6))}${kind.units === 'unitless' ? '' : ` ${kind.units}`}`;
      if (range)
        keys.reject(
          key,
          `is ${shown} in step ${values.indexOf(extreme) + 1}, but must be ${range} throughout.`,
        );
    }
    return values;
  };
  return keys.ports.seriesInput(
    key,
    kind.units,
    description,
    keys.attempt(read, new Float64Array(context.time.steps)),
  );
}
