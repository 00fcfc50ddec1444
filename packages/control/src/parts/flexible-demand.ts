import { clamp, sum } from '#core';

/** How far a load can bend. All but `rated` are shares of it. */
export interface Flexibility {
  readonly rated: number;
  readonly turndown: number;
  /** The greatest changes from one step to the next. */
  readonly rampUp: number;
  readonly rampDown: number;
  /** The least mean load. */
  readonly minUtilization: number;
}

/**
 * Each pass of `flexibleDemand` lifts the steps below a ceiling. The ceiling rises by this share of the
 * rating in each pass, as in H2Integrate.
 */
const BAND = 0.05;
const MOST_PASSES = 1000;

function limitRamps(load: Float64Array, { rated, turndown, rampUp, rampDown }: Flexibility): void {
  for (let t = 0; t < load.length; t++) {
    load[t] = clamp(load[t], turndown * rated, rated);
    if (t > 0) load[t] = clamp(load[t], load[t - 1] - rampDown * rated, load[t - 1] + rampUp * rated);
  }
}

/**
 * A load that follows `wanted` within its turndown and ramp limits. If its mean is then below the least
 * utilization, the missing energy is spread evenly over the steps with the lowest load. The ramp limits may
 * undo some of that, so it repeats, each time on more steps.
 */
export function flexibleDemand(wanted: ArrayLike<number>, flexibility: Flexibility): Float64Array {
  const { rated, turndown, minUtilization } = flexibility;
  const load = Float64Array.from(wanted);
  const required = minUtilization * rated * load.length;
  // This is BAND with the rounding error of NumPy's arange. Ramps often put a load exactly on the ceiling,
  // and the error then decides, as it does in H2Integrate, whether that step is lifted.
  const band = turndown + BAND - turndown;
  limitRamps(load, flexibility);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const missing = required - sum(load);
    if (missing <= 1e-12 * required) return load;
    const ceiling = Math.min(turndown + pass * band, 1 - 1e-15) * rated;
    const lift = missing / load.filter((value) => value <= ceiling).length;
    for (let t = 0; t < load.length; t++) if (load[t] <= ceiling) load[t] += lift;
    limitRamps(load, flexibility);
  }
  // Very slow ramps can undo each lift. Moving the whole load towards its rating keeps within them.
  const share = (required - sum(load)) / (rated * load.length - sum(load));
  return load.map((value) => value + share * (rated - value));
}
