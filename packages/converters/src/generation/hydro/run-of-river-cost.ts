import { field } from '#core';
import { CostModel, costYearField } from '../../base/cost-model.js';

const schema = field.object('Hydropower costs in proportion to the rated power.', {
  plant_capacity_mw: field.number('The power that is priced when there is no performance model', {
    units: 'MW',
    minimum: 0,
  }),
  capital_cost_usd_per_kw: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  operational_cost_usd_per_kw_year: field.number('Fixed operating cost', {
    units: 'USD/(kW*year)',
    minimum: 0,
  }),
  cost_year: costYearField,
});

/**
 * The cost of a hydropower plant, in proportion to its rated power.
 *
 * @example
 * ```ts
 * const cost = new RunOfRiverCost({
 *   plant_capacity_mw: 10,
 *   capital_cost_usd_per_kw: 7600,
 *   operational_cost_usd_per_kw_year: 50,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 76 million
 * ```
 */
export class RunOfRiverCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly rated = this.addInput('rated_electricity_production', {
    value: this.config.plant_capacity_mw * 1000,
    units: 'kW',
    description: 'Rated power',
  });
  readonly capitalCost = this.addParameter('capital_cost_usd_per_kw');
  readonly operatingCost = this.addParameter('operational_cost_usd_per_kw_year');

  compute(): void {
    this.capex.value = this.capitalCost.value * this.rated.value;
    this.opex.value = this.operatingCost.value * this.rated.value;
  }
}
