import { field } from '#core';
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
  { ...reducedIronFields, ...wageFields },
  wageRefusals,
);

export abstract class DirectReductionCost extends FurnaceCost<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { pig_iron_production_rate_tonnes_per_hr: 160 };

  readonly skilledWage = this.addParameter('skilled_labor_cost');
  readonly unskilledWage = this.addParameter('unskilled_labor_cost');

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
