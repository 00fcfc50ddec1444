// What each technology gave to and took from each commodity's bus, step by step, however the plant is wired.
import { pricesOf } from '#converters';
import { meanOf, readDeclared, unitsOf, valueOfPort, type Declared, type Series } from '#converters/assets';
import { addInto, amountUnitsOf, maxOf, sum, unitsAreCompatible, type PortInfo } from '#core';
import type { TimeGrid } from '#data';
import { Drawing } from './ledger/drawing.js';
import type { Ledger, Run } from './ledger/ledger.js';
import { loadsOf } from './ledger/loads.js';
import { takersOf, type Part } from './ledger/part.js';

/** With `made`, `bought` and `stored` on one side and `used`, `sold` and `served` on the other, a bus balances. */
export type FlowRole =
  /** A source's output less what is curtailed, or a converter's product. */
  | 'made'
  | 'curtailed'
  | 'bought'
  /** Discharge less charge. */
  | 'stored'
  | 'used'
  | 'sold'
  | 'served'
  | 'unmet'
  /** A store's state of charge, as a share. It is no flow. */
  | 'held';

export interface BusFlow {
  readonly technology: string;
  readonly kind: Part['asset']['kind'];
  readonly bus: string;
  readonly role: FlowRole;
  /** Flows that can be added have the same. */
  readonly units: string;
  readonly values: Readonly<Float64Array>;
  readonly isByproduct?: boolean;
  readonly resource?: 'wind' | 'solar';
  /** Of a purchase or a sale, in USD for an hour at one of `units`. */
  readonly price?: Series;
  /** Of a purchase under a tariff: the bill of each calendar month, net of sales. It stands for both prices. */
  readonly bills?: readonly number[];
}

type OwnFlow = Pick<BusFlow, 'role' | 'values'> & Partial<BusFlow> & { readonly port: PortInfo };

function difference(a: Readonly<Float64Array>, b: Readonly<Float64Array>): Float64Array {
  const left = a.slice();
  addInto(left, b, -1);
  return left;
}

class FlowReader {
  readonly #drawing: Drawing;

  constructor(
    private readonly ledger: Ledger,
    private readonly run: Run,
    private readonly time: TimeGrid,
  ) {
    this.#drawing = new Drawing(ledger.network, run.meter, { steps: time.steps });
  }

  all(): BusFlow[] {
    const { network } = this.ledger;
    const placed = ({ technology, asset }: Part, { port, ...flow }: OwnFlow): BusFlow => ({
      technology,
      kind: asset.kind,
      bus: 'bus' in asset ? asset.bus : '',
      units: this.run.meter.commonUnits(unitsOf(port)),
      ...flow,
    });
    const loads = loadsOf(this.ledger, this.run).filter(({ isSetPoint }) => !isSetPoint);
    return [
      ...network.ofKind('source').flatMap((part) => this.#source(part).map((one) => placed(part, one))),
      ...network.ofKind('converter').flatMap((part) => this.#converter(part).map((one) => placed(part, one))),
      ...network.ofKind('supply').flatMap((part) => this.#supply(part).map((one) => placed(part, one))),
      ...network.ofKind('store').flatMap((part) => this.#store(part).map((one) => placed(part, one))),
      ...loads.flatMap(({ port, asked }) =>
        this.#load(port, asked).map((one) => placed(network.makers.get(port)!, one)),
      ),
    ];
  }

  #read(role: FlowRole, port: PortInfo | undefined, more: Partial<BusFlow> = {}): OwnFlow[] {
    const value = port && valueOfPort(port);
    return port && (typeof value === 'number' || value?.length === this.time.steps)
      ? [{ role, port, values: this.#drawing.flow(port), ...more }]
      : [];
  }

  /** A source that only finance reads is sold whole, and so is not curtailed. */
  #source({ asset: { output: port, curtailed, resource } }: Part<'source'>): OwnFlow[] {
    const [offer] = this.#read('made', port, { resource });
    if (!offer || !(curtailed || this.ledger.network.usersOf(port).length > 0)) return offer ? [offer] : [];
    const unused = curtailed
      ? this.#drawing.flow(curtailed)
      : difference(offer.values, this.#drawing.given(port));
    return [
      { ...offer, values: difference(offer.values, unused) },
      { ...offer, role: 'curtailed', values: unused },
    ];
  }

  #converter(part: Part<'converter'>): OwnFlow[] {
    const { output, byproducts = [] } = part.asset;
    const takers = takersOf(part);
    return [
      ...this.#read('made', output),
      ...byproducts.flatMap((one) => this.#read('made', one.output, { bus: one.bus, isByproduct: true })),
      ...part.asset.feeds.flatMap((feed) => {
        const taker = takers.find((one) => one.feed === feed);
        if (!taker) return this.#read('used', feed.used, { bus: feed.bus });
        return this.#read('used', taker.input, { bus: feed.bus, values: this.#drawing.used(taker) });
      }),
    ];
  }

  #supply(part: Part<'supply'>): OwnFlow[] {
    const { bought, available, sold } = part.asset;
    const { buyPrice, sellPrice } = this.ledger.pricesOf(part);
    const bills = pricesOf(this.ledger.technology(part.technology)).monthlyBills?.();
    const priced = (port: PortInfo | undefined, price: Declared | undefined): Partial<BusFlow> => {
      const units = port && `USD/(${amountUnitsOf(this.run.meter.commonUnits(unitsOf(port)))})`;
      const stated = unitsOf(price);
      if (bills || !units || !stated || !unitsAreCompatible(stated, units)) return {};
      const values = readDeclared(price!, units);
      return { price: typeof values === 'number' || values.length === this.time.steps ? values : values[0] };
    };
    const drawn = bought || !available ? {} : { values: this.#drawing.given(available) };
    return [
      ...this.#read('bought', bought ?? available, {
        ...drawn,
        ...priced(bought ?? available, buyPrice),
        bills,
      }),
      ...this.#read('sold', sold, priced(sold, sellPrice)),
    ];
  }

  #store({ asset, model }: Part<'store'>): OwnFlow[] {
    const share = readDeclared(asset.soc, 'unitless');
    if (typeof share === 'number') return [];
    const held: OwnFlow = { role: 'held', port: asset.soc, values: share, units: 'unitless' };
    if (asset.output) return [...this.#read('stored', asset.output), held];
    // A store that declares no flow of its own gives what its junction passes on beyond what arrives there.
    const junction = this.ledger.network.ofKind('junction').find((part) => part.model === model)?.asset;
    if (!junction?.outlets[0] || !junction.inlets[0]) return [held];
    const [arriving, leaving] = [junction.inlets[0], junction.outlets[0]].map((one) =>
      this.#drawing.flow(one),
    );
    return [...this.#read('stored', junction.outlets[0], { values: difference(leaving, arriving) }), held];
  }

  /** @param port What the load's own technology leaves unmet, which others may still cover. */
  #load(port: PortInfo, asked: Series): OwnFlow[] {
    const demand = typeof asked === 'number' ? new Float64Array(this.time.steps).fill(asked) : asked;
    const unmet = difference(this.#drawing.flow(port), this.#drawing.given(port));
    return [
      { role: 'served', port, kind: 'load', values: difference(demand, unmet) },
      { role: 'unmet', port, kind: 'load', values: unmet },
    ];
  }
}

/** The flows of the last run. Those that are only rounding beside the others on their bus are left out. */
export function busFlowsOf(ledger: Ledger, run: Run, time: TimeGrid): BusFlow[] {
  const flows = new FlowReader(ledger, run, time).all();
  const sizes = flows.map(({ values }) => maxOf(values) + Math.abs(meanOf(values)));
  const scaleOf = (bus: string): number => sum(sizes.filter((_, i) => flows[i].bus === bus));
  return flows.filter(
    ({ bus, role, bills }, i) => role === 'held' || bills || sizes[i] > 1e-9 * scaleOf(bus),
  );
}
