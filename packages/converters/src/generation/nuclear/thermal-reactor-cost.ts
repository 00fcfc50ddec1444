import { field, HOURS_PER_YEAR, mean } from '#core';
import type { AssetPrices } from '../../assets/declaration.js';
import { CostModel } from '../../base/cost-model.js';
import { REACTOR_UNIT_KEYS, reactorRatingField } from './thermal-reactor.js';

const schema = field.object(
  "A thermal reactor's cost, by its electrical rating and output.",
  {
    rated_capacity: reactorRatingField,
    upfront_cost: field.number('Capital cost', { units: 'USD/MW', minimum: 0 }),
    fixed_om_cost: field.number('Fixed cost', { units: 'USD/(MW*year)', minimum: 0 }),
    variable_om_cost: field.number('Cost of running, with fuel', { units: 'USD/(MW*h)', minimum: 0 }),
    cost_year: field.integer('The dollar year of the prices', {
      minimum: 1900,
      maximum: 2200,
      default: 2025,
    }),
  },
  { ignored: REACTOR_UNIT_KEYS },
);

/**
 * The cost of a `ThermalReactor`.
 *
 * @example
 * ```ts
 * const cost = new ThermalReactorCost({
 *   rated_capacity: 1000,
 *   upfront_cost: 5.75e6,
 *   fixed_om_cost: 145e3,
 *   variable_om_cost: 12,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 5.75 billion
 * ```
 */
export class ThermalReactorCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('rated_capacity');
  readonly unitCapex = this.addParameter('upfront_cost');
  readonly fixedCost = this.addParameter('fixed_om_cost');
  readonly runningCost = this.addParameter('variable_om_cost');
  readonly power = this.addSeriesInput('electricity_out', 'MW', 'Production in each step');

  override assetPrices(): AssetPrices {
    return { variableCost: this.runningCost };
  }

  compute(): void {
    this.capex.value = this.capacity.value * this.unitCapex.value;
    this.opex.value = this.capacity.value * this.fixedCost.value;
    this.variableOpex.value.fill(this.runningCost.value * mean(this.power.value) * HOURS_PER_YEAR);
  }
}
