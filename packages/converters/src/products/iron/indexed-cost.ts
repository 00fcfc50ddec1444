import { clamp, HOURS_PER_YEAR, mean, type ArrayInput, type ConfigSchema } from '#core';
import { CostModel } from '../../base/cost-model.js';
import { CPI, lastYearOf, priceRatio, type PriceIndex } from '../../base/price-indices.js';

/** A cost model whose figures are brought to the plant's dollar year by price indices. */
export abstract class IndexedCost<S extends ConfigSchema> extends CostModel<S> {
  /** @internal The dollar year of the model's figures. */
  protected abstract baseYear(): number;

  /** Beyond the years that the indices cover, finance applies its own inflation. */
  protected override dollarYear(): number {
    return clamp(this.context.targetDollarYear ?? this.baseYear(), CPI.firstYear, lastYearOf(CPI));
  }

  /** @internal What one of the figures' dollars is in the outputs' dollars. */
  protected escalation(index: PriceIndex): number {
    return priceRatio(index, this.baseYear(), this.dollarYear());
  }
}

/** The tonnes in a year of a flow in t/h, whatever period is simulated. */
export function tonnesPerYear(flow: ArrayInput): number {
  return mean(flow.value) * HOURS_PER_YEAR;
}
