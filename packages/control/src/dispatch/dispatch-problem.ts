import type { StoreLog, StoreRatings } from '#converters/storage/generic';
import type { Participant, Profile } from './participant.js';

export interface DispatchedStore {
  readonly name: string;
  readonly ratings: StoreRatings;
  /** The real store, whose state of charge starts each window. */
  readonly log: StoreLog;
  /** For each unit of amount. Charging is rewarded, and discharging costs. */
  readonly chargeReward: number;
  readonly dischargeCost: number;
}

/** A share of the supply that arrives whether it is used or not. */
export interface Source {
  readonly name: string;
  readonly available: Readonly<Float64Array>;
  readonly cost: Profile;
}

/** Everything that one run of optimized dispatch needs. Series cover all the plant's steps. */
export interface DispatchProblem {
  readonly commodity: string;
  readonly stepHours: number;
  /** The steps that are kept from each solve, and those that it looks at. */
  readonly windowSteps: number;
  readonly horizonSteps: number;
  readonly supply: Readonly<Float64Array>;
  /** The supply above zero, divided by its cost. */
  readonly sources: readonly Source[];
  /** The most that can be delivered to the demand. */
  readonly target: Readonly<Float64Array>;
  readonly reserve: Readonly<Float64Array> | undefined;
  readonly stores: readonly DispatchedStore[];
  readonly participants: readonly Participant[];
}

/** One window's decisions. Steps count from the window's start. */
export interface WindowPlan {
  /** For each store: discharge less charge. */
  readonly commands: readonly ArrayLike<number>[];
  /** Fills the participants' schedules at step `t` of the plant, and returns their net output. */
  commit(step: number, t: number): number;
  /** A participant's planned headroom. */
  headroom(participant: number, step: number): number;
}

/** Plans the window that starts at a step, from the stores' present states of charge. */
export type Planner = (start: number) => WindowPlan;
