import { field, type ConfigSchema } from '#core';
import { CostModel } from '../../base/cost-model.js';

/** The fields of the models that start from a stack price and a location. */
export const stackPriceFields = {
  location: field.choice('Where the electrolyzer stands', ['onshore', 'offshore']),
  electrolyzer_capex: field.number('The price of the electrolyzer', { units: 'USD/kW', minimum: 0 }),
};

export interface ElectrolyzerCosts {
  /** In USD. */
  readonly capex: number;
  /** In USD a year, without electricity and stack replacement. */
  readonly opex: number;
}

/** Prices the capacity that the electrolyzer reports, whatever its sizing mode. */
export abstract class ElectrolyzerCost<S extends ConfigSchema> extends CostModel<S> {
  readonly size = this.addInput('electrolyzer_size_mw', { units: 'MW', description: 'Capacity bought' });

  /** @internal */
  protected abstract costsOf(size: number): ElectrolyzerCosts;

  compute(): void {
    const { capex, opex } = this.size.value === 0 ? { capex: 0, opex: 0 } : this.costsOf(this.size.value);
    this.capex.value = capex;
    this.opex.value = opex;
  }
}
