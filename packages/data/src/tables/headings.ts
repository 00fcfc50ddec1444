import { rowOf, type Cells } from './cells.js';
import { isMissing, looksNumeric } from './numbers.js';

/** How far down the header is sought. */
const SEARCHED_ROWS = 200;
const TIME = /^\d+[-/.]\w+[-/.]\d|\d:\d\d/;
const UNITS = /[([]((?:[^()[\]]|\([^()]*\))*)[)\]]$/;

/** A name without case, spaces, underscores, hyphens or a leading `*` or `#`. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/^[*#]+|[\s_-]+/g, '');
}

/** Splits `name (units)` or `name [units]`. */
export function splitHeading(heading: string): { name: string; units?: string } {
  const match = UNITS.exec(heading);
  if (!match || match.index === 0) return { name: heading };
  return { name: heading.slice(0, match.index).trim(), units: match[1].trim() };
}

/** The keys that a heading answers to: its own first, then those without its units. */
export function keysOf(heading: string): string[] {
  const once = splitHeading(heading).name;
  if (once === heading) return [nameKey(heading)];
  // EnergyPlus puts a second pair of brackets after the units.
  return [heading, once, splitHeading(once).name].map(nameKey);
}

/** Whether a heading is this name, with or without its units. */
export function isNamed(heading: string, name: string): boolean {
  return keysOf(heading).includes(nameKey(name));
}

/** The first rows of a file, in which the header is sought. */
export function topRows(cells: Cells, count: number = SEARCHED_ROWS): string[][] {
  return Array.from({ length: Math.min(cells.rowCount, count) }, (_, row) => rowOf(cells, row));
}

/** The first row that passes a test, or -1. */
export function findRow(cells: Cells, test: (row: readonly string[]) => boolean): number {
  for (let row = 0; row < Math.min(cells.rowCount, SEARCHED_ROWS); row++)
    if (test(rowOf(cells, row))) return row;
  return -1;
}

/** The header when no name is known: the wordiest row above the numbers, or -1 if numbers come first. */
export function guessHeader(cells: Cells): number {
  const rows = topRows(cells);
  const tail = rows.slice(-Math.ceil(rows.length / 2));
  const width = Math.max(...tail.map((row) => row.length));
  const numeric = Array.from({ length: width }, (_, column) => column).filter(
    (column) => tail.filter((row) => looksNumeric(row[column] ?? '')).length * 2 >= tail.length,
  );
  if (numeric.length === 0) return rows.findIndex((row) => row.length >= width);
  // A row with a time where the others have theirs is data, even if its number is spoilt.
  const isDated = (row: readonly string[]): boolean =>
    row.length >= width &&
    row.some(
      (cell, column) => !numeric.includes(column) && TIME.test(cell) && TIME.test(tail[0][column] ?? ''),
    );
  let header = -1;
  let most = 1;
  for (const [index, row] of rows.entries()) {
    const values = numeric.map((column) => row[column] ?? '');
    const words = values.filter((cell) => !looksNumeric(cell) && !isMissing(cell)).length;
    if (words === 0 && values.some(looksNumeric) && (header >= 0 || row.length >= width)) break;
    if (header >= 0 && isDated(row)) break;
    if (words >= most && (header < 0 || words > values.length / 2)) [header, most] = [index, words];
  }
  return header;
}
