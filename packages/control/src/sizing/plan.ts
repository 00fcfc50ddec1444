import type { ChosenSize, PlantFlows } from '#converters/assets';

/** A size that would be larger if its `max` allowed. */
export interface SizeAtMax {
  /** Such as `pv.size` or `battery.capacity`. */
  readonly name: string;
  readonly size: ChosenSize;
  /** What one more unit of size would save over the period, net of its own cost. Further units save less. */
  readonly saving: number;
}

/** How far a search has come. */
export interface Progress {
  /** The cost of the best plan so far, or until there is one an estimate. It is Infinity if there is neither. */
  readonly cost: number;
  /** No sizes and dispatch cost less than this. It may be -Infinity at first. */
  readonly bound: number;
  /** The cost less the bound, as a share of the cost. */
  readonly gap: number;
}

/** The sizes and the dispatch of a plant, over the period. */
export interface LeastCostPlan extends Progress {
  /** `stopped` if it was interrupted, or ran out of time, before the gap closed. The plan is feasible all the same. */
  readonly status: 'optimal' | 'stopped';
  readonly sizes: ReadonlyMap<ChosenSize, number>;
  /** A bus spills only what the LP burns in a store's losses, by charging and discharging at once. */
  readonly flows: PlantFlows;
  /**
   * For each bus, what one more amount taken in each step would cost. It includes its part of the peak charges,
   * and of any sizes that would have to grow.
   */
  readonly prices: Readonly<Record<string, Float64Array>>;
  readonly atMax: readonly SizeAtMax[];
}

/** A cost below 1 USD counts as 1, so that a plant that costs nothing has a gap too. */
export function gapOf(cost: number, bound: number): number {
  if (cost === Infinity) return Infinity;
  return Math.max(0, cost - bound) / Math.max(1, Math.abs(cost));
}
