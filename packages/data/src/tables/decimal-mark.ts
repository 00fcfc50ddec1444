import { markOf, type DecimalMark } from './numbers.js';

/** The first decimal mark that one of the cells proves. */
export function provenMark(cells: Iterable<string>): DecimalMark | undefined {
  for (const cell of cells) {
    const mark = markOf(cell);
    if (mark === '.' || mark === ',') return mark;
  }
  return undefined;
}

/**
 * The decimal mark that the separator implies for cells such as `1.234` and `1,234`, or nothing if
 * they stay ambiguous. Between tabs or semicolons, `1.234` beside `987` may well be thousands.
 */
export function customaryMark(cells: readonly string[], delimiter: string): DecimalMark | undefined {
  if (delimiter === ',' || !cells.some((cell) => markOf(cell) === 'either')) return '.';
  if (delimiter !== ';' && delimiter !== '\t')
    return cells.some((cell) => cell.includes(',')) ? undefined : '.';
  const mark = delimiter === ';' ? ',' : '.';
  return cells.every((cell) => !cell || cell.includes(mark)) ? mark : undefined;
}
