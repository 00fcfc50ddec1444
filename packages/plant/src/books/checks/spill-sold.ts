import { isPort, meanOf, valueOfPort } from '#converters/assets';
import { formatPercent, MATERIAL, sum, type Check, type PortInfo } from '#core';
import { earns, type Account } from '../ledger/accounts.js';
import type { Ledger, Run } from '../ledger/ledger.js';
import type { Part, Taker } from '../ledger/part.js';
import { listed } from './words.js';

/** A smaller share is no loss, but the rounding of a sum. */
const ROUNDING = 1e-9;

/** Follows a priced stream to where it is delivered, and finds the share that never gets there. */
class Losses {
  /** The technologies that spill or lose some of it. */
  readonly losers = new Set<string>();
  readonly #open = new Set<PortInfo>();
  /** The junctions that the priced stream has come through. What they lose was never a part of it. */
  readonly #passed = new Set<Part>();
  /** The stream that is being followed. */
  #stream: PortInfo | undefined;

  constructor(
    private readonly ledger: Ledger,
    private readonly run: Run,
    private readonly account: Account,
  ) {}

  /** A stream that goes nowhere itself may be a meter's sum of others that do. */
  shareOf(stream: PortInfo): number {
    const { network, wiring } = this.ledger;
    const maker = network.makers.get(stream);
    this.#stream = stream;
    const onward = this.#onward(stream);
    if (onward !== undefined || maker?.asset.kind !== 'junction') return onward ?? 0;
    this.#passed.add(maker);
    const sources = maker.asset.inlets.flatMap((inlet) => wiring.sourceOf(inlet) ?? []);
    return this.#weighted(sources, (source) => this.shareOf(source));
  }

  #onward(port: PortInfo): number | undefined {
    const takers = this.ledger.network.takersOf(port);
    const users = this.ledger.network.usersOf(port);
    if (this.#open.has(port) || takers.length === 0) return undefined;
    this.#open.add(port);
    // A line that leads nowhere is no use of the flow, but its own losses are real.
    const shares = (users.length > 0 ? users : takers).map((taker) => this.#lostIn(taker));
    this.#open.delete(port);
    if (users.length > 0) return Math.min(...shares);
    return Math.max(...shares) > ROUNDING ? Math.max(...shares) : undefined;
  }

  /** What another subgroup's technology does with the flow is outside this account. So is what a converter does. */
  #lostIn({ part, feed, rest }: Taker): number {
    const { ledger, run, account } = this;
    const { technology } = part;
    if (feed || (!account.members.has(technology) && ledger.costsOf(technology, run).length > 0)) return 0;
    const outlets = ledger.network.outletsOf(part);
    const given = this.#total(outlets);
    const inflow = Math.max(given, this.#inflow(part));
    if (inflow <= 0) return 0;
    const missing = inflow - given + run.untaken(rest) + this.#givenAway(rest);
    const lost = missing === 0 || this.#passed.has(part) ? 0 : missing * this.#exposure(part, rest);
    if (lost > MATERIAL * inflow) this.losers.add(technology);
    const later = this.#total(
      outlets.filter((port) => port !== rest),
      (port) => this.#onward(port) ?? 0,
    );
    return (lost + later) / inflow;
  }

  /** What a grid takes of a surplus at a price of zero. At any other price it would be sold twice. */
  #givenAway(rest: PortInfo | undefined): number {
    const { ledger, run } = this;
    const sales = (rest ? ledger.network.takersOf(rest) : []).map(({ part }) => {
      const price = ledger.pricesOf(part).sellPrice;
      const isFree = isPort(price) && meanOf(valueOfPort(price)) === 0;
      return part.asset.kind === 'supply' && isFree ? run.meter.mean(part.asset.sold) : 0;
    });
    return sum(sales);
  }

  /**
   * The stream's part in what a load spills or a combiner's stores take, over its part in all that arrives. It is 0
   * for a generator that runs only in a shortfall, and above 1 for the source that makes the surplus.
   */
  #exposure(part: Part, rest: PortInfo | undefined): number {
    const { asset, model } = part;
    const inlets =
      asset.kind === 'junction'
        ? asset.inlets
        : asset.kind === 'load' && asset.offered
          ? [asset.offered]
          : [];
    if (inlets.length === 0 || this.ledger.network.storeIn(part)) return 1;
    const series = (port: PortInfo): Readonly<Float64Array> => this.run.meter.series(port, model.time.steps);
    const [own, spilled, flows] = [series(this.#stream!), rest && series(rest), inlets.map(series)];
    let [owned, arrived, left, ownLeft] = [0, 0, 0, 0];
    for (let t = 0; t < own.length; t++) {
      let inflow = 0;
      let leaving = spilled?.[t] ?? 0;
      for (let i = 0; i < flows.length; i++) {
        if (flows[i][t] > 0) inflow += flows[i][t];
        else leaving -= flows[i][t];
      }
      if (inflow === 0) continue;
      owned += Math.max(0, own[t]);
      arrived += inflow;
      left += leaving;
      ownLeft += (Math.max(0, own[t]) * leaving) / inflow;
    }
    if (owned <= 0 || left <= 0) return 1;
    // A store on the way moves some of the stream to other steps. It cannot lose more than all that is left.
    return Math.min(ownLeft / owned / (left / arrived), Math.max(1, arrived / owned));
  }

  /** A store that stands alone counts only when it gives more than it takes, so that its losses show. */
  #inflow(part: Part): number {
    const { asset } = part;
    const inlets =
      asset.kind === 'junction' ? asset.inlets : 'offered' in asset && asset.offered ? [asset.offered] : [];
    return this.#total([...inlets, ...this.ledger.network.dispatchedTo(part)]);
  }

  #total(ports: readonly PortInfo[], share: (port: PortInfo) => number = () => 1): number {
    return ports.reduce((sum, port) => sum + Math.max(0, this.run.meter.mean(port)) * share(port), 0);
  }

  #weighted(ports: readonly PortInfo[], share: (port: PortInfo) => number): number {
    return this.#total(ports, share) / (this.#total(ports) || 1);
  }
}

/** An account that prices a stream upstream of its own stores, loads or limits, with what they spill or lose. */
export function* spillSold(ledger: Ledger, run: Run | undefined): Iterable<Check> {
  for (const account of ledger.accounts) {
    const { stream, name } = account;
    if (!run || !stream || !earns(account)) continue;
    const losses = new Losses(ledger, run, account);
    const share = losses.shareOf(stream);
    if (share <= MATERIAL || losses.losers.size === 0) continue;
    const amount = run.meter.show(share * run.meter.mean(stream), stream);
    yield {
      id: 'spill-sold',
      message:
        `${name} sells all of ${ledger.wiring.nameOf(stream)}, but ${amount} of it (${formatPercent(share)}) is spilled ` +
        `or lost at ${listed(losses.losers)}. Set commodity_stream to the technology that delivers it.`,
      technologies: [...new Set([ledger.ownerOf(stream)!, ...losses.losers])],
    };
  }
}
