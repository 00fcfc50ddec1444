import type { Optimum } from '../backend.js';
import type { Bounds } from '../bounds.js';
import type { ProgramArrays } from '../program-arrays.js';

/** The primal and dual feasibility tolerance of HiGHS. */
const TOLERANCE = 1e-7;
/** Stands in for an infinite bound in the network method. A point that reaches it is not accepted. */
export const FAR = 1e9;

/** Whether a value is within its bounds, and at the bound that its dual calls for. NaN fails. */
function complementary(value: number, dual: number, lower: number, upper: number): boolean {
  return (
    Math.abs(value) < FAR &&
    value >= lower - TOLERANCE &&
    value <= upper + TOLERANCE &&
    (dual <= TOLERANCE || value <= lower + TOLERANCE) &&
    (dual >= -TOLERANCE || value >= upper - TOLERANCE)
  );
}

function rowsHold(program: ProgramArrays, { rowLower, rowUpper }: Bounds, point: Optimum): boolean {
  const { rowCount, rowStarts, entryColumns } = program;
  const { colValue, colDual, rowDual } = point;
  const entries = program.entries.values;
  for (let row = 0; row < rowCount; row++) {
    let activity = 0;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      activity += entries[entry] * colValue[entryColumns[entry]];
      colDual[entryColumns[entry]] -= entries[entry] * rowDual[row];
    }
    if (!complementary(activity, rowDual[row], rowLower[row], rowUpper[row])) return false;
  }
  return true;
}

function columnsHold({ columnLower, columnUpper }: Bounds, { colValue, colDual }: Optimum): boolean {
  for (let i = 0; i < colValue.length; i++) {
    if (!complementary(colValue[i], colDual[i], columnLower[i], columnUpper[i])) return false;
  }
  return true;
}

/**
 * Proves a point optimal from the program's own matrix, whatever method found it: it is feasible, and
 * complementary to its row duals. `colDual` comes in as the costs, and leaves as the reduced costs.
 */
export function certify(program: ProgramArrays, bounds: Bounds, point: Optimum): boolean {
  return rowsHold(program, bounds, point) && columnsHold(bounds, point);
}
