import { NONE } from './expression.js';
import type { ProgramArrays, Values } from './program-arrays.js';

/** Limits on a program's columns, in place of its own. */
export interface ColumnBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A smaller LP with the same optima. It has no integers. */
export interface ReducedProgram extends ProgramArrays {
  /** The place here of each column of the whole program, or -1 if it is fixed. */
  readonly columnAt: Int32Array;
  /** The place here of each row, or -1 if it became a bound or holds by itself. */
  readonly rowAt: Int32Array;
  /** The values of all the whole program's columns, given those here. */
  expand(values: Float64Array): Float64Array;
}

/** By how much of its terms' size a row of fixed columns may miss its bound. */
const TOLERANCE = 1e-9;

const constant = (values: Float64Array): Values => ({ values, varies: false });

function cross({ lower, upper }: ColumnBounds): boolean {
  for (let column = 0; column < lower.length; column++) if (lower[column] > upper[column]) return true;
  return false;
}

/** Turns each inequality with one free column into a bound, and marks it. False if that leaves no value. */
function absorbRows(program: ProgramArrays, { lower, upper }: ColumnBounds, rowAt: Int32Array): boolean {
  const { rowCount, rowStarts, entryColumns } = program;
  const [entries, rowLower, rowUpper] = [
    program.entries.values,
    program.rowLower.values,
    program.rowUpper.values,
  ];
  for (let row = 0; row < rowCount; row++) {
    if (rowLower[row] === -Infinity && rowUpper[row] === Infinity) {
      rowAt[row] = NONE;
      continue;
    }
    let free = 0;
    let lastFree = NONE;
    let fixed = 0;
    let size = 1;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1] && free < 2; entry++) {
      const column = entryColumns[entry];
      if (entries[entry] === 0) continue;
      if (lower[column] < upper[column]) {
        free++;
        lastFree = entry;
      } else {
        fixed += entries[entry] * lower[column];
        size += Math.abs(entries[entry] * lower[column]);
      }
    }
    // An equality stays, since its dual may be a price.
    if (free > 1 || (free === 1 && rowLower[row] === rowUpper[row])) continue;
    rowAt[row] = NONE;
    if (free === 0) {
      if (Math.max(rowLower[row] - fixed, fixed - rowUpper[row]) > TOLERANCE * size) return false;
      continue;
    }
    const column = entryColumns[lastFree];
    const a = (rowLower[row] - fixed) / entries[lastFree];
    const b = (rowUpper[row] - fixed) / entries[lastFree];
    lower[column] = Math.max(lower[column], Math.min(a, b));
    upper[column] = Math.min(upper[column], Math.max(a, b));
    if (lower[column] - upper[column] > TOLERANCE * size) return false;
  }
  return true;
}

/** Numbers the free columns, and counts them. */
function placeColumns({ lower, upper }: ColumnBounds, columnAt: Int32Array): number {
  let count = 0;
  for (let column = 0; column < lower.length; column++)
    columnAt[column] = lower[column] < upper[column] ? count++ : NONE;
  return count;
}

/** The values of the free columns. One more place holds the sum over the fixed ones of value times `at`. */
function gather(values: Float64Array, columnAt: Int32Array, count: number, at?: Float64Array): Float64Array {
  const kept = new Float64Array(at ? count + 1 : count);
  if (at) kept[count] = values[columnAt.length];
  for (let column = 0; column < columnAt.length; column++) {
    if (columnAt[column] !== NONE) kept[columnAt[column]] = values[column];
    else if (at) kept[count] += values[column] * at[column];
  }
  return kept;
}

type Rows = Pick<
  ProgramArrays,
  'rowCount' | 'rowStarts' | 'entryColumns' | 'entries' | 'rowLower' | 'rowUpper'
>;

/** The rows that are left, with the fixed columns moved into their bounds. */
function keptRows(
  program: ProgramArrays,
  fixed: Float64Array,
  columnAt: Int32Array,
  rowAt: Int32Array,
): Rows {
  const given = program.entries.values;
  const rowStarts = new Int32Array(program.rowCount + 1);
  const entryColumns = new Int32Array(program.entryColumns.length);
  const entries = new Float64Array(entryColumns.length);
  const [lower, upper] = [new Float64Array(program.rowCount), new Float64Array(program.rowCount)];
  let rowCount = 0;
  let count = 0;
  for (let row = 0; row < rowAt.length; row++) {
    if (rowAt[row] === NONE) continue;
    let moved = 0;
    for (let entry = program.rowStarts[row]; entry < program.rowStarts[row + 1]; entry++) {
      const column = program.entryColumns[entry];
      if (columnAt[column] === NONE) moved += given[entry] * fixed[column];
      else if (given[entry] !== 0) {
        entryColumns[count] = columnAt[column];
        entries[count++] = given[entry];
      }
    }
    lower[rowCount] = program.rowLower.values[row] - moved;
    upper[rowCount] = program.rowUpper.values[row] - moved;
    rowAt[row] = rowCount++;
    rowStarts[rowCount] = count;
  }
  return {
    rowCount,
    rowStarts: rowStarts.subarray(0, rowCount + 1),
    entryColumns: entryColumns.subarray(0, count),
    entries: constant(entries.subarray(0, count)),
    rowLower: constant(lower.subarray(0, rowCount)),
    rowUpper: constant(upper.subarray(0, rowCount)),
  };
}

/**
 * Takes out the columns that some bounds fix, and turns the inequalities that then hold one column into
 * bounds. Once a rating is fixed, `output[t] <= rating` is a bound, and a dispatch is a network again.
 * Nothing, if that shows the program to be infeasible.
 */
export function reduceProgram(program: ProgramArrays, given: ColumnBounds): ReducedProgram | undefined {
  const bounds = { lower: given.lower.slice(), upper: given.upper.slice() };
  if (cross(bounds)) return undefined;
  const rowAt = new Int32Array(program.rowCount);
  // A column that the first pass fixes, such as PV at night, may leave an earlier row with one or none.
  for (let pass = 0; pass < 2; pass++) if (!absorbRows(program, bounds, rowAt)) return undefined;
  const columnAt = new Int32Array(program.columnCount);
  const columnCount = placeColumns(bounds, columnAt);
  return {
    ...keptRows(program, bounds.lower, columnAt, rowAt),
    columnCount,
    columnAt,
    rowAt,
    columnLower: constant(gather(bounds.lower, columnAt, columnCount)),
    columnUpper: constant(gather(bounds.upper, columnAt, columnCount)),
    objectives: program.objectives.map(({ costs }) => ({
      costs: constant(gather(costs.values, columnAt, columnCount, bounds.lower)),
    })),
    expand: (values) =>
      bounds.lower.map((fixed, column) => (columnAt[column] === NONE ? fixed : values[columnAt[column]])),
  };
}
