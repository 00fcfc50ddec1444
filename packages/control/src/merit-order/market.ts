// One bus as a market: in each step, a need that is met by offers, the cheapest first.

/** Up to `quantity` at `price`, in each step. Not selling and not serving are offers too. */
export interface Offer {
  readonly quantity: Float64Array;
  readonly price: Float64Array;
  /** What the last clearing took of it. */
  readonly taken: Float64Array;
}

/** A flow below this is rounding error. */
export const TINY = 1e-9;

export class Market {
  readonly offers: Offer[] = [];
  readonly need: Float64Array;
  /** For each step in turn, the places of the offers by rising price. Ties keep the order in which they were added. */
  order = new Uint8Array(0);

  constructor(readonly steps: number) {
    this.need = new Float64Array(steps);
  }

  add(quantity: Float64Array, price: Float64Array): Offer {
    const offer = { quantity, price, taken: new Float64Array(this.steps) };
    this.offers.push(offer);
    return offer;
  }

  /** Must follow any change of prices. */
  sort(): void {
    const { offers, steps } = this;
    const count = offers.length;
    const order = (this.order = new Uint8Array(steps * count));
    for (let t = 0; t < steps; t++) {
      for (let i = 0; i < count; i++) {
        let place = t * count + i;
        for (; place > t * count && offers[order[place - 1]].price[t] > offers[i].price[t]; place--)
          order[place] = order[place - 1];
        order[place] = i;
      }
    }
  }

  /**
   * Meets the need, less what comes from elsewhere.
   * @param wished The price that whatever supplies `given` would like in each step.
   * @param prices Receives the price nearest to that at which the market clears.
   * @returns The sum of price times flow, or Infinity if some step cannot be balanced.
   */
  clear(given: Float64Array, wished: Float64Array, prices: Float64Array): number {
    const { offers, order, need } = this;
    const count = offers.length;
    let cost = 0;
    for (let t = 0; t < need.length; t++) {
      const noise = TINY * (1 + Math.abs(need[t]));
      let left = need[t] - given[t];
      let least = -Infinity;
      let most = Infinity;
      for (let i = 0; i < count; i++) {
        const { quantity, price, taken } = offers[order[t * count + i]];
        const flow = left > noise ? Math.min(left, quantity[t]) : 0;
        taken[t] = flow;
        left -= flow;
        cost += flow * price[t];
        if (flow > 0) least = price[t];
        if (flow < quantity[t] - noise && price[t] < most) most = price[t];
      }
      if (Math.abs(left) > 1000 * noise) return Infinity;
      prices[t] = Math.max(least, Math.min(most, wished[t]));
    }
    return cost;
  }
}
