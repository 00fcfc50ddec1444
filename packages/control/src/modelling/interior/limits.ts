import { NONE } from '../expression.js';
import type { ProgramArrays } from '../program-arrays.js';
import { accumulate } from './runs.js';

/**
 * The limits on all columns, grouped by column. Limit i of column j reads
 * `side[i] * (x[j] - slope[i] * x[link[i]] - offset[i]) >= 0`, so its side is 1 if it is a lower limit.
 */
export interface Limits {
  readonly count: number;
  /** Column j has the limits from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  readonly column: Int32Array;
  readonly side: Float64Array;
  /** A constant limit has a slope of 0, and the place after the last column as its link. */
  readonly link: Int32Array;
  readonly slope: Float64Array;
  readonly offset: Float64Array;
}

type Visit = (column: number, side: number, offset: number, link: number, slope: number) => void;

/** Visits the limit that each row marked -1 stands for. */
function visitRows(program: ProgramArrays, isLink: Uint8Array, rowAt: Int32Array, visit: Visit): void {
  const { rowStarts, entryColumns } = program;
  const [entries, lower, upper] = [program.entries.values, program.rowLower.values, program.rowUpper.values];
  for (let row = 0; row < rowAt.length; row++) {
    if (rowAt[row] !== NONE) continue;
    const own = rowStarts[row] + isLink[entryColumns[rowStarts[row]]];
    const other = 2 * rowStarts[row] + 1 - own;
    const isLower = lower[row] > -Infinity;
    const side = isLower === entries[own] > 0 ? 1 : -1;
    const offset = (isLower ? lower[row] : upper[row]) / entries[own];
    visit(entryColumns[own], side, offset, entryColumns[other], -entries[other] / entries[own]);
  }
}

function visitBounds(lower: Float64Array, upper: Float64Array, visit: Visit): void {
  for (let column = 0; column < lower.length; column++) {
    if (lower[column] > -Infinity) visit(column, 1, lower[column], lower.length, 0);
    if (upper[column] < Infinity) visit(column, -1, upper[column], lower.length, 0);
  }
}

/** @param slackRows The inequalities whose bounds become those of the slack columns. */
export function limitsOf(
  program: ProgramArrays,
  isLink: Uint8Array,
  rowAt: Int32Array,
  slackRows: readonly number[],
): Limits {
  const withSlacks = (columns: Float64Array, rows: Float64Array): Float64Array => {
    const all = new Float64Array(columns.length + slackRows.length);
    all.set(columns);
    slackRows.forEach((row, i) => (all[columns.length + i] = rows[row]));
    return all;
  };
  const lower = withSlacks(program.columnLower.values, program.rowLower.values);
  const upper = withSlacks(program.columnUpper.values, program.rowUpper.values);
  const starts = new Int32Array(lower.length + 1);
  visitRows(program, isLink, rowAt, (column, side, offset, link, slope) => {
    starts[column + 1]++;
    // `stock >= 0.1 * capacity` already says `stock >= 0`.
    if (side > 0 && slope > 0 && slope * lower[link] + offset >= lower[column]) lower[column] = -Infinity;
  });
  visitBounds(lower, upper, (column) => void starts[column + 1]++);
  const next = accumulate(starts).slice();
  const count = starts[lower.length];
  const [column, link] = [0, 1].map(() => new Int32Array(count));
  const [side, slope, offset] = [0, 1, 2].map(() => new Float64Array(count));
  const add: Visit = (itsColumn, itsSide, itsOffset, itsLink, itsSlope) => {
    const i = next[itsColumn]++;
    column[i] = itsColumn;
    side[i] = itsSide;
    offset[i] = itsOffset;
    link[i] = itsLink;
    slope[i] = itsSlope;
  };
  visitBounds(lower, upper, add);
  visitRows(program, isLink, rowAt, add);
  return { count, starts, column, side, link, slope, offset };
}
