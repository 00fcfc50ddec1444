import type { CellObject, WorkBook } from '@e965/xlsx';
import { InputError, loadSpreadsheets, loadZip, messageOf, suggest } from '#core';
import type { Row } from './cells.js';
import { nameKey } from './headings.js';
import { TABLE_LIMITS } from './limits.js';

/** The days from a spreadsheet's day 0 to 1970, and from there to day 0 of a workbook that counts from 1904. */
const [UNIX_DAY, DAYS_TO_1904] = [25_569, 1462];
/** A sheet with fewer rows is a note or a title, unless there is no other. */
const FEWEST_ROWS = 12;

/**
 * The same archive with nothing packed. No part is unpacked past the size that it declares, so one that
 * lies about its size cannot fill the memory either.
 */
function unpacked(bytes: Uint8Array, file: string): Uint8Array {
  const { unzipSync, zipSync } = loadZip();
  const limit = TABLE_LIMITS.unpackedWorkbookBytes;
  const names: string[] = [];
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize, size: packedSize }) {
      names.push(name);
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += Math.max(originalSize, packedSize);
      if (size > limit)
        throw new InputError(
          `${file} unpacks to more than the limit of ${limit / 1e6} MB. Save the sheet as CSV.`,
        );
      return true;
    },
  });
  if (!names.includes('xl/workbook.xml'))
    throw new InputError(
      `${file} is a zip archive of ${names.slice(0, 3).join(', ') || 'nothing'}, not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.`,
    );
  return zipSync(parts, { level: 0 });
}

function open(bytes: Uint8Array, file: string): WorkBook {
  try {
    const options = {
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
      WTF: true,
    };
    return loadSpreadsheets().read(unpacked(bytes, file), { ...options, type: 'array' });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${file} is a damaged workbook (${messageOf(error).slice(0, 80)}). Download or save it again.`,
    );
  }
}

/** A number in full, whatever digits the sheet shows, or a date as `2012-01-31 23:00:00`. */
function textOf(cell: CellObject | undefined, from1904: boolean): string {
  if (cell?.t === 'e') return '#N/A';
  if (typeof cell?.v !== 'number') return String(cell?.v ?? '').replace(/\s+/g, ' ');
  const days = cell.v;
  if (
    !(days >= 0 && days < 1e6) ||
    typeof cell.z !== 'string' ||
    cell.z === 'General' ||
    !loadSpreadsheets().SSF.is_date(cell.z)
  )
    return String(days);
  const seconds = Math.round((days + (from1904 && days > 1 ? DAYS_TO_1904 : 0) - UNIX_DAY) * 86_400);
  const [date, time] = new Date(seconds * 1000).toISOString().slice(0, 19).split('T');
  if (days <= 1) return days === 1 ? '24:00:00' : time;
  return time === '00:00:00' ? date : `${date} ${time}`;
}

function rowsOf(book: WorkBook, name: string, file: string): Row[] {
  const from1904 = book.Workbook?.WBProps?.date1904 === true;
  const grid: readonly (readonly CellObject[] | undefined)[] = book.Sheets[name]?.['!data'] ?? [];
  const rows: Row[] = [];
  let count = 0;
  if (grid.length > TABLE_LIMITS.lines)
    throw new InputError(`${file} has more than the limit of ${TABLE_LIMITS.lines} lines.`);
  grid.forEach((row = [], index) => {
    // A few cells far to the right would be millions of blank ones.
    if ((count += row.length) > TABLE_LIMITS.quotedCharacters || row.length > TABLE_LIMITS.columns)
      throw new InputError(
        `${file}:${index + 1}: the sheet '${name}' has too many cells. Save the table alone, as CSV.`,
      );
    const cells = Array.from(row, (cell) => textOf(cell, from1904));
    if (cells.some((cell) => cell.trim())) rows.push({ line: index + 1, cells });
  });
  return rows;
}

/** The rows of an `.xlsx` workbook's sheet, or of `all` its sheets. A formula gives the value that was saved with it. */
export function workbookRows(
  bytes: Uint8Array,
  file: string,
  sheet?: string,
): { rows: Row[]; format: string } {
  const book = open(bytes, file);
  const named = book.SheetNames.find((name) => sheet !== undefined && nameKey(name) === nameKey(sheet));
  if (sheet !== undefined && named === undefined && sheet !== 'all')
    throw new InputError(`${file} has no sheet '${sheet}'. ${suggest(sheet, book.SheetNames)}`);
  const filled = (named === undefined ? book.SheetNames : [named])
    .map((name) => ({ name, rows: rowsOf(book, name, file) }))
    .filter(({ rows }) => rows.length > 0);
  const long = filled.filter(({ rows }) => rows.length >= FEWEST_ROWS);
  const sheets = long.length > 0 && sheet !== 'all' ? long : filled;
  const names = sheets.map(({ name }) => name).join(', ');
  if (sheets.length > 1 && sheet !== 'all')
    throw new InputError(
      `${file} has several sheets. Give 'sheet' as one of: ${names}; or as 'all', to read one after another.`,
    );
  const odd = sheets.find(({ rows }) => rows[0].cells.join() !== sheets[0].rows[0].cells.join());
  if (odd)
    throw new InputError(
      `${file}: the sheets '${sheets[0].name}' and '${odd.name}' begin with different rows, so they cannot be joined.`,
    );
  return { rows: sheets.flatMap(({ rows }) => rows), format: `Excel workbook, sheet ${names}` };
}
