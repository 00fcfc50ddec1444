import type { Limit } from './responses.js';

/** Shares of a limit's size that count as rounding. A search without gradients never lands on an equality. */
const SLACK = { inequality: 1e-7, equality: 1e-4, equalityBySlopes: 1e-7 };
/** How many cases show the size of a limit whose bound is 0. */
export const OPENING_CASES = 9;

/** The sizes against which a violation is small or large. They come from the problem, so units do not matter. */
export interface Yardstick {
  /** For each limit, in the units of its reading. */
  readonly sizes: readonly number[];
  /** For each limit, the share of its size by which a feasible case may miss it. */
  readonly slacks: readonly number[];
  /** The objective's size, if it was measured. */
  readonly cost?: number;
  /** A floor for `cost`, from the largest that it has been. */
  readonly leastCost?: number;
}

/** A bound of 0 with no `ref` or `scaler` says nothing of how large a violation is. */
export function isSizeless({ bound, isScaled }: Limit): boolean {
  return bound === 0 && !isScaled;
}

/** A limit's size is that of its bound, or else of its `ref`, or else the median size of the readings. */
export function yardstickFromBounds(
  limits: readonly Limit[],
  cases: readonly (readonly number[])[] = [],
): Yardstick {
  const typical = (probe: number): number => {
    const seen = cases
      .map((readings) => Math.abs(readings[probe]))
      .filter((size) => size > 0 && size < Infinity);
    const median = seen.sort((a, b) => a - b)[seen.length >> 1] ?? 0;
    // One or two readings may be no more than rounding error, which must then pass as such.
    return seen.length > 2 ? median : Math.max(median, 1e-8);
  };
  return {
    sizes: limits.map((limit) =>
      isSizeless(limit) && cases.length > 0 ? typical(limit.probe) : Math.abs(limit.bound || 1 / limit.scale),
    ),
    slacks: limits.map(({ equality }) => (equality ? SLACK.equality : SLACK.inequality)),
  };
}

/**
 * A limit's size is that of the terms in it: Σ |∂reading/∂x| |x|. For `π r² h − 330 ml` that is about 1 litre.
 * @param terms That sum for each probe.
 */
export function yardstickFromSlopes(
  limits: readonly Limit[],
  terms: readonly number[],
  old: Yardstick,
): Yardstick {
  const sizes = limits.map(({ probe, bound }, i) =>
    terms[probe] > 0 && terms[probe] < Infinity
      ? Math.min(Math.max(terms[probe], 1e-5 * Math.abs(bound)), Math.abs(bound) || Infinity)
      : old.sizes[i],
  );
  const slacks = limits.map(({ equality }) => (equality ? SLACK.equalityBySlopes : SLACK.inequality));
  if (!(terms[0] < Infinity)) return { sizes, slacks };
  // Where the objective and its slopes vanish together, a violation must still cost something.
  const leastCost = Math.max(old.leastCost ?? 0, 1e-3 * terms[0]);
  return { sizes, slacks, cost: Math.max(terms[0], leastCost), leastCost };
}
