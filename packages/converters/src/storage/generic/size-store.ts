import { maxOf } from '#core';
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
