import { InputError } from '#core';
import type { TimeGrid } from '../../time/time-grid.js';
import { COMMON_YEAR, DAY } from '../../time/calendar.js';
import { timelineOf, undatedTimeline, type Timeline } from '../../time/timeline.js';
import type { Gap } from '../../time/gaps.js';
import type { Quantity } from './quantities.js';
import type { WeatherFile } from './weather-file.js';
import { evenRows, filledColumn } from './weather-gaps.js';

export interface JoinedColumn {
  readonly heading: string;
  readonly quantity: Quantity;
  /** A value for each step of the timeline, and the gaps that were filled. */
  read(): { values: Float64Array; gaps: readonly Gap[] };
}

export interface JoinedFiles {
  readonly timeline: Timeline;
  readonly columns: ReadonlyMap<string, JoinedColumn>;
}

function concatenate(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** A file without stamps holds one year, as in SAM, or else one row for each of the plant's steps. */
function undatedStep({ table }: WeatherFile, time: TimeGrid | undefined): number {
  const step = [COMMON_YEAR, COMMON_YEAR + DAY]
    .map((year) => year / table.rowCount)
    .find((seconds) => 3600 % seconds === 0);
  if (table.rowCount === time?.steps) return time.stepSeconds;
  if (step) return step;
  throw new InputError(
    `${table.file} has ${table.rowCount} rows and no dates. It must hold a whole year: 8760 or 8784 rows, or a multiple of that.`,
  );
}

/**
 * Files that follow one another, as one run of rows. Where two overlap, the earlier counts.
 * @param assumedZone The clock of files that do not state theirs.
 * @param fillHours The longest gap to fill.
 */
export function joinFiles(
  files: readonly WeatherFile[],
  time: TimeGrid | undefined,
  assumedZone: number | undefined,
  fillHours: number = 0,
): JoinedFiles {
  const [first] = files;
  const name = files.map(({ table }) => table.file).join(' + ');
  const zone = first.zone ?? assumedZone;
  const odd = files.find((file) => file.zone !== first.zone || !file.times !== !first.times);
  if (odd)
    throw new InputError(
      `${odd.table.file} and ${first.table.file} are on different clocks, so they cannot be joined.`,
    );
  const skips = files.map(({ times }, index) => {
    const last = files[index - 1]?.times?.stamps.at(-1);
    return times && last !== undefined
      ? Math.max(
          times.stamps.findIndex((stamp) => stamp > last),
          0,
        )
      : 0;
  });
  const joined = (read: (file: WeatherFile) => Float64Array): Float64Array =>
    concatenate(files.map((file, index) => read(file).subarray(skips[index])));
  const placeOf = (row: number, index: number = 0): string => {
    const { table } = files[index];
    const own = row + skips[index];
    return own < table.rowCount
      ? `${table.file}:${table.lineOf(own)}`
      : placeOf(own - table.rowCount, index + 1);
  };
  const unrepeated = new Set(files.flatMap(({ times }) => times?.unrepeated ?? []));
  const rules = { hours: fillHours, unrepeated, placeOf };
  const even =
    first.times &&
    evenRows(
      joined(({ times }) => times!.stamps),
      rules,
    );
  const rowCount = files.reduce((rows, { table }) => rows + table.rowCount, 0);
  const timeline = even
    ? timelineOf(name, { stamps: even.stamps, zone }, (step) =>
        placeOf(Math.max(even.rows?.[step] ?? step, 0)),
      )
    : undatedTimeline(name, rowCount, undatedStep(first, time), zone);
  const columns = new Map<string, JoinedColumn>();
  for (const [key, { heading, quantity }] of first.columns) {
    if (!files.every((file) => file.columns.has(key))) continue;
    const read = (allowGaps: boolean): Float64Array =>
      joined((file) => file.columns.get(key)!.read(allowGaps));
    columns.set(key, {
      heading,
      quantity,
      read: () => filledColumn({ heading, quantity, read }, even ?? timeline, timeline.step, rules),
    });
  }
  return { timeline, columns };
}
