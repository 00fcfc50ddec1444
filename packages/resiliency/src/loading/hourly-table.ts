import { readTable, type Column, type Table } from '#data/tables';
import { addInto, InputError } from '#core';

const HOUR = 'Hour';

/** A table with a row for each hour. Its `Hour` column, if it has one, must count from 1 without a gap. */
export function readHourlyTable(path: string): Table {
  const table = readTable(path, { header: [HOUR] });
  if (table.rowCount === 0) throw new InputError(`${path} has no hours.`);
  if (table.find(HOUR) === undefined) return table;
  const hours = table.numbers(HOUR);
  const row = hours.findIndex((hour, index) => hour !== index + 1);
  if (row >= 0)
    table.fail(
      row,
      HOUR,
      `is ${hours[row]}, but must be ${row + 1}. Hours count from 1, with none left out or repeated.`,
    );
  return table;
}

/** SDOM's files have no units. A heading that states other ones would be misread a thousandfold. */
export function checkMegawatts(table: Table, column: Column): void {
  const units = table.unitsOf(column) ?? '';
  if (!/\b[kg]wh?\b/i.test(units)) return;
  const heading = table.headings[table.indexOf(column)];
  throw new InputError(
    `${table.file}: column '${heading}' is in ${units}, but must be in ${units.replace(/\b[kg]w/i, 'MW')}.`,
  );
}

function zoneColumns({ headings }: Table): string[] {
  return headings.filter((heading) => /@.+@$/.test(heading));
}

/** A table's MW. A design on a copper plate merged its zones, so their columns are added up. */
export function mergedSeries(table: Table): Float64Array {
  const zones = zoneColumns(table);
  if (zones.length < 2) return firstSeries(table, 0);
  const total = new Float64Array(table.rowCount);
  for (const zone of zones) addInto(total, table.numbers(zone, { minimum: 0 }));
  return total;
}

/** The first column of a table that is not its hour. */
export function firstSeries(table: Table, minimum?: number): Float64Array {
  const hour = table.find(HOUR);
  if (hour === undefined && table.headings.length > 1) {
    throw new InputError(
      `${table.file} has several columns, and none is headed '${HOUR}'. Head the hours so.`,
    );
  }
  const zones = zoneColumns(table);
  if (zones.length > 1)
    throw new InputError(
      `${table.file} has a column for each zone (${zones.join(', ')}), but an outage study has one bus. Add them up in one column.`,
    );
  const column = hour === 0 ? 1 : 0;
  checkMegawatts(table, column);
  return table.numbers(column, { minimum });
}

/** Names the first table that is shorter than the longest. */
export function checkSameLength(tables: readonly Table[]): void {
  const longest = tables.reduce((best, table) => (table.rowCount > best.rowCount ? table : best));
  const short = tables.find((table) => table.rowCount < longest.rowCount);
  if (short === undefined) return;
  throw new InputError(
    `${short.file} has ${short.rowCount} hours, but ${longest.file} has ${longest.rowCount}.`,
  );
}
