import { InputError } from '#core';
import { looksNumeric } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { mayFit } from './column-units.js';
import type { SeriesColumn } from './options.js';

const COUNTERS = ['hour', 'step', 'timestep', 'time', 'index', 'month', 'hour ending', 'hour of day'];
const LABEL =
  /(^|[\s_])(pt|pnode_?)?id$|account|^(meter|serial)( ?(number|no\.?|#))?$|^(year|day|weekday|version|duration)$|flag|quality/i;
const MONEY = /^(-?) ?([$€£]) ?(?=[-\d.])|^\(([$€£])(?=[\d.].*\)$)/;

/** Moves a currency sign from a column's cells to its heading. Accountants write `($1.50)` for -1.50. */
export function withoutMoneySigns(table: Table): Table {
  const signs = table.row(0).map((cell) => /[$€£]/.exec(MONEY.exec(cell)?.[0] ?? '')?.[0]);
  if (!signs.some(Boolean)) return table;
  const plain = (cell: string): string =>
    cell.startsWith('(') ? `-${cell.slice(2, -1)}` : cell.replace(MONEY, '$1');
  const rows = Array.from({ length: table.rowCount }, (_, row) => ({
    line: table.lineOf(row),
    cells: table
      .row(row)
      .map((cell, place) =>
        signs[place] && MONEY.test(cell) && cell.includes(signs[place]) ? plain(cell) : cell,
      ),
  }));
  return table.rewritten(
    table.headings.map((heading, place) =>
      signs[place] && !table.unitsOf(place) ? `${heading} [${signs[place]}]` : heading,
    ),
    rows,
  );
}

/** The columns of numbers that are neither times nor counts of rows. Labels such as a meter's number are left out if there are others. */
export function valueColumns(table: Table, timeColumns: readonly number[]): number[] {
  if (table.headings.length === 1) return [0];
  const others = [...timeColumns, ...COUNTERS.map((name) => table.find(name))];
  const holdsNumbers = (place: number): boolean =>
    looksNumeric(table.text(0, place)) || table.texts(place).some(looksNumeric);
  const places = [...table.headings.keys()].filter((place) => !others.includes(place) && holdsNumbers(place));
  // pandas writes its count of rows under a blank heading.
  const isCount = (place: number): boolean =>
    !table.headings[place] &&
    table.headings.some(Boolean) &&
    table.text(table.rowCount - 1, place) === String(table.rowCount - 1);
  const values = places.filter((place) => !LABEL.test(table.headings[place]) && !isCount(place));
  return values.length > 0 ? values : places;
}

/** The column that a study names, or else the only one that can be meant. */
export function chosenColumn(
  table: Table,
  column: SeriesColumn['column'],
  timeColumns: readonly number[],
  toUnits?: string,
): number {
  if (typeof column === 'string') return table.indexOf(column);
  if (column !== undefined) return table.find(String(column)) ?? table.indexOf(column - 1);
  const places = valueColumns(table, timeColumns);
  const fitting =
    places.length > 1 && toUnits ? places.filter((place) => mayFit(table, place, toUnits)) : places;
  if (fitting.length === 1) return fitting[0];
  const names = places.slice(0, 12).map((place) => table.headings[place] || place + 1);
  throw new InputError(
    places.length === 0
      ? `${table.file} has no column of numbers.`
      : `${table.file} has several columns of numbers. Give 'column' as one of: ${names.join(', ')}${places.length > 12 ? ', …' : '.'}`,
  );
}
