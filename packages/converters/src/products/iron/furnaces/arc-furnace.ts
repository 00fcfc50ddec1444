import { field, type OwnCheck } from '#core';
import { habit } from '../../../base/corrections.js';
import { sizingFields } from '../../../base/sizing-fields.js';
import { steelFields, waterFields, type Rating } from './furnace-fields.js';
import { Furnace } from './furnace.js';
import {
  ARC_FURNACE_RECIPES,
  GAS_ROUTE_ADDITIVES,
  IRON_PER_STEEL,
  type Recipe,
  type Reductant,
} from './recipes.js';

const schema = field.object(
  'An electric arc furnace and caster that turn pig_iron into steel, or sponge_iron if a stream brings that.',
  {
    ...steelFields,
    ...waterFields,
    ...sizingFields,
    include_additives: field.boolean(
      "Whether the gas route's furnace takes carbon and lime, as the hydrogen route's does",
      { default: false },
    ),
  },
);

export abstract class ArcFurnace extends Furnace<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { include_additives: true };

  /** @internal */
  protected readonly ingredients = [
    this.addIngredient(this.iron(), 't/h', () => IRON_PER_STEEL[this.reductant()]),
    ...this.addRecipe(this.#recipe(), 1, this.config.water_density),
  ];

  /** @internal */
  protected rating(): Rating {
    return { commodity: 'steel', rate: this.config.steel_production_rate_tonnes_per_hr };
  }

  override findChecks(): OwnCheck[] {
    if ('carbon' in this.#recipe().materials || this.totalProduction.value === 0) return [];
    return [
      habit('it takes no carbon or lime, about 13 USD for each tonne of steel', 'include_additives: true'),
    ];
  }

  #recipe(): Recipe {
    const recipe = ARC_FURNACE_RECIPES[this.reductant()];
    if (!this.config.include_additives) return recipe;
    return { ...recipe, materials: { ...GAS_ROUTE_ADDITIVES, ...recipe.materials } };
  }

  private iron(): string {
    return this.context.inflows.some(({ commodity }) => commodity === 'sponge_iron')
      ? 'sponge_iron'
      : 'pig_iron';
  }
}

/**
 * An electric arc furnace that makes steel from iron that natural gas reduced.
 *
 * @example
 * ```ts
 * const furnace = new GasArcFurnace({ steel_production_rate_tonnes_per_hr: 135 });
 * const problem = new Problem();
 * problem.model.addSubsystem('furnace', furnace, { promotes: ['*'] });
 * await problem.setup();
 * // One feed is scarce, and the others are ample.
 * problem.setVal('pig_iron_in', 100, 't/h');
 * for (const feed of ['electricity', 'natural_gas', 'water']) problem.setVal(`${feed}_in`, 1e9);
 * problem.runModel();
 * console.log(problem.getArray('steel_out', 't/h')[0]); // 83.89
 * ```
 */
export class GasArcFurnace extends ArcFurnace {
  /** @internal */
  protected reductant(): Reductant {
    return 'natural_gas';
  }
}

/**
 * An electric arc furnace that makes steel from carbon, lime and iron that hydrogen reduced.
 *
 * @example
 * ```ts
 * const furnace = new HydrogenArcFurnace({ steel_production_rate_tonnes_per_hr: 135 });
 * const problem = new Problem();
 * problem.model.addSubsystem('furnace', furnace, { promotes: ['*'] });
 * await problem.setup();
 * // One feed is scarce, and the others are ample.
 * problem.setVal('pig_iron_in', 100, 't/h');
 * for (const feed of ['electricity', 'natural_gas', 'water', 'carbon', 'lime']) problem.setVal(`${feed}_in`, 1e9);
 * problem.runModel();
 * console.log(problem.getArray('steel_out', 't/h')[0]); // 83.89
 * ```
 */
export class HydrogenArcFurnace extends ArcFurnace {
  /** @internal */
  protected reductant(): Reductant {
    return 'hydrogen';
  }
}
