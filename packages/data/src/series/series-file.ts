import { InputError } from '#core';
import { isMissing } from '../tables/numbers.js';
import { readTable } from '../tables/read-table.js';
import type { Table } from '../tables/table.js';
import { readTimes, type Times } from '../time/read-times.js';
import type { TimeGrid } from '../time/time-grid.js';
import { NamedZone, standardHours } from '../time/zones.js';
import { dataRows } from './data-rows.js';
import { withRowForEachHour } from './hour-columns.js';
import type { Remarks, SeriesColumn } from './options.js';
import { withoutMoneySigns } from './value-columns.js';

/** A file's rows of data, and when they are. */
export interface SeriesFile {
  readonly table: Table;
  /** Undefined for a file without dates. */
  readonly times?: Times;
}

/**
 * Reads a file as far as its times, which needs nothing of the plant but its zone.
 * @param choose The columns that will be read. A row that is blank in all of them may be the hour that spring skips.
 */
export function openSeriesFile(
  path: string,
  options: SeriesColumn & { readonly time?: TimeGrid },
  choose: (table: Table, timeColumns: readonly number[]) => readonly number[],
  remarks: Remarks,
): SeriesFile & { readonly places: readonly number[] } {
  const { column, decimal, sheet, timezone, stamps, where = {} } = options;
  if (typeof timezone === 'string') NamedZone.of(timezone, `${path}: its timezone`);
  const names = [...(typeof column === 'string' ? [column] : []), ...Object.keys(where)];
  const whole = readTable(path, { header: names.length > 0 ? names : undefined, decimal, sheet });
  const rows = withoutMoneySigns(dataRows(withTimesAsHeader(whole), options, remarks));
  const table = column === undefined ? withRowForEachHour(rows, remarks) : rows;
  if (table.rowCount === 0) throw new InputError(`${path} has no rows of numbers.`);
  let places: readonly number[] | undefined;
  const values = (timeColumns: readonly number[]): Float64Array => {
    places = choose(table, timeColumns);
    if (places.length === 1) return table.numbers(places[0], { allowMissing: true });
    const columns = places.map((place) => table.texts(place));
    const filled = (row: number): string | undefined =>
      columns.find((texts) => !isMissing(texts[row]))?.[row];
    return new Float64Array(table.rowCount).map((_, row) =>
      filled(row) === undefined ? NaN : Number(/[1-9]/.test(filled(row)!)),
    );
  };
  const ends = stamps && stamps === 'end';
  const clock = { timezone, plantZone: options.time?.zoneName, ends, dayFirst: options.day_first, values };
  const times =
    stamps === 'ignore' || (table.headings.length === 1 && table.isPlain(0))
      ? undefined
      : readTimes(table, 0, clock);
  if (times?.zone !== undefined && typeof timezone === 'number' && times.zone !== standardHours(timezone))
    remarks.warn(`${path} states its own clock, so its 'timezone' of ${timezone} is not used.`);
  return { table, times, places: places ?? choose(table, times?.columns ?? []) };
}

/** A header such as `Date,1,2,…,24` is numbers, and so is first taken for data. */
function withTimesAsHeader(table: Table): Table {
  if (table.rowCount < 2 || table.headings.length < 24) return table;
  const first = table.row(0);
  const from = first.findIndex((cell) => cell === '0' || cell === '1');
  const counts =
    from >= 0 &&
    from + 24 <= first.length &&
    first.slice(from, from + 24).every((cell, index) => Number(cell) === Number(first[from]) + index);
  return counts && first.slice(0, from).every((cell) => !/\d/.test(cell))
    ? table.rewritten(first).filter((row) => row > 0)
    : table;
}
