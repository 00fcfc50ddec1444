import type { Solver } from '#control/modelling';
import { CuttingPlanes, type Cut, type Step } from './cutting-planes.js';

const CUTS_PER_DIMENSION = 40;
/** The search ends when no point can be lower by more than this share of the value's scale. */
const GAP = 1e-12;
/** No side of the box is less than this share of the longest, so that the search can follow a slanting valley. */
const LEAST_SIDE = 0.2;

export interface Search {
  readonly start: Float64Array;
  readonly most: Float64Array;
  /** The size of the first box, as a share of the start. */
  readonly reach: number;
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  return a.every((value, i) => Math.abs(value - b[i]) <= 1e-9 * (1 + value));
}

/**
 * Shortens a step so that it ends within the box. A far point is slow to evaluate, and its plane says little
 * about the function near the centre.
 */
function shortened({ point, gain }: Step, centre: Float64Array, reach: Float64Array): Step {
  const share = 1 / Math.max(1, ...point.map((value, i) => Math.abs(value - centre[i]) / reach[i] || 0));
  return { point: point.map((value, i) => centre[i] + share * (value - centre[i])), gain: share * gain };
}

/**
 * Resizes the box, which is a trust region. If the step gained at least half of what the planes foretold,
 * every side grows by half. Otherwise each side whose slope changed sign is halved, since the minimum lies
 * within it.
 */
function resizeBox(reach: Float64Array, foretold: boolean, before: Cut, after: Cut): void {
  for (let i = 0; i < reach.length; i++)
    reach[i] *= foretold ? 1.5 : before.slopes[i] * after.slopes[i] < 0 ? 0.5 : 1;
  const least = LEAST_SIDE * Math.max(...reach);
  for (let i = 0; i < reach.length; i++) reach[i] = Math.max(reach[i], least);
}

/**
 * The lowest point of a convex, piecewise linear function between zero and `most`, by Kelley's cutting
 * planes within a box round the best point so far. Nothing, if it cannot prove one lowest.
 */
export function minimizeConvex(
  solver: Solver,
  evaluate: (point: Float64Array) => Cut,
  { start, most, reach: share }: Search,
): Float64Array | undefined {
  const mostCuts = CUTS_PER_DIMENSION * (start.length + 1);
  let best = evaluate(start);
  let last = best;
  const reach = start.map((value, i) => share * (value + most[i] / 20));
  const planes = new CuttingPlanes(solver, start.length, mostCuts);
  try {
    for (let count = 0; count < mostCuts; count++) {
      planes.add(last);
      const gap = GAP * Math.max(Math.abs(best.value), 1e4);
      const lower = best.point.map((value, i) => Math.max(0, value - reach[i]));
      const upper = best.point.map((value, i) => Math.min(most[i], value + reach[i]));
      // A return to the point just tried means that what is left of the gap is rounding.
      const settled = (step: Step): boolean =>
        step.gain <= gap || (step.gain <= 100 * gap && isSame(step.point, last.point));
      let next = planes.lowest(best, lower, upper);
      if (next !== undefined && settled(next)) {
        // Only the planes over the whole range prove that no point is lower.
        next = planes.lowest(best, new Float64Array(start.length), most);
        if (next !== undefined && settled(next)) return best.point;
        reach.forEach((value, i) => (reach[i] = 4 * value));
        next &&= shortened(next, best.point, reach);
      }
      if (next === undefined) return undefined;
      const cut = evaluate(next.point);
      resizeBox(reach, best.value - cut.value > 0.5 * next.gain, last, cut);
      // A point that is lower only by rounding does not displace the start.
      if (cut.value < best.value - (best.point === start ? gap : 0)) best = cut;
      last = cut;
    }
    return undefined;
  } finally {
    planes.dispose();
  }
}
