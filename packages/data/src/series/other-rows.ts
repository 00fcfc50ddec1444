import { isMissing, looksNumeric, parseNumber } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { isDate } from '../time/stamp-columns.js';
import type { Remarks } from './options.js';

const SUMMARY =
  /^(grand |sub|annual |yearly |monthly |daily )?(totals?|sum|summe|gesamt|average|avg|mean|max(imum)?|min(imum)?|peak \w+|count)\b/i;
/** A footer has no more rows than this. */
const FOOTER_ROWS = 20;
const NINE = '9'.charCodeAt(0);

/** Whether the last row has no label and is the sum of the others. */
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

/** Whether a row is a sentence, with nothing beside it. */
function isNote([first, ...others]: readonly string[]): boolean {
  return (
    others.length > 0 &&
    !others.some(Boolean) &&
    /^[^\d].*\s.*[a-z]|^end\b|^[*#]/i.test(first) &&
    !isDate(first)
  );
}

/** Whether a row is a few words in any one column, as above each of CAISO's tables. */
function isTitle(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.length === 1 && /^[a-z].*\s.*[a-z]/i.test(filled[0]) && !isDate(filled[0]);
}

/** Whether a row has a name for each column, as where a second table begins. */
function isHeader(cells: readonly string[], headings: readonly string[]): boolean {
  const isName = (cell: string): boolean =>
    /[a-z]/i.test(cell) && !looksNumeric(cell) && !isMissing(cell) && !isDate(cell);
  return cells.length > 1 && cells.every((cell, place) => isName(cell) || (!cell && !headings[place]));
}

/**
 * Leaves out totals and notes, and the header where files were pasted together. Of tables that follow one
 * another, as Southern California Edison's delivered and received energy do, those under another header go too.
 */
export function withoutOtherRows(table: Table, remarks: Remarks): Table {
  const { headings, rowCount } = table;
  const dropped = new Set<number>();
  const otherHeaders = new Set<string>();
  // In a column of times or counts, words stand out. In one of labels, `Total load` may be data.
  const place = [0, 1].find(
    (at) =>
      at < headings.length && (/^\d|^jan(uary)?$/i.test(table.text(0, at)) || isDate(table.text(0, at))),
  );
  let isOwn = true;
  (table.isPlain(place ?? 0) ? [] : table.texts(place ?? 0)).forEach((text, row) => {
    if (!(text.charCodeAt(0) <= NINE) && (place !== undefined || text === headings[0])) {
      const cells = table.row(row);
      const repeatsHeader = text !== '' && cells.join() === headings.join();
      const beginsTable = repeatsHeader || (headings.some(Boolean) && isHeader(cells, headings));
      if (beginsTable) isOwn = repeatsHeader;
      if (beginsTable && !isOwn)
        otherHeaders.add(cells.find((cell, at) => at > 0 && cell !== headings[at]) || cells[1]);
      if (beginsTable && row > 0 && isTitle(table.row(row - 1))) dropped.add(row - 1);
      if (beginsTable || SUMMARY.test(text) || isNote(cells)) dropped.add(row);
    }
    if (!isOwn) dropped.add(row);
  });
  for (let row = rowCount - 1; row > 0 && row >= rowCount - FOOTER_ROWS; row--) {
    const cells = table.row(row);
    if (isNote(cells) || (SUMMARY.test(cells[0]) && !SUMMARY.test(table.text(0, 0)))) dropped.add(row);
    else if (!dropped.has(row)) break;
  }
  if (dropped.size === 0 && endsInSum(table)) dropped.add(rowCount - 1);
  if (dropped.size === 0) return table;
  const lines = [...dropped].sort((a, b) => a - b).map((row) => table.lineOf(row));
  const more = lines.length > 5 ? ` and ${lines.length - 5} more` : '';
  remarks.note(`Left out as totals, headers or notes: line ${lines.slice(0, 5).join(', ')}${more}.`);
  for (const name of [...otherHeaders].slice(0, 3))
    remarks.warn(`${table.file} also has rows under the heading '${name}', which are left out.`);
  return table.filter((row) => !dropped.has(row));
}
