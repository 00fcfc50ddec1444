import type { AgeingDeclaration } from '../../assets/declaration.js';

/** A store's sizes and limits. Rates are at its port, and an amount is a rate times an hour. */
export interface StoreRatings {
  readonly capacity: number;
  readonly chargeRate: number;
  readonly dischargeRate: number;
  /** The share of the charge that reaches the stock. */
  readonly chargeEfficiency: number;
  /** The share of what leaves the stock that reaches the port. */
  readonly dischargeEfficiency: number;
  /** The least, greatest and first state of charge, as shares of the capacity. */
  readonly minSoc: number;
  readonly maxSoc: number;
  readonly initialSoc: number;
  /** The share of the stock that is lost in an hour. Default: 0. */
  readonly selfDischarge?: number;
}

/** A store as a controller steps it through time. */
export interface Store {
  /** The share of the capacity that it holds. */
  readonly soc: number;
  /** The greatest rate that it could deliver through the next step. */
  deliverable(): number;
  /** The greatest rate that it could take. Only a rule that runs generators to charge it needs this. */
  acceptable?(): number;
  /**
   * Runs one step, and returns the net output: never more than the command, nor of the other sign.
   * @param command The rate to discharge. A negative one charges.
   */
  step(command: number): number;
}

/** A performance model with physics of its own, which its controller runs in place of an `IdealStore`. */
export interface StoreMaker {
  makeStore(ratings: StoreRatings): Store;
  /** How the stores that it makes wear. Default: they do not. */
  storeAgeing?(): AgeingDeclaration;
}
