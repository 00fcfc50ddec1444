import { formatQuantity, type ConfigSchema, type OwnCheck, type ScalarInput } from '#core';
import { amountUnitsOf } from '../../base/amount-units.js';
import { habit } from '../../base/corrections.js';
import { CostModel } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import type { PlantLinks } from '../../base/technology-model.js';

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

/**
 * The cost of a store whose equipment works both ways, and so must be rated for the greater of its two rates.
 * @hidden
 */
export abstract class TwoWayStorageCost<S extends ConfigSchema = ConfigSchema> extends StorageCostModel<S> {
  #dischargeRate: ScalarInput | undefined;

  override link(plant: PlantLinks): void {
    const { name } = this.context;
    const rate = plant.technologies.get(name)?.input('max_discharge_rate');
    if (!rate) return;
    this.#dischargeRate = this.addInput('priced_discharge_rate', {
      units: this.rateUnits,
      description: "The controller's max_discharge_rate",
    });
    plant.connect(rate, `${name}.${this.#dischargeRate.name}`);
  }

  override findChecks(): OwnCheck[] {
    const [priced, discharge] = [this.pricedRate(), this.#dischargeRate?.value ?? 0];
    if (discharge <= priced || this.ratePrice() === 0) return [];
    const [given, needed] = [priced, discharge].map((rate) => formatQuantity(rate, this.rateUnits));
    const missing = formatQuantity((discharge - priced) * this.ratePrice(), 'USD');
    return [
      habit(
        `its power is priced at the ${given} of charging, not the ${needed} of discharging, which leaves out ${missing}`,
      ),
    ];
  }

  /** @internal In USD for each of `rateUnits`. */
  protected abstract ratePrice(): number;

  /** @internal H2Integrate prices only the rate of charging. */
  protected pricedRate(): number {
    const discharge = this.context.corrected ? (this.#dischargeRate?.value ?? 0) : 0;
    return Math.max(nonNegative(this.chargeRate), discharge);
  }
}
