import { field } from '#core';
import { sizingFields } from '../../../base/sizing-fields.js';
import { steelFields, waterFields, type Rating } from './furnace-fields.js';
import { Furnace } from './furnace.js';
import { ARC_FURNACE_RECIPES, IRON_PER_STEEL, type Reductant } from './recipes.js';

const schema = field.object(
  'An electric arc furnace and caster that turn pig_iron into steel, or sponge_iron if a stream brings that.',
  { ...steelFields, ...waterFields, ...sizingFields },
);

export abstract class ArcFurnace extends Furnace<typeof schema> {
  static override readonly schema = schema;

  /** @internal */
  protected readonly ingredients = [
    this.addIngredient(this.iron(), 't/h', () => IRON_PER_STEEL[this.reductant()]),
    ...this.addRecipe(ARC_FURNACE_RECIPES[this.reductant()], 1, this.config.water_density),
  ];

  /** @internal */
  protected rating(): Rating {
    return { commodity: 'steel', rate: this.config.steel_production_rate_tonnes_per_hr };
  }

  private iron(): string {
    return this.context.inflows.some(({ commodity }) => commodity === 'sponge_iron')
      ? 'sponge_iron'
      : 'pig_iron';
  }
}

/** Melts iron that natural gas reduced. */
export class GasArcFurnace extends ArcFurnace {
  /** @internal */
  protected reductant(): Reductant {
    return 'natural_gas';
  }
}

/** Melts iron that hydrogen reduced, with carbon and lime. */
export class HydrogenArcFurnace extends ArcFurnace {
  /** @internal */
  protected reductant(): Reductant {
    return 'hydrogen';
  }
}
