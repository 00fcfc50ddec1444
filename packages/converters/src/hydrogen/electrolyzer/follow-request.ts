import type { PemResult } from './pem-simulator.js';

const PASSES = 6;

/**
 * Runs an electrolyzer on no more power than makes the hydrogen that is asked for. Each pass cuts the power of a step in
 * proportion to its excess. A cell is more efficient at a lower load, so the passes close in from above, and what is
 * left after the last is trimmed.
 */
export function followRequest(
  run: (power: Readonly<Float64Array>) => PemResult,
  supply: Readonly<Float64Array>,
  request: Readonly<Float64Array>,
): PemResult {
  const power = Float64Array.from(supply);
  for (let pass = 1; ; pass++) {
    const result = run(power);
    const { hydrogen, electricityConsumed } = result;
    const wanted = (t: number): number => Math.max(0, request[t]);
    if (pass === PASSES || hydrogen.every((made, t) => made <= wanted(t) * (1 + 1e-4)))
      return { ...result, hydrogen: hydrogen.map((made, t) => Math.min(made, wanted(t))) };
    hydrogen.forEach((made, t) => {
      if (made > wanted(t)) power[t] = (electricityConsumed[t] * wanted(t)) / made;
    });
  }
}
