import { valueAt, type LinearConverter, type LinearExchange } from '#converters/assets';
import type { Dispatchable } from '#converters/storage/generic';
import type { Offer, RuleBus } from './rule-bus.js';
import { fixedSize } from './terms.js';

interface Exchange {
  readonly bus: RuleBus;
  readonly rate: number;
  /** Its flow while the converter runs at no load. */
  readonly idleFlow: number;
}

/** A converter that runs by rules. Whatever it makes adds to the need of the buses that feed it. */
export class RuleConverter implements Offer {
  readonly output: Float64Array;
  /** Runs it only on what its feeds' sources have to spare. Without such a feed there is none. */
  readonly onSurplus: Dispatchable | undefined;
  private readonly bus: RuleBus;
  private readonly size: number;
  private readonly least: number;
  private readonly feeds: readonly Exchange[];
  private readonly byproducts: readonly Exchange[];

  constructor(
    private readonly asset: LinearConverter,
    busOf: (name: string) => RuleBus,
    readonly cost: number,
    readonly chargesStores: boolean,
  ) {
    this.bus = busOf(asset.bus);
    this.output = new Float64Array(this.bus.steps);
    this.size = fixedSize(asset.size, asset.name);
    this.least = (asset.minLoad ?? 0) * this.size;
    const exchange = ({ bus, rate, idleRate = 0 }: LinearExchange): Exchange => ({
      bus: busOf(bus),
      rate,
      idleFlow: idleRate * this.size,
    });
    this.feeds = asset.feeds.map(exchange);
    this.byproducts = (asset.byproducts ?? []).map(exchange);
    const raise = (wanted: number): number => this.run(Math.min(wanted, this.reach(true)));
    this.onSurplus = this.feeds.some(({ bus }) => bus.hasSources) ? { raise } : undefined;
  }

  idle(): number {
    const reach = this.reach(false);
    return this.output[this.bus.step] + reach < this.least ? 0 : reach;
  }

  raise(wanted: number): number {
    return this.run(Math.min(Math.max(wanted, this.least - this.output[this.bus.step]), this.reach(false)));
  }

  /** Runs it at the load that it must keep in every step, as far as its feeds allow. */
  keepRunning(): void {
    const wanted = valueAt(this.asset.mustRun, this.bus.step) * this.size;
    if (wanted > 0) this.bus.need -= this.raise(wanted);
  }

  /** How far its available size and its feeds let it be raised. */
  private reach(onSurplus: boolean): number {
    const now = this.output[this.bus.step];
    let reach = this.size * valueAt(this.asset.availability ?? 1, this.bus.step) - now;
    for (const { bus, rate, idleFlow } of this.feeds) {
      const offered = (onSurplus && bus.hasSources ? bus.surplus() : bus.spare()) - (now > 0 ? 0 : idleFlow);
      if (offered < 0) return 0;
      if (rate > 0) reach = Math.min(reach, offered / rate);
    }
    return reach;
  }

  private run(rise: number): number {
    const { step } = this.bus;
    const now = this.output[step];
    if (rise <= 0 || now + rise < this.least) return 0;
    for (const { bus, rate, idleFlow } of this.feeds) bus.need += rise * rate + (now > 0 ? 0 : idleFlow);
    for (const { bus, rate, idleFlow } of this.byproducts) bus.need -= rise * rate + (now > 0 ? 0 : idleFlow);
    this.output[step] += rise;
    return rise;
  }
}
