// The cheapest use of one store against a market, in one sweep through time.
//
// In each step the store first gives all that it can, and every way of giving less or of charging is kept as an
// option at the market's price. When the stock would fall below its least, the cheapest options so far are taken.
// When the options could overfill the store, the dearest are dropped. This is dynamic programming on a convex,
// piecewise linear cost of the stock, whose slopes are the options' prices.
import type { LinearStore } from '#converters/assets';
import { TINY, type Market } from './market.js';
import { OptionQueue } from './option-queue.js';

/** How a sweep begins and ends. */
export interface Ends {
  readonly start: number;
  /** The stock that it must end with. */
  readonly end?: number;
  /** Instead, a price at which stock is bought at the start and sold at the end. Default: it ends as is cheapest. */
  readonly worth?: number;
}

export interface Sweep {
  /** The stock before the first step, and after each. */
  readonly stock: Float64Array;
  /** What one more unit of stock is worth at the same times. */
  readonly worth: Float64Array;
}

export class StorePlanner {
  readonly least: number;
  readonly most: number;
  readonly chargeEfficiency: number;
  readonly dischargeEfficiency: number;
  private readonly chargeRate: number;
  private readonly dischargeRate: number;
  private queue: OptionQueue | undefined;
  private longest = 0;

  /** The costs are for each amount charged or discharged, in each step. */
  constructor(
    store: LinearStore,
    readonly hours: number,
    readonly chargeCost: Float64Array,
    readonly dischargeCost: Float64Array,
  ) {
    [this.least, this.most] = [store.minSoc ?? 0, store.maxSoc ?? 1].map(
      (share) => share * Number(store.capacity),
    );
    this.chargeEfficiency = store.chargeEfficiency ?? 1;
    this.dischargeEfficiency = store.dischargeEfficiency ?? 1;
    this.chargeRate = Math.min(
      Number(store.chargeRate),
      (this.most - this.least) / (this.chargeEfficiency * hours),
    );
    this.dischargeRate = Math.min(
      Number(store.dischargeRate),
      ((this.most - this.least) * this.dischargeEfficiency) / hours,
    );
  }

  /** Plans `count` steps from `from`, which may be negative: the period repeats. Nothing, if no plan is feasible. */
  sweep(market: Market, from: number, count: number, { start, end, worth }: Ends): Sweep | undefined {
    if (count > this.longest)
      [this.longest, this.queue] = [count, new OptionQueue(count * (market.offers.length + 1) + 1)];
    const queue = this.queue!;
    const noise = TINY * (1 + this.most);
    const [gains, floors, ceilings] = [0, 1, 2].map(() => new Float64Array(count + 1));
    queue.clear();
    if (worth !== undefined) queue.add(0, this.most - start, worth);
    let stock = (gains[0] = start);
    for (let place = 1, t = ((from % market.steps) + market.steps) % market.steps; place <= count; place++) {
      stock += gains[place] = this.addOptions(market, t, place);
      const least = place === count ? (end ?? this.least) : this.least;
      const most = place === count ? (end ?? this.most) : this.most;
      if (!(stock + queue.total >= least - noise && stock <= most + noise)) return undefined;
      floors[place] = stock < least ? queue.take(least - stock, gains) : -Infinity;
      stock = Math.max(stock, least);
      ceilings[place] = queue.drop(stock + queue.total - most);
      if (++t === market.steps) t = 0;
    }
    while (queue.cheapest < (worth ?? 0)) queue.takeNext(gains);
    const values = floors.fill(-Infinity, 0, 1);
    ceilings[0] = Infinity;
    for (let place = count, value = worth ?? 0; place >= 0; place--)
      values[place] = value = Math.min(Math.max(value, floors[place]), ceilings[place]);
    for (let place = 1; place <= count; place++) gains[place] += gains[place - 1];
    return { stock: gains, worth: values };
  }

  /** Adds a step's options, and returns the change of stock if none is taken. NaN, if the step cannot be balanced. */
  private addOptions({ offers, order, need }: Market, t: number, place: number): number {
    const { hours, chargeEfficiency, dischargeEfficiency } = this;
    const queue = this.queue!;
    const count = offers.length;
    const needed = need[t];
    const least = Math.max(0, needed - this.dischargeRate);
    const most = needed + this.chargeRate;
    let supplied = 0;
    for (let i = 0; i < count && supplied < most; i++) {
      const { quantity, price } = offers[order[t * count + i]];
      const from = Math.max(supplied, least);
      supplied += quantity[t];
      const to = Math.min(supplied, most);
      const spared = Math.min(to, needed) - from;
      const charged = to - Math.max(from, needed);
      if (spared > 0)
        queue.add(
          place,
          (spared * hours) / dischargeEfficiency,
          (price[t] - this.dischargeCost[t]) * dischargeEfficiency,
        );
      if (charged > 0)
        queue.add(
          place,
          charged * hours * chargeEfficiency,
          (price[t] + this.chargeCost[t]) / chargeEfficiency,
        );
    }
    if (Math.min(supplied, most) < least - TINY * (1 + least)) return NaN;
    return (least - needed) * hours * (least < needed ? 1 / dischargeEfficiency : chargeEfficiency);
  }
}
