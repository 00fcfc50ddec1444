import { field, type ScalarInput } from '#core';
import { CostModel, costYearField } from '../../base/cost-model.js';

const schema = field.object("A wind farm's cost per kW, in the form of NREL's Annual Technology Baseline", {
  capex_per_kW: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  opex_per_kW_per_year: field.number('Fixed operating cost', { units: 'USD/(kW*year)', minimum: 0 }),
  cost_year: costYearField,
});

/**
 * The cost of a wind farm, in proportion to its rated power.
 *
 * @example
 * ```ts
 * const cost = new AtbWindCost({ capex_per_kW: 1500, opex_per_kW_per_year: 40, cost_year: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('rated_electricity_production', 80, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 120 million
 * ```
 */
export class AtbWindCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly capexPerKw: ScalarInput = this.addParameter('capex_per_kW');
  readonly opexPerKw: ScalarInput = this.addParameter('opex_per_kW_per_year');
  readonly rating: ScalarInput = this.addInput('rated_electricity_production', {
    units: 'kW',
    description: "The farm's rated power",
  });

  compute(): void {
    this.capex.value = this.capexPerKw.value * this.pricedSize(this.rating);
    this.opex.value = this.opexPerKw.value * this.rating.value;
  }
}
