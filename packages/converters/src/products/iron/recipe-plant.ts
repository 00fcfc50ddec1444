import { scaleInto, type ArrayOutput, type ConfigSchema, type ScalarOutput } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import type { Feed } from '../../base/feed.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { limitProduction } from '../../base/limit-production.js';

/** The ports of one thing that a plant uses. */
export interface Ingredient {
  readonly feed: Feed;
  readonly consumed: ArrayOutput;
  readonly intake: ScalarOutput;
  /** The flow used for each unit of the product's flow. */
  ratio(): number;
}

/** A plant that uses its feeds in fixed ratios, and makes all that they, its size and its demand allow. */
export abstract class RecipePlant<S extends ConfigSchema> extends ResizeableModel<S> {
  readonly demand = this.addInput(`${this.commodity}_demand`, {
    shape: this.time.steps,
    units: this.rateUnits,
    value: Infinity,
    allowInfinity: true,
    description: 'Production asked for. Unconnected, it makes all it can',
  });
  /** @internal */
  protected abstract readonly ingredients: readonly Ingredient[];

  /** @internal Production at full load in normal mode, in the product's rate units. */
  protected abstract configuredRate(): number;

  /** @internal @param perHour Whether `units` name only an hour's amount. */
  protected addIngredient(
    commodity: string,
    units: string,
    ratio: () => number,
    perHour = false,
  ): Ingredient {
    const flow = { units, perHour };
    const hourly = perHour ? ', per hour' : '';
    return {
      ratio,
      feed: this.addFeed(commodity, units, { ample: true, perHour }),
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

  protected sizeForFeedstock(rate: number, feedstock: string): number | undefined {
    const ratio = this.ingredients.find(({ feed }) => feed.commodity === feedstock)?.ratio();
    return ratio ? rate / ratio : undefined;
  }

  protected sizeForCommodity(rate: number): number {
    return rate;
  }

  override assets(): readonly AssetDeclaration[] {
    const feeds = this.ingredients.map(({ feed, consumed, ratio }) => ({
      ...feed.declared(consumed),
      rate: { value: ratio },
    }));
    return [{ ...converterAsset(this, feeds), request: this.demand }];
  }

  compute(): void {
    const size = this.resize(this.configuredRate());
    const used = this.ingredients.filter(({ ratio }) => ratio() > 0);
    limitProduction(this.output.value, size, [
      { supply: this.demand.value, ratio: 1 },
      ...used.map(({ feed, ratio }) => ({ supply: feed.supply(), ratio: ratio() })),
    ]);
    for (const { consumed, intake, ratio } of this.ingredients) {
      scaleInto(consumed.value, this.output.value, ratio());
      intake.value = size * ratio();
    }
    this.reportProduction(size);
  }
}
