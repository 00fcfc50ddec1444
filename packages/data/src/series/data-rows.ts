import { InputError, suggest } from '#core';
import { parseNumber } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { parseUnits } from '../tables/unit-spellings.js';
import type { Remarks, SeriesColumn } from './options.js';
import { withoutOtherRows } from './other-rows.js';

const bare = (cell: string): string => cell.replace(/^[([](.*)[)\]]$/, '$1');

/** Whether a row has units, as in `,kW,[USD/MWh]`, and neither numbers nor names. */
function isUnitsRow(cells: readonly string[]): boolean {
  const isUnits = (cell: string): boolean =>
    /^[([].*[)\]]$/.test(cell) ||
    (!/[\s_]/.test(cell.replace(/ (per|\/) /, '/')) && parseUnits(cell) !== undefined);
  const isOfTime = (cell: string): boolean =>
    /^(|-+|units?|ts|rn|utc|local|[a-z]{1,2}[sd]t|(yy|mm|dd|hh).*)$/i.test(cell);
  return (
    !cells.some((cell) => /^[-+]?[\d.,]/.test(cell) && cell !== '-') &&
    cells.some((cell) => !isOfTime(cell)) &&
    cells.every((cell) => isOfTime(cell) || isUnits(cell))
  );
}

/** Joins a row of units to the names above it. Either may have been taken for the header. */
function withUnitsRow(table: Table, remarks: Remarks): Table {
  const above = table.preamble.at(-1);
  const tookUnits = above?.length === table.headings.length && above.length > 1 && isUnitsRow(table.headings);
  if (!tookUnits && !(table.headings.some(Boolean) && isUnitsRow(table.row(0)))) return table;
  const [names, units] = tookUnits ? [above, table.headings] : [table.headings, table.row(0)];
  remarks.note('The row below the header holds units.');
  const joined = table.rewritten(
    names.map((name, place) =>
      /^(-*|units?)$/i.test(units[place]) ? name : `${name} [${bare(units[place])}]`,
    ),
  );
  return tookUnits ? joined : joined.filter((row) => row > 0);
}

function chosenRows(table: Table, name: string, wanted: string | number | boolean): Table {
  const texts = table.texts(name);
  // YAML reads `no` and `N` as false.
  const spellings =
    typeof wanted === 'boolean'
      ? wanted
        ? ['y', 'yes', 'true', 'on']
        : ['n', 'no', 'false', 'off']
      : [String(wanted).toLowerCase()];
  const chosen = table.filter(
    (row) =>
      spellings.includes(texts[row].toLowerCase()) ||
      (typeof wanted === 'number' && parseNumber(texts[row]) === wanted),
  );
  if (chosen.rowCount > 0) return chosen;
  throw new InputError(
    `${table.file} has no row whose '${name}' is '${wanted}'. ${suggest(String(wanted), texts.filter(Boolean))}`,
  );
}

/** The rows of a table that hold a series. */
export function dataRows(whole: Table, { where = {} }: SeriesColumn, remarks: Remarks): Table {
  let table = whole;
  for (const step of [withUnitsRow, withoutOtherRows]) if (table.rowCount > 0) table = step(table, remarks);
  if (table.rowCount === 0) throw new InputError(`${table.file} has no rows of numbers.`);
  for (const [name, wanted] of Object.entries(where)) {
    table = chosenRows(table, name, wanted);
    remarks.note(`Only rows whose '${name}' is '${wanted}' are read.`);
  }
  return table;
}
