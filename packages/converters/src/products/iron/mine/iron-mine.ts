import { field } from '#core';
import type { Product } from '../../../base/performance-model.js';
import { sizingFields } from '../../../base/sizing-fields.js';
import { RecipePlant } from '../../../base/recipe-plant.js';
import { configuredFigures, mineFields } from './mine-fields.js';
import { DRY_SHARE } from './pellet-figures.js';

const schema = field.object('A taconite mine that turns crude ore into pellets.', {
  ...mineFields,
  ...sizingFields,
});

export class IronMine extends RecipePlant<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('max_ore_production_rate_tonnes_per_hr', 'system_capacity');
  private readonly figures = configuredFigures(this.config, this.rejectIn());
  /** @internal */
  protected readonly ingredients = [
    this.addIngredient('crude_ore', 't/h', () => this.figures.crudeOre),
    this.addIngredient('electricity', 'kW', () => this.electricityPerTonne()),
  ];

  protected product(): Product {
    return { commodity: 'iron_ore', rateUnits: 't/h' };
  }

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value;
  }

  /** @internal */
  protected electricityPerTonne(): number {
    return this.figures.electricity;
  }
}

/** Takes the recorded electricity as per dry ton, not per wet ton, as H2Integrate 0.10 does. */
export class DryBasisIronMine extends IronMine {
  /** @internal */
  protected override electricityPerTonne(): number {
    return super.electricityPerTonne() * DRY_SHARE;
  }
}
