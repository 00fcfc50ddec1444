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

export class GasArcFurnaceCost extends ArcFurnaceCost {
  /** @internal */
  protected readonly coefficients = ARC_FURNACE_COEFFICIENTS.natural_gas;
}

export class HydrogenArcFurnaceCost extends ArcFurnaceCost {
  /** @internal */
  protected readonly coefficients = ARC_FURNACE_COEFFICIENTS.hydrogen;
}
