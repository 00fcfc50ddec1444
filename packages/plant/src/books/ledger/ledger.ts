import { pricesOf, type AssetPrices, type LinkedTechnology } from '#converters';
import { meanOf, portsIn, valueOfPort } from '#converters/assets';
import type { PortInfo, Problem } from '#core';
import { findAccounts, type Account } from './accounts.js';
import { Drawing } from './drawing.js';
import { Meter } from './meter.js';
import { Network } from './network.js';
import type { Part } from './part.js';
import { remembered } from './remembered.js';
import { findTechnologies, type BookedTechnology } from './technologies.js';
import { Wiring } from './wiring.js';

/** What the books know of a plant before any run. */
export class Ledger {
  readonly wiring: Wiring;
  readonly technologies: readonly BookedTechnology[];
  readonly network: Network;
  readonly accounts: readonly Account[];
  readonly meter = new Meter();

  constructor(
    readonly problem: Problem,
    known: Iterable<LinkedTechnology>,
  ) {
    this.wiring = new Wiring(problem);
    this.technologies = findTechnologies(this.wiring, known);
    this.network = new Network(this.wiring, this.technologies);
    this.accounts = findAccounts(this.network, this.technologies);
  }

  technology(name: string): BookedTechnology {
    return this.technologies.find((technology) => technology.name === name)!;
  }

  /** The name of the technology that has a port, if one has. */
  ownerOf(port: PortInfo): string | undefined {
    const model = this.wiring.modelOf(port);
    return this.technologies.find(({ models }) => models.some((one) => one === model))?.name;
  }

  /** The prices of a part's technology, or the part's own. */
  pricesOf({ technology, asset }: Part): AssetPrices {
    const held = pricesOf(this.technology(technology));
    if (asset.kind !== 'supply') return held;
    return { buyPrice: asset.buyPrice ?? held.buyPrice, sellPrice: asset.sellPrice ?? held.sellPrice };
  }

  /** The grids whose sales an account counts among its costs. */
  readonly sellersIn = remembered(({ members }: Account): readonly Part<'supply'>[] =>
    this.network
      .ofKind('supply')
      .filter(
        (part) =>
          members.has(part.technology) &&
          this.wiring.sourceOf(part.asset.offered) &&
          this.pricesOf(part).sellPrice,
      ),
  );

  /** The technology's cost outputs. After a run, only those that are not zero. Before one, a free feedstock has none. */
  costsOf(name: string, run: Run | undefined): readonly PortInfo[] {
    const { costs } = this.technology(name);
    if (run) return costs.filter((port) => meanOf(valueOfPort(port)) !== 0);
    const feedstock = this.network
      .ofKind('supply')
      .find(({ technology, asset }) => technology === name && asset.available);
    const price = portsIn(feedstock && this.pricesOf(feedstock).buyPrice)[0];
    return price && !price.connected && meanOf(valueOfPort(price)) === 0 ? [] : costs;
  }
}

/** The flows of one run. */
export class Run {
  readonly meter: Meter;
  /** What every use draws, on the period's means. */
  readonly drawing: Drawing;

  constructor({ network, meter }: Ledger) {
    this.meter = meter;
    this.drawing = new Drawing(network, meter);
  }

  /** The mean of an output that nothing takes. */
  untaken(port: PortInfo | undefined): number {
    return Math.max(0, this.meter.mean(port) - this.drawing.given(port)[0]);
  }
}
