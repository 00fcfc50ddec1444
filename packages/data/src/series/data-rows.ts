import { InputError, suggest } from '#core';
import { isMissing, looksNumeric, parseNumber } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { parseUnits } from '../tables/unit-spellings.js';
import type { Remarks, SeriesColumn } from './options.js';

const SUMMARY =
  /^(grand |sub|annual |yearly |monthly |daily )?(totals?|sum|summe|gesamt|average|avg|mean|max(imum)?|min(imum)?|peak|count)\b/i;
/** A footer has no more rows than this. */
const FOOTER_ROWS = 20;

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

/** Whether the last row has no label and is the sum of the others, in each column that it fills. */
function endsInSum(table: Table): boolean {
  const last = table.rowCount - 1;
  const cells = table.row(last);
  if (last < 12 || (cells.length > 1 ? cells[0] !== '' : ![12, 24, 8760, 8784].includes(last))) return false;
  const place = cells.findIndex(looksNumeric);
  if (place < 0) return false;
  const sum = table
    .texts(place)
    .slice(0, last)
    .reduce((all, text) => all + (parseNumber(text) || 0), 0);
  return Math.abs(parseNumber(cells[place]) / sum - 1) < 1e-4;
}

/** Leaves out totals, a footer of text, and the header where files were pasted together. */
function withoutSummaries(table: Table, remarks: Remarks): Table {
  const dropped = new Set<number>();
  // A column of labels such as `Total load` is data, and so is a column of `peak` and `off-peak`.
  const labelled = [0, 1].filter(
    (place) =>
      place < table.headings.length && /^\d|^[a-z]{3} ?\d|^(jan|january)$/i.test(table.text(0, place)),
  );
  const heading = table.headings[0];
  for (const place of new Set([0, ...labelled])) {
    const isLabel = labelled.includes(place);
    table.texts(place).forEach((text, row) => {
      if (text.charCodeAt(0) <= 57) return;
      if (
        (isLabel && SUMMARY.test(text)) ||
        (place === 0 && text && text === heading && table.row(row).join() === table.headings.join())
      )
        dropped.add(row);
    });
  }
  for (let row = table.rowCount - 1; row > 0 && row >= table.rowCount - FOOTER_ROWS; row--) {
    const cells = table.row(row);
    const isText =
      cells.length > 1 &&
      /^[^\d].* .*[a-z]|^end\b/i.test(cells[0]) &&
      cells.slice(1).every(isMissing) &&
      cells[0] !== table.text(0, 0) &&
      !/\d:\d\d$/.test(cells[0]);
    if (isText || (SUMMARY.test(cells[0]) && !SUMMARY.test(table.text(0, 0)) && !/^peak$/i.test(cells[0])))
      dropped.add(row);
    else if (!dropped.has(row)) break;
  }
  if (dropped.size === 0 && endsInSum(table)) dropped.add(table.rowCount - 1);
  if (dropped.size === 0) return table;
  const lines = [...dropped].sort((a, b) => a - b).map((row) => table.lineOf(row));
  remarks.note(
    `Left out as totals, headers or notes: line ${lines.slice(0, 5).join(', ')}${lines.length > 5 ? ` and ${lines.length - 5} more` : ''}.`,
  );
  return table.filter((row) => !dropped.has(row));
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
  for (const step of [withUnitsRow, withoutSummaries]) if (table.rowCount > 0) table = step(table, remarks);
  if (table.rowCount === 0) throw new InputError(`${table.file} has no rows of numbers.`);
  for (const [name, wanted] of Object.entries(where)) {
    table = chosenRows(table, name, wanted);
    remarks.note(`Only rows whose '${name}' is '${wanted}' are read.`);
  }
  return table;
}
