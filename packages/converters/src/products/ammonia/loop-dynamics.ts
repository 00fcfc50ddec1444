// How a synthesis loop lags behind its feeds. Flows are shares of the capacity, and times are in steps.

export interface StartUp {
  /** The least time off after which it applies. */
  readonly after: number;
  /** The time without production. */
  readonly delay: number;
}

export interface LoopLimits {
  /** Below this load it is off. */
  readonly turndown: number;
  /** The greatest rise and fall in a step. */
  readonly up: number;
  readonly down: number;
  /** The first that applies is used. */
  readonly starts: readonly StartUp[];
  /** Whether it winds down ahead of a steep fall in its feeds and runs on. Otherwise the fall stops it. */
  readonly ridesThrough: boolean;
}

/** The highest load that never exceeds `allowed` or a ramp. A backward pass limits the falls, and a forward one the rises. */
function rideThrough(allowed: Float64Array, { up, down }: LoopLimits): Float64Array {
  const load = allowed.slice();
  for (let t = load.length - 2; t >= 0; t--) load[t] = Math.min(load[t], load[t + 1] + down);
  for (let t = 1; t < load.length; t++) load[t] = Math.min(load[t], load[t - 1] + up);
  return load;
}

/**
 * The load under H2Integrate's rule for falls. If the feeds fall faster than the loop can ramp down, it stops
 * in that step. It also ramps down beforehand: if the fall would take three steps to follow, the load in the
 * three steps before it is lowered wherever it is too high to come down in time.
 */
function stopAtFalls(allowed: Float64Array, { up, down }: LoopLimits): Float64Array {
  const load = allowed.slice();
  const highest = (t: number): number => Math.min(allowed[t], load[t - 1] + up);
  for (let t = 1; t < load.length; t++) {
    const stepsToFall = Math.ceil((load[t - 1] - allowed[t]) / down);
    load[t] = stepsToFall > 1 ? 0 : highest(t);
    if (stepsToFall <= 1) continue;
    for (let before = Math.max(1, t - stepsToFall); before < t; before++) {
      const isTooHigh = highest(before) - allowed[t] > down * (t - before);
      load[before] = isTooHigh
        ? Math.min(allowed[before], Math.max(0, load[before - 1] - down))
        : highest(before);
    }
  }
  return load;
}

/** Cuts the first steps after each stop. A loop that runs in the first step is taken as warm. */
function delayStarts(load: Float64Array, { turndown, starts }: LoopLimits): Float64Array {
  let [off, wait] = [0, 0];
  return load.map((share) => {
    if (share < turndown || share === 0) {
      off++;
      return 0;
    }
    if (off > 0) wait = starts.find(({ after }) => off >= after - 1e-9)?.delay ?? 0;
    const lost = Math.min(1, wait);
    [off, wait] = [0, wait - lost];
    return share * (1 - lost);
  });
}

/**
 * The load in each step, when the feeds and the capacity allow `allowed`. Turndown comes first, then the ramps,
 * then start-up delays, and then the ramps again. While it ramps or starts, its load may be below the turndown.
 */
export function followFeeds(allowed: Float64Array, limits: LoopLimits): Float64Array {
  const ramp = limits.ridesThrough ? rideThrough : stopAtFalls;
  const load = ramp(
    allowed.map((share) => (share < limits.turndown ? 0 : share)),
    limits,
  );
  return ramp(limits.starts.length === 0 ? load : delayStarts(load, limits), limits);
}
