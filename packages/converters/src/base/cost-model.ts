import { field, type ArrayOutput, type ConfigSchema, type ScalarInput, type ScalarOutput } from '#core';
import { TechnologyModel, type ModelKind } from './technology-model.js';

/** The `cost_year` field of a model whose prices the user gives. */
export const costYearField = field.integer('The dollar year of the prices', { minimum: 1900, maximum: 2200 });

/**
 * A model of what a technology costs. Inputs named as the performance model's outputs are connected to them.
 *
 * @example
 * ```ts
 * const schema = field.object('The cost of a dryer', {
 *   unit_capex: field.number('Capital cost', { units: 'USD/(kg/h)', minimum: 0 }),
 *   cost_year: costYearField,
 * });
 * class DryerCost extends CostModel<typeof schema> {
 *   static override readonly schema = schema;
 *   readonly size = this.addInput('rated_dry_hydrogen_production', { units: 'kg/h' });
 *
 *   compute(): void {
 *     this.capex.value = this.config.unit_capex * this.size.value;
 *     this.opex.value = 0.03 * this.capex.value;
 *   }
 * }
 * ```
 */
export abstract class CostModel<S extends ConfigSchema = ConfigSchema> extends TechnologyModel<S> {
  static override readonly kinds: readonly ModelKind[] = ['cost'];

  readonly #costs = this.addCostOutputs(this.dollarYear());
  /** In USD. */
  readonly capex: ScalarOutput = this.#costs.capex;
  /** In USD a year. */
  readonly opex: ScalarOutput = this.#costs.opex;
  /** In USD a year, for each year of the plant's life. */
  readonly variableOpex: ArrayOutput = this.#costs.variableOpex;

  /** @internal The value of an input that holds the size to price, which only a connection or `setVal` gives. */
  protected pricedSize({ name, value, connected }: ScalarInput): number {
    if (!connected && value === 0)
      this.raiseCheck(
        'cost-left-out',
        `nothing is connected to ${name}, so it is priced at zero. Connect it to the performance model.`,
      );
    return value;
  }

  /** @internal Declares the part of `VarOpEx` that finance must not inflate, since its prices are given for each year. */
  protected addPricedByYear(): ArrayOutput {
    return this.addYearlyOutput(
      'VarOpEx_by_year',
      'USD/year',
      'The part of VarOpEx whose prices are given for each year',
    );
  }

  /** The year of the model's dollars. Default: the config's `cost_year`. It may read only `config` and `context`. */
  protected dollarYear(): number {
    const { cost_year: year } = this.config as { cost_year?: number };
    return year ?? this.reject('cost_year', 'is missing. Add it to the schema, or override dollarYear().');
  }
}
