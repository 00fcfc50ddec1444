import { clamp } from '#core';
import type { Store, StoreRatings } from './store.js';

/** A store of any commodity, with constant efficiencies. */
export class IdealStore implements Store {
  soc: number;
  /** The share of its two rates that it has in the next step. An outage or a failure lowers it. */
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
    return clamp(spare, 0, dischargeRate * this.availability);
  }

  acceptable(): number {
    const { capacity, maxSoc, chargeRate, chargeEfficiency } = this.ratings;
    const room = ((maxSoc - this.soc * this.#kept) * capacity) / chargeEfficiency / this.stepHours;
    return clamp(room, 0, chargeRate * this.availability);
  }

  step(command: number): number {
    const { capacity, minSoc, maxSoc, chargeEfficiency, dischargeEfficiency } = this.ratings;
    // Most steps find a store at the limit that it is sent towards.
    if (this.#kept === 1 && (command > 0 ? this.soc <= minSoc : this.soc >= maxSoc)) return 0;
    const flow = command > 0 ? Math.min(command, this.deliverable()) : Math.max(command, -this.acceptable());
    this.soc *= this.#kept;
    if (flow === 0) return 0;
    const drawn = flow > 0 ? flow / dischargeEfficiency : flow * chargeEfficiency;
    const soc = this.soc - (drawn * this.stepHours) / capacity;
    // Rounding must not carry it past the limit that it moves towards.
    this.soc = flow > 0 ? Math.max(soc, minSoc) : Math.min(soc, maxSoc);
    return flow;
  }
}
