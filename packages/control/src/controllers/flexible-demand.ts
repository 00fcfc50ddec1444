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

/** The share of the rating by which the band of lifted steps widens in each pass, as in H2Integrate. */
const BAND = 0.05;
const MOST_PASSES = 1000;

function limitRamps(load: Float64Array, { rated, turndown, rampUp, rampDown }: Flexibility): void {
  for (let t = 0; t < load.length; t++) {
    load[t] = clamp(load[t], turndown * rated, rated);
    if (t > 0) load[t] = clamp(load[t], load[t - 1] - rampDown * rated, load[t - 1] + rampUp * rated);
  }
}

/**
 * A load that follows `wanted` within its turndown and ramp limits. If it then falls short of its least
 * utilization, the shortfall is spread over the lowest steps, in a band that widens until it is made up.
 */
export function flexibleDemand(wanted: ArrayLike<number>, flexibility: Flexibility): Float64Array {
  const { rated, turndown, minUtilization } = flexibility;
  const load = Float64Array.from(wanted);
  const required = minUtilization * rated * load.length;
  // Ramps land loads exactly on a band's edge. Rounded as NumPy's arange is, the ties fall as in H2Integrate.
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
