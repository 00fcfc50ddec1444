import { field } from '#core';
import { ARC_FURNACE_COEFFICIENTS } from './cost-coefficients.js';
import { FurnaceCost } from './furnace-cost.js';
import { steelFields, wageFields, wageRefusals, type Rating } from './furnace-fields.js';

const schema = field.object(
  "The costs of an electric arc furnace and caster, without their feeds, in the plant's dollars.",
  { ...steelFields, ...wageFields },
  wageRefusals,
);

export abstract class ArcFurnaceCost extends FurnaceCost<typeof schema> {
  static override readonly schema = schema;

  readonly skilledWage = this.addParameter('skilled_labor_cost');
  readonly unskilledWage = this.addParameter('unskilled_labor_cost');
  /** @internal */
  protected readonly productPerSteel = 1;

  /** @internal */
  protected rating(): Rating {
    return { commodity: 'steel', rate: this.config.steel_production_rate_tonnes_per_hr };
  }
}

/**
 * The cost of a `GasArcFurnace` and its caster, without their feeds.
 *
 * @example
 * ```ts
 * const cost = new GasArcFurnaceCost(
 *   { steel_production_rate_tonnes_per_hr: 135, skilled_labor_cost: 41, unskilled_labor_cost: 30 },
 *   { targetDollarYear: 2022 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('steel_out', 120, 't/h');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 312.8 million
 * ```
 */
export class GasArcFurnaceCost extends ArcFurnaceCost {
  /** @internal */
  protected readonly coefficients = ARC_FURNACE_COEFFICIENTS.natural_gas;
}

/**
 * The cost of a `HydrogenArcFurnace` and its caster, without their feeds.
 *
 * @example
 * ```ts
 * const cost = new HydrogenArcFurnaceCost(
 *   { steel_production_rate_tonnes_per_hr: 135, skilled_labor_cost: 41, unskilled_labor_cost: 30 },
 *   { targetDollarYear: 2022 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('steel_out', 120, 't/h');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 321.9 million
 * ```
 */
export class HydrogenArcFurnaceCost extends ArcFurnaceCost {
  /** @internal */
  protected readonly coefficients = ARC_FURNACE_COEFFICIENTS.hydrogen;
}
