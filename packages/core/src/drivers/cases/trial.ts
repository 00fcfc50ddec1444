import type { Point } from './factors.js';
import type { CaseLayout } from './layout.js';
import { yardstickFromBounds, type Yardstick } from './yardstick.js';

/** SciPy's default for COBYLA. */
export const DEFAULT_CATOL = 2e-4;
/** Missing a limit by a share of its size costs this many times that share of the objective's size. */
const PENALTY = 100;

/** A point with how well it did. */
export interface Trial {
  readonly point: Point;
  readonly failed: boolean;
  readonly readings: readonly number[];
  /** The objective, signed so that less is better. */
  readonly cost: number;
  /** The cost with a penalty for any violation that counts as rounding, so that none pays. */
  readonly merit: number;
  /** The largest violation as a share of its limit's size: 0 if it is feasible, infinite if it failed. */
  readonly violation: number;
  /** The place of the limit that is missed most, even by rounding. -1 if none is. */
  readonly worstLimit: number;
  /** By how much that limit is missed, in the units that its `ref` or `scaler` gives. */
  readonly excess: number;
}

/**
 * @param readings Absent if the model failed.
 * @param catol No feasible case misses a limit by more, in scaled units.
 */
export function judge(
  { limits, sense }: CaseLayout,
  point: Point,
  readings: readonly number[] | undefined,
  catol = Infinity,
  { sizes, slacks, cost: costSize = 0 }: Yardstick = yardstickFromBounds(limits),
): Trial {
  if (!readings) {
    const worst = { cost: Infinity, merit: Infinity, violation: Infinity, excess: Infinity };
    return { point, failed: true, readings: [], worstLimit: -1, ...worst };
  }
  let worst = { isBroken: false, share: 0, excess: 0, place: -1 };
  limits.forEach(({ probe, bound, scale, equality }, place) => {
    const signed = (readings[probe] - bound) * scale;
    const excess = equality ? Math.abs(signed) : signed;
    const share = excess / Math.abs(sizes[place] * scale);
    // A large catol only lets the nearest case be accepted. It must not make a constraint void.
    const isBroken = share > slacks[place] || excess > catol;
    if (isBroken === worst.isBroken ? share > worst.share : isBroken)
      worst = { isBroken, share, excess, place };
  });
  const { isBroken, share, excess, place } = worst;
  const cost = sense === 0 ? 0 : sense * readings[0];
  const penalty = isBroken || share === 0 ? 0 : PENALTY * share * Math.max(Math.abs(cost), costSize);
  const violation = isBroken ? share : 0;
  return {
    point,
    failed: false,
    readings,
    cost,
    merit: cost + penalty,
    violation,
    worstLimit: place,
    excess,
  };
}

/** Negative if `a` is better: feasibility comes first, then cost (Deb's rule). */
export function compareTrials(a: Trial, b: Trial): number {
  return a.violation - b.violation || a.merit - b.merit || 0;
}

/**
 * Whether `after` is better by more than rounding.
 * @param costSize What rounding is a share of, where the cost itself may be near 0.
 */
export function improves(after: Trial | undefined, before: Trial | undefined, costSize = 0): boolean {
  if (!after || !before) return after !== before;
  if (before.violation > 0) return after.violation < before.violation * (1 - 1e-6);
  return after.violation === 0 && after.cost < before.cost - 1e-6 * Math.max(Math.abs(before.cost), costSize);
}
