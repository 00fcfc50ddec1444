// A row over many steps, such as a store's yearly cycles, puts its flows in a third row, so that the dispatch
// is no network. If the row does not bind, the dispatch can do without it, and be checked against it afterwards.
import type { ProgramArrays } from '../modelling/solving/index.js';
import type { Task } from './task.js';

/** A row is loose if it has this share of its terms' size to spare. */
const SPARE = 1e-3;

/** What a row has to spare, as a share of its terms' size. It is below zero if the row is broken. */
export function spareOf(program: ProgramArrays, row: number, values: Float64Array): number {
  const { rowStarts, entryColumns, entries, rowLower, rowUpper } = program;
  let [activity, size] = [0, 0];
  for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
    const term = entries.values[entry] * values[entryColumns[entry]];
    activity += term;
    size += Math.abs(term);
  }
  return Math.min(activity - rowLower.values[row], rowUpper.values[row] - activity) / (size || 1);
}

/** The rows over the whole period that do not bind at a point, and the program without them. */
export function withoutLooseRows(
  { program, steps }: Task,
  values: Float64Array,
): { rows: number[]; program: ProgramArrays } {
  const rows: number[] = [];
  for (let row = 0; row < program.rowCount; row++) {
    const isLong = program.rowStarts[row + 1] - program.rowStarts[row] > steps;
    if (isLong && spareOf(program, row, values) > SPARE) rows.push(row);
  }
  if (rows.length === 0) return { rows, program };
  const [rowLower, rowUpper] = [program.rowLower, program.rowUpper].map((bounds, side) => {
    const freed = bounds.values.slice();
    for (const row of rows) freed[row] = side === 0 ? -Infinity : Infinity;
    return { values: freed, varies: false };
  });
  return { rows, program: { ...program, rowLower, rowUpper } };
}
