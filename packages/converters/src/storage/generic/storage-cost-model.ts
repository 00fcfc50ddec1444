import type { ConfigSchema, ScalarInput } from '#core';
import { amountUnitsOf } from '../../base/amount-units.js';
import { CostModel } from '../../base/cost-model.js';

interface SizeConfig {
  readonly commodity_rate_units: string;
  readonly max_capacity?: number;
  readonly max_charge_rate?: number;
}

/** A cost model that shares a store's two sizes with the technology's other models. */
export abstract class StorageCostModel<S extends ConfigSchema = ConfigSchema> extends CostModel<S> {
  readonly #sizes = this.config as SizeConfig;
  readonly rateUnits: string = this.#sizes.commodity_rate_units;
  readonly amountUnits: string = amountUnitsOf(this.rateUnits);
  readonly capacity: ScalarInput = this.addInput('max_capacity', {
    value: this.#sizes.max_capacity,
    units: this.amountUnits,
    description: 'The most that it holds',
  });
  readonly chargeRate: ScalarInput = this.addInput('max_charge_rate', {
    value: this.#sizes.max_charge_rate,
    units: this.rateUnits,
    description: 'The greatest rate taken in',
  });
}
