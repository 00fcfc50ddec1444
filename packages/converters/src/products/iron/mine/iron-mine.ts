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

/**
 * A taconite mine that turns crude ore into pellets.
 *
 * @example
 * ```ts
 * const mine = new IronMine({
 *   mine: 'Northshore',
 *   taconite_pellet_type: 'drg',
 *   max_ore_production_rate_tonnes_per_hr: 220,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('mine', mine, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('crude_ore_in', 1000, 't/h');
 * problem.setVal('electricity_in', 50, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_consumed', 'MW')[0]); // 27.76
 * ```
 */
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

/**
 * An `IronMine` that takes the recorded electricity as per dry ton, not per wet ton, as H2Integrate 0.10 does.
 *
 * @example
 * ```ts
 * const mine = new DryBasisIronMine({
 *   mine: 'Northshore',
 *   taconite_pellet_type: 'drg',
 *   max_ore_production_rate_tonnes_per_hr: 220,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('mine', mine, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('crude_ore_in', 1000, 't/h');
 * problem.setVal('electricity_in', 50, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_consumed', 'MW')[0]); // 27.2
 * ```
 */
export class DryBasisIronMine extends IronMine {
  /** @internal */
  protected override electricityPerTonne(): number {
    return super.electricityPerTonne() * DRY_SHARE;
  }
}
