import { dot } from '../../support/arrays.js';

/** What is known at one iterate. */
export interface Standing {
  readonly cost: number;
  /** The cost's slopes, and what is left of them once the limits that bind have taken their part. */
  readonly slopes: Float64Array;
  readonly slopesLeft: Float64Array;
  /** How large each design value is. */
  readonly sizes: readonly number[];
  /** The estimated curvature along each axis, and the gain that the next step promises by it. */
  readonly curvatures: readonly number[];
  readonly gain: number;
}

/** At an optimum: the gain left over the cost's size, and each slope left over its own size. */
const SETTLED = { gain: 1e-8, slope: 1e-3 };
/** A cost below this share of its size counts as 0. */
const VANISHED = 1e-9;

/** Σ |slope| × size: how large the terms of a function are. */
export const weighed = (slopes: Float64Array, sizes: readonly number[]): number =>
  dot(slopes.map(Math.abs), sizes);

/**
 * Decides whether an iterate is an optimum, by the Karush-Kuhn-Tucker conditions. Each tolerance is a share of a
 * size that the problem itself gives, so units do not matter. Two things must hold:
 *
 * 1. The next step promises almost no gain.
 * 2. Each slope is almost zero, once the limits that bind have taken their part. The first test alone would not
 *    do: it uses an estimated curvature, and an estimate that is too high makes the gain look small.
 *
 * A slope is judged against the cost and the slopes at this iterate, so that a start far away, where both were
 * huge, does not loosen the test. That fails if the cost is 0 at the optimum, as that of (x - 3)² is, or if the
 * search is stuck. The slope is then judged against the steepest that it has been.
 */
export class Optimality {
  #steepest: number[] = [];
  #firstSize: number | undefined;

  see(cost: number, slopes: Float64Array, sizes: readonly number[]): void {
    this.#steepest = Array.from(slopes, (slope, i) => Math.max(this.#steepest[i] ?? 0, Math.abs(slope)));
    this.#firstSize ??= Math.max(weighed(slopes, sizes), Math.abs(cost));
  }

  /**
   * @param looseness A factor on the tolerances.
   * @param isStuck No step gained anything, so the error of finite differences may be all that is left.
   */
  holdsAt(
    { cost, slopes, slopesLeft, sizes, curvatures, gain }: Standing,
    looseness: number,
    isStuck = false,
  ): boolean {
    const [terms, level] = [weighed(slopes, sizes), Math.abs(cost)];
    const bowl = sizes.reduce((total, size, i) => total + curvatures[i] * size ** 2, 0);
    const size = Math.min(this.#firstSize!, bowl + terms);
    // A cost that vanishes at the optimum is no measure of anything.
    const isLevelKnown = !isStuck && level > VANISHED * size;
    const costSize = isLevelKnown ? Math.min(size, level + terms) : size;
    if (gain > looseness * Math.max(SETTLED.gain * costSize, 1e-14 * level)) return false;
    return slopesLeft.every((left, i) => {
      const byLevel = (0.01 * level) / sizes[i];
      // A value that only the limits depend on has no slope of its own, and borrows the others'.
      const steepest = this.#steepest[i] || dot(this.#steepest, sizes) / sizes[i];
      const own = isLevelKnown ? Math.abs(slopes[i]) : steepest;
      return Math.abs(left) <= looseness * SETTLED.slope * Math.max(own, byLevel);
    });
  }
}
