import { InputError } from '#core';
import type { TimeGrid } from '../../time/time-grid.js';
import { COMMON_YEAR, DAY } from '../../time/calendar.js';
import { timelineOf, undatedTimeline, type Timeline } from '../../time/timeline.js';
import type { LazyColumn, WeatherFile } from './weather-file.js';

export interface JoinedFiles {
  readonly timeline: Timeline;
  readonly columns: ReadonlyMap<string, LazyColumn>;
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
 */
export function joinFiles(
  files: readonly WeatherFile[],
  time: TimeGrid | undefined,
  assumedZone: number | undefined,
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
  const shared = [...first.columns.keys()].filter((key) => files.every(({ columns }) => columns.has(key)));
  return {
    timeline: first.times
      ? timelineOf(name, { stamps: joined(({ times }) => times!.stamps), zone }, placeOf)
      : undatedTimeline(
          name,
          files.reduce((rows, { table }) => rows + table.rowCount, 0),
          undatedStep(first, time),
          zone,
        ),
    columns: new Map(shared.map((key) => [key, () => joined(({ columns }) => columns.get(key)!())])),
  };
}
