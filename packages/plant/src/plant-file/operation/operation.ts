import { Component, type Input, type Output } from '#core';
import type { LifeCycleTerms } from '#finance/life-cycle';
import type { Settled } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import type { Dispatcher } from './dispatcher.js';
import { simulateLife, type Built, type Life } from './simulate-life.js';
import type { SizedLife, Sizer } from './sizer.js';

export interface OperationOptions {
  /** The names of its assets. Each has an input `asset_NAME`. */
  readonly assets: readonly string[];
  readonly dispatcher: Dispatcher;
  /** Absent if every size is given. */
  readonly sizer?: Sizer;
}

/** Sizes some assets, and runs them together for the plant's life. The plant has one, and so has its baseline. */
export class Operation extends Component<OperationOptions> {
  readonly #assets = this.options.assets.map((name) =>
    this.addDiscreteInput<{ readonly asset: PlantAsset } | undefined>(`asset_${name}`, {
      value: undefined,
      description: `The asset '${name}'`,
    }),
  );
  readonly #terms = this.addDiscreteInput<LifeCycleTerms | undefined>('terms', {
    value: undefined,
    description: 'How money is counted',
  });
  readonly #baseline: Input<Life | undefined> = this.addDiscreteInput<Life | undefined>('baseline', {
    value: undefined,
    description: "The baseline's life, whose bills are the first guess at the plant's",
  });
  readonly #life: Output<SizedLife | undefined> = this.addDiscreteOutput<SizedLife | undefined>('life', {
    value: undefined,
    description: 'Every year, and its cost',
  });
  readonly #firstYear = this.addDiscreteOutput<ReadonlyMap<string, Settled['results']>>('first_year', {
    value: new Map(),
    description: "Each asset's results",
  });

  compute(): void {
    const { dispatcher, sizer } = this.options;
    const [assets, terms, baseline] = [
      this.#assets.map(({ value }) => value!.asset),
      this.#terms.value!,
      this.#baseline.value,
    ];
    const before = assets.map(
      (asset) => baseline?.first.settled[baseline.built.findIndex((one) => one.asset === asset)],
    );
    const asGiven = (asset: PlantAsset, place: number): Built => ({
      asset,
      sizes: Object.fromEntries(asset.sizes.map(({ key, value }) => [key, value()])),
      learned: before[place]?.learned,
    });
    const life =
      sizer?.size({ assets, terms, dispatcher, baseline: before }) ??
      simulateLife(assets.map(asGiven), dispatcher, terms);
    const results = life.built.map(
      ({ asset: { name, costs }, sizes }, place): [string, Settled['results']] => [
        name,
        {
          ...life.first.settled[place].results,
          ...sizes,
          CapEx: costs?.capex(sizes) ?? 0,
          OpEx: costs?.opex(sizes) ?? 0,
        },
      ],
    );
    this.#life.value = life;
    this.#firstYear.value = new Map(results);
  }
}
