import type { Bounds } from '../bounds.js';

/** A dual below this counts as zero. It is the dual feasibility tolerance of HiGHS. */
const ZERO_DUAL = 1e-7;

function pin(lower: Float64Array, upper: Float64Array, duals: Float64Array): void {
  for (let i = 0; i < duals.length; i++) {
    if (duals[i] > ZERO_DUAL && lower[i] > -Infinity) upper[i] = lower[i];
    else if (duals[i] < -ZERO_DUAL && upper[i] < Infinity) lower[i] = upper[i];
  }
}

/**
 * Narrows bounds to the set of all optima of a minimization. By complementary slackness, those are
 * the feasible points at which every column and row with a dual other than zero stays at its bound.
 */
export function narrowToOptima(bounds: Bounds, columnDuals: Float64Array, rowDuals: Float64Array): void {
  pin(bounds.columnLower, bounds.columnUpper, columnDuals);
  pin(bounds.rowLower, bounds.rowUpper, rowDuals);
}
