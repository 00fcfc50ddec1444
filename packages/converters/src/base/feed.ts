import type { ArrayInput, PortInfo } from '#core';
import type { FeedDeclaration } from '../assets/declaration.js';

export interface FeedOptions {
  /** Take the feed as unlimited, with a notice, while it is neither connected nor set. Default: false. */
  readonly ample?: boolean;
  /** The units name only an hour's amount, such as `galUS`. Default: false. */
  readonly perHour?: boolean;
}

/**
 * A commodity that a technology takes in, through the input `<commodity>_in`.
 *
 * @example
 * ```ts
 * class Boiler extends PerformanceModel {
 *   readonly power = this.addFeed('electricity', 'kW'); // adds the input electricity_in
 *
 *   protected product() {
 *     return { commodity: 'heat', rateUnits: 'kW' };
 *   }
 *
 *   compute(): void {
 *     this.output.value = this.power.supply().map((power) => 0.98 * Math.min(power, 500));
 *     this.reportProduction(490);
 *   }
 * }
 * ```
 */
export class Feed {
  /** @internal */
  constructor(
    readonly commodity: string,
    readonly input: ArrayInput,
    private readonly warn: (message: string) => void,
  ) {}

  /** The flow on offer in each step. An ample feed offers `Infinity`. */
  supply(): Readonly<Float64Array> {
    const { value, connected } = this.input;
    if (!connected && value[0] === Infinity)
      this.warn(`no ${this.commodity} is connected, so its supply is taken as ample and is not priced.`);
    return value;
  }

  /** Its part of a converter's declaration, which lacks only the `rate`. */
  declared(used?: PortInfo): Omit<FeedDeclaration, 'rate'> {
    return { bus: this.commodity, offered: this.input, used };
  }

  /** Writes what is left of the supply after `used`. Of an ample feed only what is used is drawn. */
  surplusInto(target: Float64Array, used: ArrayLike<number>): void {
    const supply = this.input.value;
    for (let i = 0; i < target.length; i++)
      target[i] = supply[i] === Infinity ? 0 : Math.max(0, supply[i] - used[i]);
  }
}
