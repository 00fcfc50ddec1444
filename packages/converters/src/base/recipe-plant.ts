import type { ConfigSchema } from '#core';
import type { ConverterDeclaration } from '../assets/declaration.js';
import { FixedRatioPlant } from './fixed-ratio-plant.js';
import type { Need } from './limit-production.js';

export type { Ingredient } from './fixed-ratio-plant.js';

/** A fixed-ratio plant that makes no more than its `<commodity>_demand`. */
export abstract class RecipePlant<S extends ConfigSchema> extends FixedRatioPlant<S> {
  readonly demand = this.addInput(`${this.commodity}_demand`, {
    shape: this.time.steps,
    units: this.rateUnits,
    value: Infinity,
    allowInfinity: true,
    description: 'Production asked for. Unconnected, it makes all it can',
  });

  /** @internal */
  protected override needs(): Need[] {
    return [...super.needs(), { supply: this.demand.value, ratio: 1 }];
  }

  /** @internal */
  protected override converter(): ConverterDeclaration {
    return { ...super.converter(), request: this.demand };
  }
}
