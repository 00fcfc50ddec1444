import { clamp } from '#core';
import type { Store, StoreRatings } from './store.js';

/** A store of any commodity, with constant efficiencies and no leakage. */
export class IdealStore implements Store {
  soc: number;

  constructor(
    private readonly ratings: StoreRatings,
    private readonly stepHours: number,
  ) {
    this.soc = ratings.initialSoc;
  }

  deliverable(): number {
    const { capacity, minSoc, dischargeRate, dischargeEfficiency } = this.ratings;
    return clamp(((this.soc - minSoc) * capacity * dischargeEfficiency) / this.stepHours, 0, dischargeRate);
  }

  step(command: number): number {
    const { capacity, minSoc, maxSoc, chargeRate, chargeEfficiency, dischargeEfficiency } = this.ratings;
    const room = ((maxSoc - this.soc) * capacity) / chargeEfficiency / this.stepHours;
    const flow = clamp(command, -clamp(room, 0, chargeRate), this.deliverable());
    if (flow === 0) return 0;
    const drawn = flow > 0 ? flow / dischargeEfficiency : flow * chargeEfficiency;
    this.soc = clamp(this.soc - (drawn * this.stepHours) / capacity, minSoc, maxSoc);
    return flow;
  }
}
