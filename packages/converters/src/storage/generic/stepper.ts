import type { Store } from './store.js';

/** What the stepper needs of a store. */
export type SteppedStore = Pick<Store, 'step' | 'deliverable' | 'acceptable'>;

/** Something whose flow can be raised on command within a step: a generator, a purchase or a sale. */
export interface Dispatchable {
  /**
   * Raises its flow in this step, and returns the rise. That is less than `wanted` at its limit, and more if it
   * starts and has a least load.
   * @param wanted Above zero.
   */
  raise(wanted: number): number;
}

export interface Standby extends Dispatchable {
  /** Cycle charging: once it has to run, it carries the whole shortfall and charges the stores too. */
  readonly chargesStores?: boolean;
}

export interface Sink extends Dispatchable {
  /** How much more it could take in this step. */
  room(): number;
}

/** Who covers a bus's shortfall and who takes its surplus. Each list is in the order of use, and so are the lists. */
export interface BusRule {
  /** Run whenever they can, for the load, the stores and the sinks. Default: none. */
  readonly fillers?: readonly Dispatchable[];
  /** Cover a shortfall before the stores do. Default: none. */
  readonly first?: readonly Dispatchable[];
  readonly stores: readonly SteppedStore[];
  /**
   * Cover what the stores will not be able to. They start before the stores are stepped, so that a least load
   * above the shortfall spares the stores or charges them. Default: none.
   */
  readonly standby?: readonly Standby[];
  /** Cover what the stores have left. Default: none. */
  readonly last?: readonly Dispatchable[];
  /** Take the surplus that the stores leave, as a sale does. Default: none. */
  readonly sinks?: readonly Sink[];
}

/** A shortfall below this share of the need is rounding, and must not start a generator. */
const ROUNDING = 1e-12;

/** Raises each in turn until `wanted` is met, and returns what is still wanted. */
function raiseInTurn(units: readonly Dispatchable[], wanted: number): number {
  for (let i = 0; i < units.length && wanted > 0; i++) wanted -= units[i].raise(wanted);
  return wanted;
}

/**
 * The rule "store the surplus, cover the shortfall" for one bus, one step at a time and without foresight. A
 * need is the demand less the supply that comes anyway, so a negative need is a surplus.
 *
 * @example
 * const stepper = new Stepper({ stores: [battery], standby: [diesel] });
 * const left = stepper.step(load[t] - solar[t]); // Above zero it is unmet, and below zero it is spilled.
 */
export class Stepper {
  private readonly rule: Required<BusRule>;
  /** Whether anything runs ahead of the stores in a shortfall, and in a surplus, and whether anything runs after. */
  private readonly leadsShortfall: boolean;
  private readonly leadsSurplus: boolean;
  private readonly follows: boolean;

  constructor({ fillers = [], first = [], stores, standby = [], last = [], sinks = [] }: BusRule) {
    this.rule = { fillers, first, stores, standby, last, sinks };
    this.leadsShortfall = fillers.length + first.length + standby.length > 0;
    this.leadsSurplus = fillers.length > 0;
    this.follows = last.length + sinks.length > 0;
  }

  /** Runs one step, and returns the need that is left. */
  step(need: number): number {
    return this.settle((need > 0 ? this.leadsShortfall : this.leadsSurplus) ? this.commit(need) : need);
  }

  /**
   * The first half of a step: starts what runs ahead of the stores, and returns the need that is left. Where
   * converters join several buses, every bus commits before any settles.
   */
  commit(need: number): number {
    const { fillers, first, standby, sinks } = this.rule;
    if (fillers.length > 0) {
      let room = this.acceptable();
      for (let i = 0; i < sinks.length; i++) room += sinks[i].room();
      for (let i = 0; i < fillers.length && need + room > 0; i++) need -= fillers[i].raise(need + room);
    }
    need = raiseInTurn(first, need);
    if (need <= 0 || standby.length === 0) return need;
    const spare = this.deliverable();
    for (let i = 0; i < standby.length && need - spare > ROUNDING * Math.abs(need); i++)
      need -= standby[i].raise(standby[i].chargesStores ? need + this.acceptable() : need - spare);
    return need;
  }

  /** The second half: steps every store once, and returns the need that is left. */
  settle(need: number): number {
    const { stores } = this.rule;
    for (let i = 0; i < stores.length; i++) need -= stores[i].step(need);
    if (!this.follows) return need;
    return need > 0 ? raiseInTurn(this.rule.last, need) : -raiseInTurn(this.rule.sinks, -need);
  }

  /** The most that the stores could deliver in the next step. */
  deliverable(): number {
    const { stores } = this.rule;
    let total = 0;
    for (let i = 0; i < stores.length; i++) total += stores[i].deliverable();
    return total;
  }

  /** The most that the stores could take in the next step. A store that does not say counts for nothing. */
  acceptable(): number {
    const { stores } = this.rule;
    let total = 0;
    for (let i = 0; i < stores.length; i++) total += stores[i].acceptable?.() ?? 0;
    return total;
  }
}
