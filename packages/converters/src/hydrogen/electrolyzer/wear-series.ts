// Gives a year's hydrogen at any wear, without running its steps again.
//
// At the power P, a worn cell draws the current I = P / (V + wear), and its stack makes YIELD × I³ / (I² +
// crossover²). The sum of that over many steps is kept as three Taylor coefficients in the wear: the value,
// minus the slope, and half the curvature. One over the sum is nearly linear in the wear, so its second-order
// series is good to about 1e-6.
import { CROSSOVER_CURRENT_SQUARED, HYDROGEN_PER_AMPERE, PEAK_FARADAIC_EFFICIENCY } from './cell.js';
import type { ClusterLoads } from './cluster-loads.js';

const YIELD = HYDROGEN_PER_AMPERE * PEAK_FARADAIC_EFFICIENCY;

/** Writes the three numbers for each count of steps, in kg/h, at `stretch` times the steady wear. */
export function sumSteps(
  sums: Float64Array,
  loads: ClusterLoads,
  stretch: number,
  from: number,
  to: number,
): void {
  const { running, voltage, cellPower, steadyWear } = loads;
  for (let t = from, at = 3 * from + 3; t < to; t++, at += 3) {
    const power = running[t] > 0 ? cellPower[t] : 0;
    const worn = voltage[t] + steadyWear[t + 1] * stretch;
    const crossover = CROSSOVER_CURRENT_SQUARED * worn * worn;
    const lost = crossover / (power * power + crossover);
    const perVolt = 1 / worn;
    const hydrogen = YIELD * power * perVolt * (1 - lost);
    sums[at] = sums[at - 3] + hydrogen;
    sums[at + 1] = sums[at - 2] + hydrogen * perVolt * (1 + 2 * lost);
    sums[at + 2] = sums[at - 1] + hydrogen * perVolt * perVolt * (1 + lost + 4 * lost * lost);
  }
}

/** Adds the three numbers of a sum, taken at `wear` more volts, to those at `target[at]`. */
export function addWorn(
  target: Float64Array,
  at: number,
  value: number,
  slope: number,
  curvature: number,
  wear: number,
): void {
  if (!(value > 0)) return;
  const linear = slope / value;
  const quadratic = linear * linear - curvature / value;
  const share = 1 / (1 + wear * (linear + wear * quadratic));
  const decay = (linear + 2 * wear * quadratic) * share;
  target[at] += value * share;
  target[at + 1] += value * share * decay;
  target[at + 2] += value * share * (decay * decay - quadratic * share);
}

/** The value of the sum at `sums[at]`, at `wear` more volts. */
export function valueWorn(sums: Float64Array, at: number, wear: number): number {
  const value = sums[at];
  if (!(value > 0)) return 0;
  const linear = sums[at + 1] / value;
  return value / (1 + wear * (linear + wear * (linear * linear - sums[at + 2] / value)));
}
