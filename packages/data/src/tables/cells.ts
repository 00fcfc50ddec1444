import Papa from 'papaparse';
import { InputError } from '#core';
import { plainNumber, shortDecimal } from './numbers.js';

/** The cells of a file's lines, leaving out lines that hold nothing. Rows and columns count from 0. */
export interface Cells {
  readonly rowCount: number;
  /** The row's line in the file, from 1. */
  line(row: number): number;
  /** The number of cells in a row, blank ones included. */
  width(row: number): number;
  /** A cell without the spaces around it. Past the row's end it is blank. */
  cell(row: number, column: number): string;
  /** A quick way to a column of plain decimals. It gives nothing if any cell is something else. */
  decimals?(rows: readonly number[], column: number): Float64Array | undefined;
}

const NOT_EMPTY = /[^\s,;]/;

/** Text without quotes. Only the places of the cells are kept, so an unused column costs nearly nothing. */
function plainCells(text: string, delimiter: string): Cells {
  const lines: number[] = [];
  const firsts: number[] = [];
  let edges = new Int32Array(1024 + (text.length >> 2));
  let count = 0;
  let next = -1;
  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (!NOT_EMPTY.test(text.slice(start, end))) continue;
    if (count + end - start + 2 > edges.length) {
      const grown = new Int32Array(2 * edges.length + end - start);
      grown.set(edges);
      edges = grown;
    }
    lines.push(line);
    firsts.push(count);
    for (let edge = start - 1; edge < end; edge = next) {
      edges[count++] = edge;
      if (next <= edge) next = text.indexOf(delimiter, edge + 1);
      if (next < 0) next = text.length;
    }
    edges[count++] = end;
  }
  firsts.push(count);
  const cell = (row: number, column: number): string => {
    const at = firsts[row] + column;
    return at + 1 < firsts[row + 1] ? text.slice(edges[at] + 1, edges[at + 1]).trim() : '';
  };
  const readShortCells = (values: Float64Array, rows: readonly number[], column: number): void => {
    for (let index = 0; index < rows.length; index++) {
      const at = firsts[rows[index]] + column;
      values[index] =
        at + 1 < firsts[rows[index] + 1] ? shortDecimal(text, edges[at] + 1, edges[at + 1]) : NaN;
    }
  };
  /** Fills the NaNs, and returns whether each was a plain number. */
  const readOtherCells = (values: Float64Array, rows: readonly number[], column: number): boolean => {
    for (let index = 0; index < rows.length; index++) {
      if (!Number.isNaN(values[index])) continue;
      values[index] = plainNumber(cell(rows[index], column));
      if (Number.isNaN(values[index])) return false;
    }
    return true;
  };
  return {
    rowCount: lines.length,
    line: (row) => lines[row],
    width: (row) => firsts[row + 1] - firsts[row] - 1,
    cell,
    decimals(rows, column) {
      const values = new Float64Array(rows.length);
      readShortCells(values, rows, column);
      return !values.includes(NaN) || readOtherCells(values, rows, column) ? values : undefined;
    },
  };
}

/** A row that is already split, with its line in the file. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export function cellsOfRows(rows: readonly Row[]): Cells {
  return {
    rowCount: rows.length,
    line: (row) => rows[row].line,
    width: (row) => rows[row].cells.length,
    cell: (row, column) => rows[row].cells[column]?.trim() ?? '',
  };
}

function quotedCells(text: string, delimiter: string, file: string): Cells {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const rows: Row[] = [];
  let line = 1;
  data.forEach((cells, index) => {
    if (index === errors[0]?.row)
      throw new InputError(`${file}:${line}: a quotation mark is not closed at the end of its cell.`);
    const joined = cells.join('');
    if (NOT_EMPTY.test(joined)) rows.push({ line, cells });
    line += joined.split('\n').length;
  });
  return cellsOfRows(rows);
}

/** The separator of a file with one column: a character that text does not hold. */
export const NO_DELIMITER = '\x1f';

export function splitCells(text: string, delimiter: string, file: string): Cells {
  return text.includes('"') ? quotedCells(text, delimiter, file) : plainCells(text, delimiter);
}

/** The cells of one row, up to its last one that is filled. */
export function rowOf(cells: Cells, row: number): string[] {
  const all = Array.from({ length: cells.width(row) }, (_, column) => cells.cell(row, column));
  return all.slice(0, all.findLastIndex(Boolean) + 1);
}
