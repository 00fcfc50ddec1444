import { InputError, maxOf, portsOf, suggest } from '#core';
import type { ArrayInput, Config, ConfigSchema, ScalarInput } from '#core';
import type { TObject } from '@sinclair/typebox';
import { PerformanceModel } from './performance-model.js';
import type { sizingFields } from './sizing-fields.js';

type SizingConfig = Config<TObject<typeof sizingFields>>;

/**
 * A performance model whose size can follow a feed or a consumer. Its schema includes `sizingFields`.
 * A subclass gives the two sizing functions, and in `compute` asks `resize` for its size. Its cost
 * model reads an output, such as `rated_<commodity>_production`, so that cost follows the size.
 *
 * @example
 * ```ts
 * const schema = field.object('A dryer', {
 *   ...sizingFields,
 *   capacity: field.number('At full load', { units: 'kg/h' }),
 * });
 * class Dryer extends ResizeableModel<typeof schema> {
 *   static override readonly schema = schema;
 *   readonly capacity = this.addParameter('capacity');
 *   readonly gas = this.addFeed('hydrogen', 'kg/h');
 *
 *   protected product() {
 *     return { commodity: 'dry_hydrogen', rateUnits: 'kg/h' };
 *   }
 *   protected sizeForFeedstock(gas: number): number {
 *     return gas;
 *   }
 *   protected sizeForCommodity(dried: number): number {
 *     return dried;
 *   }
 *   compute(): void {
 *     const size = this.resize(this.capacity.value);
 *     this.output.value = this.gas.supply().map((gas) => Math.min(gas, size));
 *     this.reportProduction(size);
 *   }
 * }
 * ```
 */
export abstract class ResizeableModel<S extends ConfigSchema = ConfigSchema> extends PerformanceModel<S> {
  readonly #sizing = this.#sizingConfig();
  /** Only the mode's own ratio is an input, so that a driver cannot vary one that has no effect. */
  readonly #ratio = this.#addRatio();
  /** The first year's, which later years keep. */
  #size = 0;
  readonly #offtake = this.addInput(`max_${this.commodity}_capacity`, {
    units: this.rateUnits,
    description: 'The most that the consumer can take, for resize_by_max_commodity',
  });

  /**
   * The size that takes in `rate` of a feed at full load, or nothing if that feed cannot set the size.
   * @param rate In the units of the input `<feedstock>_in`.
   */
  protected abstract sizeForFeedstock(rate: number, feedstock: string): number | undefined;

  /** The size that delivers `rate` of the product at full load. */
  protected abstract sizeForCommodity(rate: number): number;

  /** The size to run at: `configured` in normal mode, and otherwise what a sizing function gives. */
  protected resize(configured: number): number {
    return this.laterYear ? this.#size : (this.#size = this.#chooseSize(configured));
  }

  #chooseSize(configured: number): number {
    if (!this.#ratio) {
      if (configured >= 0) return configured;
      throw new InputError(`the size is ${configured}, but must be at least 0.`);
    }
    const { name, value: ratio } = this.#ratio;
    if (!(ratio > 0)) throw new InputError(`${name} is ${ratio}, but must be above 0.`);
    const { size_mode: mode, flow_used_for_sizing: flow = '' } = this.#sizing;
    if (mode === 'resize_by_max_commodity') return this.sizeForCommodity(ratio * this.#peak(this.#offtake));
    return (
      this.sizeForFeedstock(ratio * this.#peak(this.#feed(flow)), flow) ??
      this.reject('flow_used_for_sizing', `is '${flow}', a feed that cannot set this model's size.`)
    );
  }

  #sizingConfig(): SizingConfig {
    const config = this.config as Partial<SizingConfig>;
    const { size_mode: mode, flow_used_for_sizing: flow } = config;
    if (mode === undefined) this.reject('size_mode', 'is not in the schema. Add ...sizingFields to it.');
    if (mode !== 'normal' && flow === undefined)
      this.reject('flow_used_for_sizing', `is missing. With ${mode} it names the flow that sets the size.`);
    if (mode === 'resize_by_max_commodity' && flow !== this.commodity)
      this.reject('flow_used_for_sizing', `is '${flow}', but with ${mode} it must be '${this.commodity}'.`);
    return config as SizingConfig;
  }

  #addRatio(): ScalarInput | undefined {
    const { size_mode: mode } = this.#sizing;
    if (mode === 'normal') return undefined;
    const key = mode === 'resize_by_max_feedstock' ? 'max_feedstock_ratio' : 'max_commodity_ratio';
    return this.addNamedParameter(key);
  }

  #feed(flow: string): ScalarInput | ArrayInput {
    const inputs = portsOf(this).filter(({ direction }) => direction === 'input');
    const feeds = inputs.filter(({ name }) => name.endsWith('_in'));
    // A resource's series, such as a river's discharge, is named without the suffix.
    const feed =
      feeds.find(({ name }) => name === `${flow}_in`) ??
      inputs.find(
        (input) => input.name === flow && input.value instanceof Float64Array && !flow.endsWith('_in'),
      );
    if (feed) return feed as ScalarInput | ArrayInput;
    const names = feeds.map(({ name }) => name.slice(0, -'_in'.length));
    return this.reject('flow_used_for_sizing', `is '${flow}', which is not a feed. ${suggest(flow, names)}`);
  }

  /** A connected flow may be zero: in a cycle it often is, until its source has run. */
  #peak({ name, value, connected }: ScalarInput | ArrayInput): number {
    const peak = typeof value === 'number' ? value : maxOf(value);
    if (peak < Infinity && (connected || peak > 0)) return Math.max(peak, 0);
    const { size_mode: mode } = this.#sizing;
    return this.reject(
      'size_mode',
      `is ${mode}, but nothing gives '${name}' a value to size by. Add it to technology_interconnections, or set it.`,
    );
  }
}
