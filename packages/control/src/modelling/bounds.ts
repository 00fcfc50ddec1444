import type { ProgramArrays } from './program-arrays.js';

/** Column and row bounds. */
export interface Bounds {
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
}

export function boundsOf({ columnLower, columnUpper, rowLower, rowUpper }: ProgramArrays): Bounds {
  return {
    columnLower: columnLower.values,
    columnUpper: columnUpper.values,
    rowLower: rowLower.values,
    rowUpper: rowUpper.values,
  };
}

export function copyBounds({ columnLower, columnUpper, rowLower, rowUpper }: Bounds): Bounds {
  return {
    columnLower: columnLower.slice(),
    columnUpper: columnUpper.slice(),
    rowLower: rowLower.slice(),
    rowUpper: rowUpper.slice(),
  };
}
