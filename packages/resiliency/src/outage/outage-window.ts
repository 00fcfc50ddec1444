import { checkNumber, mapValues } from '../support/checks.js';
import type { DesignedSystem } from '../system/designed-system.js';
import { stepsIn } from '../system/steps.js';
import type { ById } from '../system/system-input.js';
import { horizonOf, type OutageRules } from './outage-rules.js';

/**
 * A store's charges in one outage, MWh.
 * @deprecated Internal. Use `OutageWindow['stores']`.
 */
export interface StoreWindow {
  readonly initial: number;
  readonly floor: number;
  /** What it should hold at the end of its recovery. */
  readonly target: number;
}

/** One outage: when it is, and how the stores start and should end. */
export interface OutageWindow {
  /** Counted from 1. */
  readonly startHour: number;
  /** The length of the outage and its recovery in steps, after clipping. */
  readonly hours: number;
  /** Whether the end of the data cut it short. */
  readonly truncated: boolean;
  readonly stores: ById<StoreWindow>;
}

/** What a store holds when an outage begins, MWh. */
export function startingCharge(
  charges: Float64Array,
  startHour: number,
  rule: OutageRules['initialSoc'],
  floor: number,
): number {
  if (rule === 'same_hour') return Math.max(charges[startHour - 1], floor);
  // The baseline is cyclic, so its last hour comes before its first.
  return charges[(startHour > 1 ? startHour - 1 : charges.length) - 1];
}

/** The outage that starts at an hour, given each store's charge at the end of every hour of normal operation. */
export function outageWindow(
  system: DesignedSystem,
  { outageSpec, nHours, minSocPerTech, initialSoc, wrapAround }: OutageRules,
  socTrajectory: ById<Float64Array>,
  startHour: number,
): OutageWindow {
  checkNumber('startHour', startHour, { minimum: 1, maximum: nHours, whole: true });
  const horizon = horizonOf(system, outageSpec);
  const hours = wrapAround ? horizon : Math.min(horizon, nHours - startHour + 1);
  const recoveryEndHour = mapValues(outageSpec.resolveRecoveryHours(system), (recovery) => {
    const end = startHour + stepsIn(system, outageSpec.durationHours + recovery) - 1;
    return wrapAround ? ((end - 1) % nHours) + 1 : Math.min(end, nHours);
  });
  const shares = outageSpec.resolveMinSocRecovery({ socTrajectory }, system, { recoveryEndHour });
  const stores = mapValues(system.storageCaps, ({ capE }, id): StoreWindow => {
    const floor = minSocPerTech[id] * capE;
    const initial = startingCharge(socTrajectory[id], startHour, initialSoc, floor);
    return { initial, floor: Math.min(floor, initial), target: shares[id] * capE };
  });
  return { startHour, hours, truncated: hours < horizon, stores };
}
