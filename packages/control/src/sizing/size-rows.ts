import { clamp } from '#core';
import type { ColumnBounds } from '../modelling/solving/index.js';
import type { Task } from './task.js';

/** A size that is moved for one row may break another, as a store's least and greatest durations can. */
const PASSES = 2;

/**
 * Settling each size alone can break a row that holds nothing but sizes: a store's power goes to zero, and
 * a trace of its capacity stays. This moves one size of each such row, by the least cost, until the row holds.
 * @param settled These sizes are moved only if the row has no other.
 */
export function mendSizeRows(
  { program }: Task,
  bounds: ColumnBounds,
  fixed: Map<number, number>,
  settled: ReadonlySet<number>,
): void {
  const { rowCount, rowStarts, entryColumns } = program;
  const [entries, costs] = [program.entries.values, program.objectives[0].costs.values];
  const rows: number[] = [];
  for (let row = 0; row < rowCount; row++) {
    let entry = rowStarts[row];
    while (entry < rowStarts[row + 1] && fixed.has(entryColumns[entry])) entry++;
    if (entry === rowStarts[row + 1]) rows.push(row);
  }
  const valueOf = (column: number): number =>
    clamp(fixed.get(column)!, bounds.lower[column], bounds.upper[column]);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const row of rows) {
      const own = Array.from({ length: rowStarts[row + 1] - rowStarts[row] }, (_, i) => rowStarts[row] + i);
      const activity = own.reduce((total, entry) => total + entries[entry] * valueOf(entryColumns[entry]), 0);
      const miss = clamp(activity, program.rowLower.values[row], program.rowUpper.values[row]) - activity;
      if (miss === 0) continue;
      const [move] = own
        .map((entry) => {
          const [column, change] = [entryColumns[entry], miss / entries[entry]];
          const value = valueOf(column) + change;
          // What is left of a size that goes to zero is rounding error.
          const isGone = Math.abs(value) <= 1e-12 * Math.abs(change);
          return { column, value: isGone ? 0 : value, cost: Math.abs(change * costs[column]) };
        })
        .filter(({ column, value }) => value >= bounds.lower[column] && value <= bounds.upper[column])
        .filter(({ column }) => program.integrality?.[column] !== 1)
        .sort((a, b) => Number(settled.has(a.column)) - Number(settled.has(b.column)) || a.cost - b.cost);
      if (move) fixed.set(move.column, move.value);
    }
  }
}
