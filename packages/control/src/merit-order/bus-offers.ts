// A plant's assets as offers, and the offers that were taken as the assets' flows.
import type {
  AssetFlows,
  LinearAsset,
  LinearConverter,
  LinearPlant,
  LinearSupply,
  Series,
} from '#converters/assets';
import { addInto } from '#core';
import { Market, type Offer } from './market.js';

export function seriesOf(value: Series | undefined, steps: number, factor: number = 1): Float64Array {
  if (typeof value !== 'object') return new Float64Array(steps).fill((value ?? 0) * factor);
  const series = value.slice();
  if (factor !== 1) for (let t = 0; t < steps; t++) series[t] *= factor;
  return series;
}

/** `a` less `b`, and never below zero. */
function less(a: Float64Array, b: Float64Array): Float64Array {
  const left = new Float64Array(a.length);
  for (let t = 0; t < a.length; t++) left[t] = Math.max(0, a[t] - b[t]);
  return left;
}

/**
 * The offers and the need of one bus, as a `Market`. A converter's fuel becomes part of its offer: a gas
 * engine offers electricity at its heat rate times the price of gas.
 */
export class BusOffers {
  readonly market: Market;
  /** By asset: a supply's offer to import, and a load's to go unmet. */
  readonly named = new Map<string, Offer>();
  /**
   * The part of the cost that no choice changes, summed over the steps, for each hour of a step's length:
   * that of the fixed flows, less the income if all possible sales were made.
   */
  fixedCost = 0;
  readonly #readers: ((flows: Map<string, AssetFlows>) => void)[] = [];

  /** @param stored The most that a store can add to the bus in a step. */
  constructor(
    private readonly plant: LinearPlant,
    bus: string,
    stored: number = 0,
  ) {
    const market = (this.market = new Market(plant.steps));
    const assets = plant.assets.filter((asset) => asset.bus === bus);
    const of = <K extends LinearAsset['kind']>(kind: K): Extract<LinearAsset, { kind: K }>[] =>
      assets.filter((asset): asset is Extract<LinearAsset, { kind: K }> => asset.kind === kind);
    for (const { name, profile, size, variableCost } of of('source')) {
      const { quantity, taken } = market.add(this.#series(profile, Number(size)), this.#series(variableCost));
      this.#readers.push((flows) =>
        flows.set(name, { kind: 'source', output: taken, curtailed: less(quantity, taken) }),
      );
    }
    for (const converter of of('converter')) this.#addConverter(converter);
    const made = this.#series(stored);
    for (const { quantity } of market.offers) addInto(made, quantity);
    addInto(made, market.need, -1);
    const sales = of('supply').map((supply) => this.#addSales(supply, made));
    of('supply').forEach(({ name, importLimit, buyPrice }, i) => {
      const bought =
        importLimit === undefined ? undefined : market.add(this.#series(importLimit), this.#series(buyPrice));
      if (bought) this.named.set(name, bought);
      const sold = (): Float64Array => (sales[i] ? less(sales[i].quantity, sales[i].taken) : this.#series(0));
      this.#readers.push((flows) =>
        flows.set(name, { kind: 'supply', bought: bought?.taken ?? this.#series(0), sold: sold() }),
      );
    });
    for (const { name, demand, unmetCost } of of('load')) {
      const wanted = this.#series(demand);
      const unmet = market.add(wanted.slice(), this.#series(unmetCost));
      addInto(market.need, wanted);
      this.named.set(name, unmet);
      this.#readers.push((flows) =>
        flows.set(name, { kind: 'load', served: less(wanted, unmet.taken), unmet: unmet.taken }),
      );
    }
    market.sort();
  }

  /** Adds the flows of the last clearing. */
  read(flows: Map<string, AssetFlows>): void {
    for (const read of this.#readers) read(flows);
  }

  #series(value: Series | undefined, factor?: number): Float64Array {
    return seriesOf(value, this.plant.steps, factor);
  }

  /**
   * Puts sales in the market's terms. All that could be sold is added to the need, and not selling is an offer
   * at the sell price.
   */
  #addSales({ exportLimit, sellPrice }: LinearSupply, made: Float64Array): Offer | undefined {
    if (exportLimit === undefined) return undefined;
    const [limit, price] = [this.#series(exportLimit), this.#series(sellPrice)];
    for (let t = 0; t < limit.length; t++) {
      limit[t] = Math.min(limit[t], made[t]);
      this.market.need[t] += limit[t];
      this.fixedCost -= limit[t] * price[t];
    }
    return this.market.add(limit, price);
  }

  #addConverter(converter: LinearConverter): void {
    const { name, size, mustRun, availability = 1, variableCost, feeds } = converter;
    const [forced, cost] = [this.#series(mustRun, Number(size)), this.#series(variableCost)];
    const room = less(this.#series(availability, Number(size)), forced);
    addInto(this.market.need, forced, -1);
    for (let t = 0; t < forced.length; t++) this.fixedCost += forced[t] * cost[t];
    const fed = feeds.length > 0 ? new BusOffers(this.plant, feeds[0].bus) : undefined;
    const offers = fed ? this.#passOn(fed, feeds[0].rate, forced, room, cost) : [this.market.add(room, cost)];
    this.#readers.push((flows) => {
      const output = forced.slice();
      for (const { taken } of offers) addInto(output, taken);
      flows.set(name, { kind: 'converter', output });
      fed?.market.clear(this.#series(output, -feeds[0].rate), cost, this.#series(0));
      fed?.read(flows);
    });
  }

  /**
   * Turns the offers on a feed's bus into offers of the converter's product. That bus first meets its own
   * need. Then its cheapest offer left becomes the first offer here, the next cheapest the second, and so on.
   * With `rate` 2, 10 units of fuel at 3 USD become 5 units of product at 6 USD plus `cost`.
   * @param forced The output that the converter must make anyway.
   * @param room How much more it can make.
   */
  #passOn(
    fed: BusOffers,
    rate: number,
    forced: Float64Array,
    room: Float64Array,
    cost: Float64Array,
  ): Offer[] {
    const { offers, order, need } = fed.market;
    const passed = offers.map(() => this.market.add(this.#series(0), this.#series(0)));
    this.fixedCost += fed.fixedCost + fed.market.clear(this.#series(forced, -rate), cost, this.#series(0));
    for (let t = 0; t < need.length; t++) {
      for (let rank = 0, left = room[t]; rank < offers.length; rank++) {
        const { quantity, price, taken } = offers[order[t * offers.length + rank]];
        left -= passed[rank].quantity[t] = Math.min(left, (quantity[t] - taken[t]) / rate);
        passed[rank].price[t] = cost[t] + price[t] * rate;
      }
    }
    return passed;
  }
}
