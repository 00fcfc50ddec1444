import { maxOf, mean } from '#core';
import type { DispatchedStore, DispatchProblem } from './dispatch-problem.js';

/** The weights that a config gives. */
export interface GivenWeights {
  readonly metValue: number | undefined;
  readonly reserveCost: number | undefined;
  /** The weight of an hour, relative to the hour before. */
  readonly timeWeight: number;
}

export interface Weights {
  readonly metValue: number;
  readonly reserveCost: number;
  readonly timeWeight: number;
  readonly tieBreak: number;
}

const TIE_SHARE = 1e-4;

/**
 * Fills in the weights that a config leaves out, so that demand comes first, then reserve, then cost. A kWh
 * that a store holds back counts as reserve in each of the horizon's N steps. So a kWh of demand is made
 * worth 2N kWh of reserve, or the store would shed load to keep its reserve.
 */
export function completeWeights(problem: DispatchProblem, given: GivenWeights): Weights {
  const { sources, participants, stores, horizonSteps } = problem;
  const prices = [
    ...sources.map(({ cost }) => cost),
    ...participants.flatMap((part) => part.prices?.() ?? []),
  ].map((price) => (typeof price === 'number' ? [Math.abs(price)] : price.map(Math.abs)));
  const dearest = Math.max(...prices.map(maxOf), ...stores.map((store) => store.dischargeCost));
  const steps = Math.max(24, horizonSteps);
  const metValue = given.metValue ?? 20 * steps * (dearest || 1);
  const typical = Math.max(...prices.map(mean)) || (given.metValue ?? (dearest || 1));
  return {
    metValue,
    reserveCost: given.reserveCost ?? metValue / (2 * steps),
    timeWeight: given.timeWeight,
    // The solver cannot tell apart costs that differ by much more than ten orders of magnitude.
    tieBreak: Math.max(TIE_SHARE * typical, 1e-9 * metValue),
  };
}

/**
 * A store's weights as the optimizer uses them. A reward above the cost of discharging the same charge
 * would pay it to cycle for nothing, and with no reward it would leave a surplus for tomorrow unstored.
 */
export function storeWeights(store: DispatchedStore, tieBreak: number): { reward: number; cost: number } {
  const roundTrip = store.ratings.chargeEfficiency * store.ratings.dischargeEfficiency;
  const cost = Math.max(store.dischargeCost, (2 * tieBreak) / roundTrip);
  return { reward: Math.min(Math.max(store.chargeReward, tieBreak), cost * roundTrip - tieBreak), cost };
}
