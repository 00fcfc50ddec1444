import { field } from '#core';
import { sizingFields } from '../../../base/sizing-fields.js';
import { reducedIronFields, reducedIronRating, waterFields, type Rating } from './furnace-fields.js';
import { Furnace } from './furnace.js';
import { IRON_PER_STEEL, REDUCTION_RECIPES, type Reductant } from './recipes.js';

const schema = field.object('A shaft furnace that reduces ore pellets to iron.', {
  ...reducedIronFields,
  ...waterFields,
  ...sizingFields,
});

export abstract class DirectReduction extends Furnace<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { pig_iron_production_rate_tonnes_per_hr: 160 };

  /** @internal */
  protected readonly ingredients = this.addRecipe(
    REDUCTION_RECIPES[this.reductant()],
    IRON_PER_STEEL[this.reductant()],
    this.config.water_density,
  );

  /** @internal */
  protected rating(): Rating {
    return reducedIronRating(this.config, this.rejectIn());
  }
}

/** Reduces ore with reformed natural gas. */
export class GasReduction extends DirectReduction {
  /** @internal */
  protected reductant(): Reductant {
    return 'natural_gas';
  }
}

/** Reduces ore with hydrogen, and burns a little natural gas. */
export class HydrogenReduction extends DirectReduction {
  /** @internal */
  protected reductant(): Reductant {
    return 'hydrogen';
  }
}
