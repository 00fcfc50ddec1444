import { field, type OwnCheck } from '#core';
import { habit } from '../../../base/corrections.js';
import { REDUCTION_COEFFICIENTS } from './cost-coefficients.js';
import { FurnaceCost } from './furnace-cost.js';
import {
  reducedIronFields,
  reducedIronRating,
  wageFields,
  wageRefusals,
  type Rating,
} from './furnace-fields.js';
import { IRON_PER_STEEL } from './recipes.js';

const schema = field.object(
  "The costs of a direct reduction plant, without its feeds, in the plant's dollars.",
  {
    ...reducedIronFields,
    ...wageFields,
    include_tax_and_insurance: field.boolean(
      'Whether OpEx holds 2% of the capital for these, besides what finance charges',
      { default: true },
    ),
  },
  wageRefusals,
);

export abstract class DirectReductionCost extends FurnaceCost<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { include_tax_and_insurance: false };
  static readonly example = { pig_iron_production_rate_tonnes_per_hr: 160 };

  readonly skilledWage = this.addParameter('skilled_labor_cost');
  readonly unskilledWage = this.addParameter('unskilled_labor_cost');

  override findChecks(): OwnCheck[] {
    if (!this.config.include_tax_and_insurance || this.capex.value === 0) return [];
    const effect =
      "its OpEx holds 2% of its capital for property tax and insurance, and finance's are charged on top";
    return [habit(effect, 'include_tax_and_insurance: false')];
  }

  /** @internal */
  protected rating(): Rating {
    return reducedIronRating(this.config, this.rejectIn());
  }
}

export class GasReductionCost extends DirectReductionCost {
  /** @internal */
  protected readonly coefficients = REDUCTION_COEFFICIENTS.natural_gas;
  /** @internal */
  protected readonly productPerSteel = IRON_PER_STEEL.natural_gas;
}

export class HydrogenReductionCost extends DirectReductionCost {
  /** @internal */
  protected readonly coefficients = REDUCTION_COEFFICIENTS.hydrogen;
  /** @internal */
  protected readonly productPerSteel = IRON_PER_STEEL.hydrogen;
}
