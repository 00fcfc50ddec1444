import { InputError } from '#core';
import type { TimeGrid } from '../time/time-grid.js';
import { convertedColumn } from '../tables/column-units.js';
import { looksNumeric, type DecimalMark } from '../tables/numbers.js';
import { readTable } from '../tables/read-table.js';
import type { Table } from '../tables/table.js';
import { align } from '../time/align.js';
import { clockWarning } from '../inputs/clock-check.js';
import { DATE_NAMES, readTimes } from '../time/read-times.js';
import { resample } from '../time/resample.js';
import { timelineOf, undatedTimeline } from '../time/timeline.js';

/** A column of a table, as a config names it. */
export interface SeriesColumn {
  /** Its name, or its place from 1. Default: the only column of values. */
  readonly column?: string | number;
  /** Default: those in its heading, or else the model's. */
  readonly units?: string;
  /** The step in seconds of a file without dates, which then begins at New Year. Default: a row for each step. */
  readonly dt?: number;
  /** The file's clock in hours ahead of UTC, where its stamps do not say. Default: the plant's. */
  readonly timezone?: number;
  /** Default: told from the numbers. */
  readonly decimal?: DecimalMark;
}

export interface SeriesOptions extends SeriesColumn {
  readonly time: TimeGrid;
  /** The units to convert to. */
  readonly toUnits: string;
  readonly warn?: (message: string) => void;
}

const COUNTERS = ['hour', 'step', 'timestep', 'time', 'index'];

function placeOfColumn(table: Table, column: SeriesColumn['column'], timeColumns: readonly number[]): number {
  if (typeof column === 'string') return table.indexOf(column);
  if (column !== undefined) return table.find(String(column)) ?? table.indexOf(column - 1);
  if (table.headings.length === 1) return 0;
  const others = [...timeColumns, ...COUNTERS.map((name) => table.find(name))];
  const places = [...table.headings.keys()].filter(
    (place) => !others.includes(place) && table.texts(place).some(looksNumeric),
  );
  if (places.length === 1) return places[0];
  const names = places.slice(0, 12).map((place) => table.headings[place] || place + 1);
  throw new InputError(
    places.length === 0
      ? `${table.file} has no column of numbers.`
      : `${table.file} has several columns of numbers. Give 'column' as one of: ${names.join(', ')}.`,
  );
}

/** Without dates, only their number tells that rows are in the right places. */
function checkUndated(table: Table, { time, dt, warn }: SeriesOptions): void {
  const { file, rowCount } = table;
  const dates = table.find(...DATE_NAMES);
  if (dates !== undefined)
    warn?.(
      `${file}:${table.lineOf(0)}: '${table.text(0, dates)}' is not a known spelling of a date, so the rows are taken in order.`,
    );
  if (rowCount === time.steps) return;
  for (let row = 1; row < rowCount; row++) {
    const line = table.lineOf(row - 1) + 1;
    if (table.lineOf(row) > line)
      throw new InputError(
        `${file}:${line}: the line is empty, and the file has ${rowCount} values for the plant's ${time.steps} steps. Fill it in or remove it.`,
      );
  }
  if (dt !== undefined) return;
  const below = table.headings.length === 1 && table.headings[0] ? ` below '${table.headings[0]}'` : '';
  throw new InputError(
    `${file} has ${rowCount} values${below}, but the plant has ${time.steps} steps. For another step or period, give the file dates or its step as 'dt'.`,
  );
}

/** A column of a file, with a value for each of the plant's steps. */
export function readSeries(path: string, options: SeriesOptions): Float64Array {
  const { time, column, dt, decimal } = options;
  const table = readTable(path, { header: typeof column === 'string' ? [column] : undefined, decimal });
  if (table.rowCount === 0) throw new InputError(`${path} has no rows of numbers.`);
  const times = readTimes(table);
  const values = convertedColumn(table, placeOfColumn(table, column, times?.columns ?? []), options);
  const zone = times?.zone ?? options.timezone;
  if (!times) checkUndated(table, options);
  if (!times && dt === undefined && zone === undefined) return values;
  const timeline = times
    ? timelineOf(path, { stamps: times.stamps, zone }, (row) => `${path}:${table.lineOf(row)}`)
    : undatedTimeline(path, values.length, dt ?? time.stepSeconds, zone);
  const warning = clockWarning(time, path, time.timezone ?? zone);
  if (warning) options.warn?.(warning);
  return resample(values, align(timeline, time, { zone: time.timezone }));
}
