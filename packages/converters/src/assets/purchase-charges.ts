// The parts of a tariff that depend on many steps at once, in the convex form that an LP can minimize.

/** A price that applies to the part of a quantity above `from`, up to the next tier's `from`. */
export interface Tier {
  readonly from: number;
  readonly price: number;
}

/** A charge on the greatest rate of purchase in some steps, such as a month's or its evenings'. */
export interface PeakCharge {
  /** Counted from 0. */
  readonly steps: ArrayLike<number>;
  /** In USD for each unit of rate, by rising `from` and `price`. What lies below the first is free. */
  readonly tiers: readonly Tier[];
  /** The billed peak is at least this, such as the peak that the month has reached so far. Default: 0. */
  readonly floor?: number;
  /** The billed peak is at least a share of the peak in each of some other charges, given by their places in the list. */
  readonly ratchet?: { readonly share: number; readonly of: readonly number[] };
}

/** A charge on the amount bought over some steps, on top of the price in each step. */
export interface VolumeCharge {
  /** Counted from 0. */
  readonly steps: ArrayLike<number>;
  /** In USD for each amount, by rising `from` and `price`. What lies below the first is free. */
  readonly tiers: readonly Tier[];
  /** What is sold in those steps is taken off, as in net metering. Default: false. */
  readonly net?: boolean;
}

export interface PurchaseCharges {
  /** Default: none. */
  readonly peakCharges?: readonly PeakCharge[];
  /** Default: none. */
  readonly volumeCharges?: readonly VolumeCharge[];
}

/** What a quantity costs at some tiers. */
export function costInTiers(tiers: readonly Tier[], quantity: number): number {
  let cost = 0;
  tiers.forEach(
    ({ from, price }, i) => (cost += (price - (tiers[i - 1]?.price ?? 0)) * Math.max(0, quantity - from)),
  );
  return cost;
}

/** The greatest rate of purchase in a charge's steps. */
export function peakOf({ steps }: PeakCharge, bought: Readonly<Float64Array>): number {
  let peak = 0;
  for (let i = 0; i < steps.length; i++) peak = Math.max(peak, bought[steps[i]]);
  return peak;
}

/**
 * The share of a peak charge's price that a rolling window bears: its share of the charged steps that are left. A higher
 * peak serves all of those. At the whole price, a generator would carry the load all month, to save a charge that is
 * less than a week's fuel.
 */
export function shareOfWindow(charged: ArrayLike<number>, from: number, steps: number): number {
  const left = Array.from(charged).filter((step) => step >= from);
  return left.filter((step) => step < from + steps).length / (left.length || 1);
}
