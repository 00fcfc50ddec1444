import { convertUnits, type ConfigSchema } from '#core';
import type { Product } from '../../../base/performance-model.js';
import { RecipePlant, type Ingredient } from '../../../base/recipe-plant.js';
import type { Rating } from './furnace-fields.js';
import type { Recipe, Reductant } from './recipes.js';

/** One step of a route from ore to steel. */
export abstract class Furnace<S extends ConfigSchema> extends RecipePlant<S> {
  readonly capacity = this.addInput('system_capacity', {
    value: this.rating().rate,
    units: 't/h',
    description: 'Production at full load, in normal mode',
  });

  /** @internal */
  protected abstract reductant(): Reductant;

  /** @internal */
  protected abstract rating(): Rating;

  protected product(): Product {
    return { commodity: this.rating().commodity, rateUnits: 't/h' };
  }

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value;
  }

  /**
   * @param productPerSteel Tonnes of this step's product for each tonne of steel.
   * @param waterDensity In kg/m³.
   * @internal
   */
  protected addRecipe(recipe: Recipe, productPerSteel: number, waterDensity: number): Ingredient[] {
    const add = (commodity: string, units: string, perSteel: number, perHour?: boolean): Ingredient =>
      this.addIngredient(commodity, units, () => perSteel / productPerSteel, { perHour });
    return [
      ...Object.entries(recipe.materials).map(([commodity, tonnes]) => add(commodity, 't/h', tonnes)),
      add('electricity', 'kW', recipe.electricity),
      add('natural_gas', 'MMBtu/h', convertUnits(recipe.naturalGas, 'GJ', 'MMBtu')),
      add('water', 'galUS', convertUnits((1000 * recipe.water) / waterDensity, 'm**3', 'galUS'), true),
      ...(recipe.catalyst ? [add('reformer_catalyst', 'm**3', recipe.catalyst, true)] : []),
    ];
  }
}
