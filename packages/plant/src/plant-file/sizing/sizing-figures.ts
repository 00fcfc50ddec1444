import { gapOf } from '#control/sizing';
import { Component } from '#core';
import type { PlantAsset } from '../assets/plant-asset.js';
import type { SizedLife } from '../operation/sizer.js';

/** A figure that does not exist. Results leave it out. */
const UNDEFINED = -Infinity;
const COST = { units: 'USD/year', allowInfinity: true };

/** What sizing proves, as outputs of the plant. */
export class SizingFigures extends Component<{ readonly assets: readonly PlantAsset[] }> {
  readonly #life = this.addDiscreteInput<SizedLife | undefined>('life', {
    value: undefined,
    description: 'Every year, and its cost',
  });
  readonly #bound = this.addOutput('annual_cost_bound', {
    ...COST,
    description: 'No sizes have a lower annual cost',
  });
  readonly #gap = this.addOutput('annual_cost_gap', {
    units: 'unitless',
    allowInfinity: true,
    description: 'The annual cost less that bound, as a share of the cost',
  });
  readonly #linearBound = this.addOutput('linear_cost_bound', {
    ...COST,
    description: "No sizes have a lower annual cost in the plant's linear view, which is not its full models",
  });
  readonly #prices = [...new Map(this.options.assets.map((asset) => [asset.commodity.name, asset]))].map(
    ([bus, { commodity, time }]) => ({
      bus,
      output: this.addOutput(`${bus}_marginal_price`, {
        units: commodity.price.units,
        shape: time.steps,
        description: `What more ${bus} in a step would cost, with the sizes that would have to grow`,
      }),
    }),
  );

  compute(): void {
    const { cost, sizing } = this.#life.value!;
    const { bound, linearBound, prices } = sizing!;
    this.#bound.value = bound ?? UNDEFINED;
    this.#gap.value = bound === undefined ? UNDEFINED : gapOf(cost.annualCost, bound);
    this.#linearBound.value = bound === undefined ? linearBound : UNDEFINED;
    for (const { bus, output } of this.#prices) output.value.set(prices[bus]);
  }
}
