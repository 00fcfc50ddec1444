import { scaleInto, type ArrayOutput, type ConfigSchema, type ScalarInput, type ScalarOutput } from '#core';
import type { AssetDeclaration, ConverterDeclaration } from '../assets/declaration.js';
import { converterAsset } from '../assets/producers.js';
import type { Feed, FeedOptions } from './feed.js';
import { limitProduction, type Need } from './limit-production.js';
import { ResizeableModel } from './resizeable-model.js';

/** The ports of one thing that a plant uses. */
export interface Ingredient {
  readonly feed: Feed;
  readonly consumed: ArrayOutput;
  readonly intake: ScalarOutput;
  /** The output that passes on what is not used, if it has one. */
  readonly surplus?: ArrayOutput;
  /** The input that holds the ratio, if one does. */
  readonly parameter?: ScalarInput;
  /** The flow used for each unit of the product's flow. */
  ratio(): number;
}

interface Flow {
  readonly output: ArrayOutput;
  ratio(): number;
}

/**
 * A plant whose feeds and byproducts are in fixed ratios to its product. It makes all that its size and its
 * scarcest feed allow. A subclass only declares them, and gets its ports, its sizing modes and its asset.
 *
 * @example
 * ```ts
 * class Kiln extends FixedRatioPlant<typeof schema> {
 *   static override readonly schema = schema;
 *   readonly capacity = this.addParameter('capacity');
 *   readonly co2 = this.addFlow('co2_out', 't/h', 'Carbon dioxide given off', () => 0.79);
 *   protected readonly ingredients = [this.addIngredient('limestone', 't/h', () => 1.79)];
 *
 *   protected product() {
 *     return { commodity: 'lime', rateUnits: 't/h' };
 *   }
 *   protected configuredRate(): number {
 *     return this.capacity.value;
 *   }
 * }
 * ```
 * @hidden
 */
export abstract class FixedRatioPlant<S extends ConfigSchema> extends ResizeableModel<S> {
  readonly #flows: Flow[] = [];
  /** @internal */
  protected abstract readonly ingredients: readonly Ingredient[];

  /** @internal Production at full load in normal mode, in the product's rate units. */
  protected abstract configuredRate(): number;

  /** @internal A feed that can limit production. It is ample while it is not connected, unless the options differ. */
  protected addIngredient(
    commodity: string,
    units: string,
    ratio: () => number,
    { perHour = false, ample = true }: FeedOptions = {},
  ): Ingredient {
    const flow = { units, perHour };
    const hourly = perHour ? ', per hour' : '';
    return {
      ratio,
      feed: this.addFeed(commodity, units, { ample, perHour }),
      consumed: this.addOutput(`${commodity}_consumed`, {
        ...flow,
        shape: this.time.steps,
        description: `Use of ${commodity}${hourly}`,
      }),
      intake: this.addOutput(`max_${commodity}_capacity`, {
        ...flow,
        description: `Use of ${commodity} at full load${hourly}`,
      }),
    };
  }

  /** @internal A series in proportion to the product. One named `<commodity>_out` is a byproduct. */
  protected addFlow(name: string, units: string, description: string, ratio: () => number): ArrayOutput {
    const output = this.addSeriesOutput(name, units, description);
    this.#flows.push({ output, ratio });
    return output;
  }

  protected sizeForFeedstock(rate: number, feedstock: string): number | undefined {
    const ratio = this.ingredients.find(({ feed }) => feed.commodity === feedstock)?.ratio();
    return ratio ? this.sizeForCommodity(rate / ratio) : undefined;
  }

  protected sizeForCommodity(rate: number): number {
    return rate;
  }

  /** @internal Production at full load, in any sizing mode. */
  protected ratedRate(): number {
    return this.resize(this.configuredRate());
  }

  /** @internal What each ingredient offers and needs, in their order. */
  protected needs(): Need[] {
    return this.ingredients.map(({ feed, ratio }) => ({
      supply: ratio() > 0 ? feed.supply() : [],
      ratio: ratio(),
    }));
  }

  /** @internal Writes `output`. A plant with other limits overrides this. */
  protected produce(rated: number): void {
    limitProduction(this.output.value, rated, this.needs());
  }

  /** @internal */
  protected converter(): ConverterDeclaration {
    const feeds = this.ingredients.map(({ feed, consumed, surplus, parameter, ratio }) => ({
      ...feed.declared(consumed),
      rate: parameter ?? { value: ratio },
      surplus,
    }));
    const byproducts = this.#flows
      .filter(({ output }) => output.name.endsWith('_out'))
      .map(({ output, ratio }) => ({
        bus: output.name.replace(/(:.*)?_out$/, ''),
        rate: { value: ratio },
        output,
      }));
    return { ...converterAsset(this, feeds), byproducts };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [this.converter()];
  }

  compute(): void {
    const rated = this.ratedRate();
    this.produce(rated);
    for (const { feed, consumed, intake, surplus, ratio } of this.ingredients) {
      scaleInto(consumed.value, this.output.value, ratio());
      intake.value = rated * ratio();
      if (surplus) feed.surplusInto(surplus.value, consumed.value);
    }
    for (const { output, ratio } of this.#flows) scaleInto(output.value, this.output.value, ratio());
    this.reportProduction(rated);
  }
}
