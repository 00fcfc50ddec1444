import type { ConfigSchema, ScalarOutput } from '#core';
import { CostModel } from '../../base/cost-model.js';
import type { Breakdown, CostItems } from './cost-items.js';

/** A cost model with an output for each item of its breakdown. */
export abstract class AmmoniaCost<S extends ConfigSchema, Items extends CostItems> extends CostModel<S> {
  private readonly outputs: readonly ScalarOutput[] = Object.entries(this.items()).map(([name, options]) =>
    this.addOutput(name, options),
  );

  /** @internal */
  protected abstract items(): Items;

  /** @internal */
  protected abstract breakdown(): Breakdown<Items>;

  compute(): void {
    const costs = this.breakdown();
    for (const output of this.outputs) output.value = costs[output.name];
    this.capex.value = costs.capex;
    this.opex.value = costs.opex;
  }
}
