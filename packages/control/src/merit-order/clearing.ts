import type { AssetFlows, LinearPlant, LinearStore, PlantFlows } from '#converters/assets';
import { clamp } from '#core';
import { BusOffers, seriesOf } from './bus-offers.js';
import type { Market } from './market.js';
import { StorePlanner, type Sweep } from './store-planner.js';

/** A plant's market and its store, dispatched together again and again as the caller changes limits and prices. */
export class Clearing {
  readonly bus: BusOffers;
  readonly market: Market;
  /** What one more unit would cost in each step of the last dispatch. */
  readonly prices: Float64Array;
  /** The steps by which the period is extended at each end, to find the stock at which it best begins. */
  margin = 0;
  readonly #planner: StorePlanner | undefined;
  readonly #flow: Float64Array;
  readonly #wished: Float64Array;
  #stock: Float64Array = new Float64Array();
  /** What a unit of stock is worth where the period repeats. */
  #worth = 0;

  constructor(
    private readonly plant: LinearPlant,
    bus: string,
    private readonly store: LinearStore | undefined,
  ) {
    const { steps, stepHours } = plant;
    this.bus = new BusOffers(
      plant,
      bus,
      store && Math.min(Number(store.dischargeRate), Number(store.capacity) / stepHours),
    );
    this.market = this.bus.market;
    [this.prices, this.#flow, this.#wished] = [0, 1, 2].map(() => new Float64Array(steps));
    this.#planner =
      store &&
      new StorePlanner(
        store,
        stepHours,
        seriesOf(store.chargeCost, steps),
        seriesOf(store.dischargeCost, steps),
      );
  }

  /** Whether the store must end as it began. */
  get isCyclic(): boolean {
    return this.store !== undefined && this.store.initialSoc === undefined;
  }

  /** Finds a feasible dispatch and returns its cost, or Infinity. It is the cheapest if `bound` agrees. */
  dispatch(): number {
    const [planner, { market, margin, store }] = [this.#planner, this];
    if (!planner || !store) return this.#clear();
    const { steps } = market;
    if (!this.isCyclic)
      return this.#clear(
        planner.sweep(market, 0, steps, { start: store.initialSoc! * Number(store.capacity) }),
      );
    const probe = planner.sweep(market, -margin, steps + 2 * margin, { start: planner.most });
    const opened = probe ?? planner.sweep(market, -margin, steps + 2 * margin, { start: planner.least });
    if (!opened) return Infinity;
    const [stock, worth] = [opened.stock, opened.worth].map((values) =>
      values.subarray(margin, margin + steps + 1),
    );
    this.#worth = worth[steps];
    if (Math.abs(stock[0] - stock[steps]) <= 1e-9 * planner.most) return this.#clear({ stock, worth });
    const start = clamp(stock[steps], planner.least, planner.most);
    return this.#clear(planner.sweep(market, 0, steps, { start, end: start }));
  }

  /**
   * A lower bound on the cost of any dispatch at the present offers, by Lagrangian relaxation. The rule that the
   * store ends as it began is dropped. In its place, any difference in stock is bought or sold at one price: what
   * the last dispatch found a unit of stock to be worth. A dispatch that keeps the rule trades nothing, so it
   * cannot cost less than the best of these. This overwrites the last dispatch.
   */
  bound(): number {
    const planner = this.#planner;
    if (!planner || !this.isCyclic) return this.dispatch();
    const cost = this.#clear(
      planner.sweep(this.market, 0, this.market.steps, { start: planner.least, worth: this.#worth }),
    );
    return cost + this.#worth * (this.#stock[0] - this.#stock[this.market.steps]);
  }

  /** Those of the last dispatch. They are copies. */
  flows(): PlantFlows {
    const assets = new Map<string, AssetFlows>();
    this.bus.read(assets);
    const { store } = this;
    if (store) {
      const capacity = Number(store.capacity);
      const shares = this.#stock.map((stock) =>
        capacity > 0 ? clamp(stock / capacity, store.minSoc ?? 0, store.maxSoc ?? 1) : (store.minSoc ?? 0),
      );
      assets.set(store.name, {
        kind: 'store',
        output: this.#flow,
        soc: shares.subarray(1),
        initialSoc: shares[0],
      });
    }
    return { assets: structuredClone(assets), spilled: new Map() };
  }

  #clear(sweep?: Sweep): number {
    const [planner, flow, wished] = [this.#planner, this.#flow, this.#wished];
    let cost = this.bus.fixedCost;
    if (planner) {
      if (!sweep) return Infinity;
      const { chargeEfficiency, dischargeEfficiency, chargeCost, dischargeCost, hours } = planner;
      const { stock, worth } = sweep;
      const noise = 1e-12 * planner.most;
      this.#stock = stock;
      for (let t = 0; t < flow.length; t++) {
        const gain = stock[t + 1] - stock[t];
        const gives = gain < -noise;
        flow[t] = gives
          ? (-gain * dischargeEfficiency) / hours
          : gain > noise
            ? -gain / chargeEfficiency / hours
            : 0;
        cost += gives ? flow[t] * dischargeCost[t] : -flow[t] * chargeCost[t];
        wished[t] = gives
          ? worth[t + 1] / dischargeEfficiency + dischargeCost[t]
          : worth[t + 1] * chargeEfficiency - chargeCost[t];
      }
    }
    return (cost + this.market.clear(flow, wished, this.prices)) * this.plant.stepHours;
  }
}
