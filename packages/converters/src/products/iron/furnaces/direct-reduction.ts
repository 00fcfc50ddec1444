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

/**
 * A shaft furnace that reduces ore to iron with reformed natural gas.
 *
 * @example
 * ```ts
 * const furnace = new GasReduction({ pig_iron_production_rate_tonnes_per_hr: 160 });
 * const problem = new Problem();
 * problem.model.addSubsystem('furnace', furnace, { promotes: ['*'] });
 * await problem.setup();
 * // One feed is scarce, and the others are ample.
 * problem.setVal('iron_ore_in', 200, 't/h');
 * for (const feed of ['electricity', 'natural_gas', 'water', 'reformer_catalyst'])
 *   problem.setVal(`${feed}_in`, 1e9);
 * problem.runModel();
 * console.log(problem.getArray('pig_iron_out', 't/h')[0]); // 146.3
 * ```
 */
export class GasReduction extends DirectReduction {
  /** @internal */
  protected reductant(): Reductant {
    return 'natural_gas';
  }
}

/**
 * A shaft furnace that reduces ore to iron with hydrogen, and burns a little natural gas.
 *
 * @example
 * ```ts
 * const furnace = new HydrogenReduction({ pig_iron_production_rate_tonnes_per_hr: 160 });
 * const problem = new Problem();
 * problem.model.addSubsystem('furnace', furnace, { promotes: ['*'] });
 * await problem.setup();
 * // One feed is scarce, and the others are ample.
 * problem.setVal('hydrogen_in', 6, 't/h');
 * for (const feed of ['iron_ore', 'electricity', 'natural_gas', 'water']) problem.setVal(`${feed}_in`, 1e9);
 * problem.runModel();
 * console.log(problem.getArray('pig_iron_out', 't/h')[0]); // 108.4
 * ```
 */
export class HydrogenReduction extends DirectReduction {
  /** @internal */
  protected reductant(): Reductant {
    return 'hydrogen';
  }
}
