import { InputError, recalled } from '#core';
import { cellsOfRows, rowOf, splitCells, type Cells } from './cells.js';
import { detectDelimiter } from './delimiter.js';
import { findRow, guessHeader, isNamed, topRows } from './headings.js';
import { checkTableSize, TABLE_LIMITS } from './limits.js';
import type { DecimalMark } from './numbers.js';
import { greenButtonRows } from './green-button.js';
import { decodeText, readBytes, startsWith, ZIP_MARK } from './read-text.js';
import { Table, type TableLayout } from './table.js';
import { workbookRows } from './workbook.js';

export interface TableOptions {
  /**
   * How to know the header: by any one of these column names, or by a test of a row's cells. `false`
   * means that there is none. Default, and when no row fits: the row of words above the numbers, if any.
   */
  readonly header?: readonly string[] | ((cells: readonly string[]) => boolean) | false;
  /** Default: told from the numbers. */
  readonly decimal?: DecimalMark;
  /** A workbook's sheet, or `all` for one after another. Default: the only one that holds a table. */
  readonly sheet?: string;
}

function headerRow(cells: Cells, { header }: TableOptions): number {
  if (header === false) return -1;
  if (header === undefined) return guessHeader(cells);
  const test =
    typeof header === 'function'
      ? header
      : (row: readonly string[]): boolean => row.some((cell) => header.some((name) => isNamed(cell, name)));
  const row = findRow(cells, test);
  return row < 0 ? guessHeader(cells) : row;
}

/** A comma inside an unquoted number pushes the later cells aside. */
function checkWidth(cells: Cells, row: number, width: number, file: string): void {
  const filled = rowOf(cells, row);
  if (filled.length <= width) return;
  const splitsNumber = /(^|,)[-+]?\d{1,3},\d+(\.\d+)?(,|$)/.test(filled.join()) && filled.length <= 2 * width;
  const advice = splitsNumber
    ? 'Put quotes around a value that holds a comma.'
    : 'The file must hold one table, with a heading for each column and quotes around any text with a comma.';
  throw new InputError(
    `${file}:${cells.line(row)}: the row has ${filled.length} cells, but the table has ${width} columns. ${advice}`,
  );
}

/** Blanks the comments above a table and Excel's `sep=;`, so that lines keep their numbers. */
function withoutComments(text: string): string {
  const top = /^(?:(?:#[ \t#].*|#|sep=.)?\n){0,1000}/.exec(text)![0];
  if (!top) return text;
  // NumPy writes its header as a comment right above the numbers.
  const last = /^# (.*)\n(?!.|\n)/m.exec(top)?.[1] ?? '';
  const next = /^[-+\d.e,;\t ]+(?=\n|$)/i.exec(text.slice(top.length))?.[0];
  const header = last && next?.split(/[,;\t]/).length === last.split(/[,;\t]/).length ? last : '';
  return `${top.slice(0, -1).replace(/.+/g, '')}${header}\n${text.slice(top.length)}`;
}

function tableOf(source: Omit<TableLayout, 'headings' | 'preamble' | 'rows'>, options: TableOptions): Table {
  const { file, cells, delimiter, format } = source;
  if (cells.rowCount === 0) throw new InputError(`${file} is empty.`);
  for (let row = 0; row < cells.rowCount; row++) {
    if (cells.width(row) > TABLE_LIMITS.columns)
      throw new InputError(
        `${file}:${cells.line(row)}: the row has more than the limit of ${TABLE_LIMITS.columns} cells.`,
      );
  }
  const header = headerRow(cells, options);
  const headings = header < 0 ? rowOf(cells, 0).fill('') : rowOf(cells, header);
  const width = cells.width(Math.max(header, 0));
  const rows: number[] = [];
  for (let row = header + 1; row < cells.rowCount; row++) {
    if (delimiter === ',' && !format && cells.width(row) > width)
      checkWidth(cells, row, headings.length, file);
    rows.push(row);
  }
  const preamble = topRows(cells, Math.max(header, 0));
  return new Table({ ...source, decimal: options.decimal, headings, preamble, rows });
}

/** Reads decoded text as a table. `file` names it in messages. */
export function parseTable(text: string, file: string, options: TableOptions = {}): Table {
  checkTableSize(text, file);
  const body = withoutComments(text);
  const delimiter = detectDelimiter(body, file, options.decimal);
  const comments = /^(?:(?:#.*)?\n){0,1000}/.exec(text)![0];
  return tableOf({ file, cells: splitCells(body, delimiter, file), delimiter, comments }, options);
}

function tableOfBytes(bytes: Uint8Array, file: string, options: TableOptions): Table {
  if (startsWith(bytes, ZIP_MARK)) {
    const { rows, format } = workbookRows(bytes, file, options.sheet);
    return tableOf({ file, cells: cellsOfRows(rows), delimiter: ',', format }, options);
  }
  const text = decodeText(bytes, file);
  if (/^\s*(\{\s*"|\[\s*[{[])/.test(text))
    throw new InputError(`${file} is JSON, not a table. Download the data as CSV.`);
  if (text.startsWith('100,NEM1'))
    throw new InputError(
      `${file} is in Australia's NEM12 or NEM13 format, which is not read. Ask for a CSV file with a row for each interval or day.`,
    );
  if (!/^\s*<(\?xml|!|html|[\w:]+\s[^>]*xmlns|(\w+:)?feed\b)/i.test(text))
    return parseTable(text, file, options);
  const cells = cellsOfRows(greenButtonRows(text, file));
  return tableOf(
    { file, cells, delimiter: ',', format: 'Green Button XML' },
    { header: ['start'], decimal: '.' },
  );
}

/** Reads comma-, semicolon- or tab-separated values, an `.xlsx` workbook or Green Button XML, whatever the file's name. */
export function readTable(file: string, options: TableOptions = {}): Table {
  const bytes = readBytes(file);
  return recalled('table', [file, options, bytes], () => tableOfBytes(bytes, file, options));
}
