import type { ConfigSchema, ScalarInput } from '#core';
import { nonNegative } from '../../../base/non-negative.js';
import { CEPCI, CPI } from '../../../base/price-indices.js';
import { IndexedCost, tonnesPerYear } from '../indexed-cost.js';
import type { FurnaceCoefficients } from './cost-coefficients.js';
import { furnaceCosts } from './furnace-costs.js';
import type { Rating } from './furnace-fields.js';

/** The costs of one step of a route from ore to steel, without its feeds. */
export abstract class FurnaceCost<S extends ConfigSchema> extends IndexedCost<S> {
  readonly rated = this.addInput(`rated_${this.rating().commodity}_production`, {
    value: this.rating().rate,
    units: 't/h',
    description: 'Production at full capacity',
  });
  readonly production = this.addSeriesInput(
    `${this.rating().commodity}_out`,
    't/h',
    'Production in each step',
  );
  abstract readonly skilledWage: ScalarInput;
  abstract readonly unskilledWage: ScalarInput;
  /** @internal */
  protected abstract readonly coefficients: FurnaceCoefficients;
  /** @internal Tonnes of this step's product for each tonne of steel. */
  protected abstract readonly productPerSteel: number;

  /** @internal */
  protected abstract rating(): Rating;

  /** @internal */
  protected baseYear(): number {
    return 2022;
  }

  compute(): void {
    const { productPerSteel } = this;
    const { include_tax_and_insurance: isTaxed = true } = this.config as {
      include_tax_and_insurance?: boolean;
    };
    const coefficients = isTaxed ? this.coefficients : { ...this.coefficients, taxAndInsurance: 0 };
    const { capital, fixed } = furnaceCosts(coefficients, nonNegative(this.rated) / productPerSteel, {
      skilled: nonNegative(this.skilledWage),
      unskilled: nonNegative(this.unskilledWage),
    });
    const steel = tonnesPerYear(this.production) / productPerSteel;
    this.capex.value = capital * this.escalation(CEPCI);
    this.opex.value = fixed * this.escalation(CPI);
    this.variableOpex.value.fill(coefficients.maintenanceMaterials * steel * this.escalation(CPI));
  }
}
