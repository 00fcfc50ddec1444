import { seriesField, TechnologyModel, type ModelKind } from '#converters';
import { field } from '#core';

const ignored = ['commodity', 'commodity_rate_units'];
const COST = 'cost_per_production';

const generatorSchema = field.object(
  "A generator's own cost in optimized dispatch.",
  { [COST]: seriesField("USD for each unit of the controller's rate times an hour", { optional: true }) },
  { ignored },
);

/**
 * A `dispatch_rule_set` that gives a generator its own `cost_per_production` in optimized dispatch.
 *
 * @example
 * ```ts
 * // Optimized dispatch runs this generator only when a kWh is worth more than 0.25 USD.
 * const technology = {
 *   performance_model: { model: 'NaturalGasPerformanceModel' },
 *   dispatch_rule_set: { model: 'PyomoDispatchGenericConverter' },
 *   model_inputs: { dispatch_rule_parameters: { cost_per_production: 0.25 } },
 * };
 * // From those lines of a study, `buildPlant` makes:
 * new GeneratorRule(technology.model_inputs.dispatch_rule_parameters);
 * ```
 */
export class GeneratorRule extends TechnologyModel<typeof generatorSchema> {
  static override readonly schema = generatorSchema;
  static override readonly kinds: readonly ModelKind[] = ['dispatch_rule'];

  /** @internal The cost in each step, if it has one. */
  cost(amountUnits: string): Float64Array | undefined {
    return this.config[COST] === undefined ? undefined : this.series(COST, `USD/(${amountUnits})`);
  }

  compute(): void {}
}

const storageSchema = field.object(
  "H2Integrate's rule for a store. Here a store needs none.",
  {},
  { ignored },
);

/**
 * A `dispatch_rule_set` that does nothing, so that H2Integrate's studies run: a store's controller already has its
 * block.
 *
 * @example
 * ```ts
 * // A study's `dispatch_rule_set: { model: PyomoRuleStorageBaseclass }` makes this. You can leave it out.
 * new StorageRule({});
 * ```
 */
export class StorageRule extends TechnologyModel<typeof storageSchema> {
  static override readonly schema = storageSchema;
  static override readonly kinds: readonly ModelKind[] = ['dispatch_rule'];

  compute(): void {}
}
