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

/**
 * The cost of a `GasReduction` plant, without its feeds.
 *
 * @example
 * ```ts
 * const cost = new GasReductionCost(
 *   { pig_iron_production_rate_tonnes_per_hr: 160, skilled_labor_cost: 41, unskilled_labor_cost: 30 },
 *   { targetDollarYear: 2022 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('pig_iron_out', 140, 't/h');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 400.8 million
 * ```
 */
export class GasReductionCost extends DirectReductionCost {
  /** @internal */
  protected readonly coefficients = REDUCTION_COEFFICIENTS.natural_gas;
  /** @internal */
  protected readonly productPerSteel = IRON_PER_STEEL.natural_gas;
}

/**
 * The cost of a `HydrogenReduction` plant, without its feeds.
 *
 * @example
 * ```ts
 * const cost = new HydrogenReductionCost(
 *   { pig_iron_production_rate_tonnes_per_hr: 160, skilled_labor_cost: 41, unskilled_labor_cost: 30 },
 *   { targetDollarYear: 2022 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('pig_iron_out', 140, 't/h');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 244.3 million
 * ```
 */
export class HydrogenReductionCost extends DirectReductionCost {
  /** @internal */
  protected readonly coefficients = REDUCTION_COEFFICIENTS.hydrogen;
  /** @internal */
  protected readonly productPerSteel = IRON_PER_STEEL.hydrogen;
}
