import type { Store, StoreRatings } from './store.js';

/**
 * A store of any commodity, with constant efficiencies.
 *
 * @example
 * ```ts
 * const sizes = { capacity: 100, chargeRate: 25, dischargeRate: 25, minSoc: 0, maxSoc: 1, initialSoc: 0.5 };
 * const store = new IdealStore({ ...sizes, chargeEfficiency: 0.9, dischargeEfficiency: 0.9 }, 1);
 * store.step(18); // Discharge at 18 for an hour.
 * console.log(store.soc); // 0.3
 * ```
 */
export class IdealStore implements Store {
  soc: number;
  /** @internal The share of its two rates that it has in the next step. An outage or a failure lowers it. */
  availability = 1;
  /** The share of the stock that a step's self-discharge leaves. */
  readonly #kept: number;

  constructor(
    private readonly ratings: StoreRatings,
    private readonly stepHours: number,
  ) {
    this.soc = ratings.initialSoc;
    this.#kept = (1 - (ratings.selfDischarge ?? 0)) ** stepHours;
  }

  deliverable(): number {
    const { capacity, minSoc, dischargeRate, dischargeEfficiency } = this.ratings;
    const spare = ((this.soc * this.#kept - minSoc) * capacity * dischargeEfficiency) / this.stepHours;
    return spare > 0 ? Math.min(spare, dischargeRate * this.availability) : 0;
  }

  acceptable(): number {
    const { capacity, maxSoc, chargeRate, chargeEfficiency } = this.ratings;
    const room = ((maxSoc - this.soc * this.#kept) * capacity) / chargeEfficiency / this.stepHours;
    return room > 0 ? Math.min(room, chargeRate * this.availability) : 0;
  }

  step(command: number): number {
    const kept = this.soc * this.#kept;
    // Most steps ask nothing of a store, or find it at the limit that it is sent towards.
    if (command > 0 && kept > this.ratings.minSoc) return this.#discharge(command, kept);
    if (command < 0 && kept < this.ratings.maxSoc) return this.#charge(-command, kept);
    this.soc = kept;
    return 0;
  }

  #discharge(wanted: number, kept: number): number {
    const { capacity, minSoc, dischargeEfficiency } = this.ratings;
    const flow = Math.min(wanted, this.deliverable());
    // Rounding must not carry it past its limit.
    this.soc =
      flow > 0 ? Math.max(kept - ((flow / dischargeEfficiency) * this.stepHours) / capacity, minSoc) : kept;
    return flow;
  }

  #charge(offered: number, kept: number): number {
    const { capacity, maxSoc, chargeEfficiency } = this.ratings;
    const flow = Math.min(offered, this.acceptable());
    this.soc =
      flow > 0 ? Math.min(kept + (flow * chargeEfficiency * this.stepHours) / capacity, maxSoc) : kept;
    return 0 - flow;
  }
}
