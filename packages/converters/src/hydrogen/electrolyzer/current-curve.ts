import { CELL_AREA, CELLS_PER_STACK, cellVoltage } from './cell.js';
import { leastSquares } from './least-squares.js';

/** At 2 A/cm², in A. */
const MOST_CURRENT = 2 * CELL_AREA;
const CURRENT_STEP = 10;
/** A narrower range has too few points to fix five coefficients. */
const HIGHEST_START = 0.9;

/**
 * The inverse of the polarization curve: a new stack's current in A, from its power in MW. It is
 * a cubic plus a square root, fitted by least squares from the turndown ratio to full current.
 */
export function fitCurrentCurve(turndownRatio: number): (power: number) => number {
  const first = Math.min(turndownRatio, HIGHEST_START) * MOST_CURRENT;
  const currents = Float64Array.from(
    { length: Math.ceil((MOST_CURRENT - first) / CURRENT_STEP) + 1 },
    (_, i) => first + i * CURRENT_STEP,
  );
  const powers = currents.map((current) => (current * cellVoltage(current) * CELLS_PER_STACK) / 1e6);
  const terms = [3, 2, 1, 0.5, 0].map((exponent) => powers.map((power) => power ** exponent));
  const [a, b, c, d, e] = leastSquares(terms, currents);
  return (power) => Math.max(0, ((a * power + b) * power + c) * power + d * Math.sqrt(power) + e);
}
