import { maxOf, sum } from '#core';
import type { StoreRatings } from './store.js';

/**
 * The smallest lossless store that takes every surplus and covers every shortfall. Its capacity is the
 * range of the running balance (a mass curve), and its rate is the greatest supply.
 */
export function sizeStore(
  supply: ArrayLike<number>,
  demand: ArrayLike<number>,
  stepHours: number,
): StoreRatings {
  let [balance, least, most] = [0, 0, 0];
  for (let t = 0; t < supply.length; t++) {
    balance += (supply[t] - demand[t]) * stepHours;
    least = Math.min(least, balance);
    most = Math.max(most, balance);
  }
  const capacity = most - least;
  const rate = Math.max(0, maxOf(supply));
  return {
    capacity,
    chargeRate: rate,
    dischargeRate: rate,
    chargeEfficiency: 1,
    dischargeEfficiency: 1,
    minSoc: 0,
    maxSoc: 1,
    initialSoc: capacity > 0 ? Math.abs(least) / capacity : 0,
  };
}

/** A demand, cut in proportion if the supply of the whole period cannot meet it. */
export function demandWithin(
  supply: Readonly<Float64Array>,
  demand: Readonly<Float64Array>,
): Readonly<Float64Array> {
  const share = Math.max(0, sum(supply)) / sum(demand);
  return share < 1 ? demand.map((rate) => rate * share) : demand;
}

/**
 * The least capacity that covers every shortfall of a period that repeats, with any other surplus spilled. It is the
 * deepest drawdown over two periods: the sequent peak method of H. A. Thomas and R. P. Burden, Operations Research
 * in Water Quality Management, Harvard Water Resources Group, 1963.
 */
export function repeatingCapacity(
  supply: ArrayLike<number>,
  demand: ArrayLike<number>,
  stepHours: number,
): number {
  let [drawn, deepest] = [0, 0];
  for (let step = 0; step < 2 * supply.length; step++) {
    const t = step % supply.length;
    drawn = Math.max(0, drawn + (demand[t] - supply[t]) * stepHours);
    deepest = Math.max(deepest, drawn);
  }
  return deepest;
}
