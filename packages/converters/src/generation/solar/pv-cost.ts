import { field } from '#core';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { pvCapacityField } from './pv-array-schema.js';

const utilitySchema = field.object('PV priced by its AC rating, as NREL’s ATB prices utility plants.', {
  capex_per_kWac: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  opex_per_kWac_per_year: field.number('Fixed operating cost', { units: 'USD/(kW*year)', minimum: 0 }),
  cost_year: costYearField,
});

/**
 * The cost of PV by its AC rating, as NREL's Annual Technology Baseline prices utility plants.
 *
 * @example
 * ```ts
 * const cost = new AtbUtilityPvCost({ capex_per_kWac: 1400, opex_per_kWac_per_year: 22, cost_year: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('system_capacity_AC', 40, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 56 million
 * ```
 */
export class AtbUtilityPvCost extends CostModel<typeof utilitySchema> {
  static override readonly schema = utilitySchema;

  readonly rating = this.addInput('system_capacity_AC', {
    units: 'kW',
    description: 'The inverters’ rating',
  });

  compute(): void {
    this.capex.value = this.config.capex_per_kWac * this.pricedSize(this.rating);
    this.opex.value = this.config.opex_per_kWac_per_year * this.rating.value;
  }
}

const distributedSchema = field.object(
  'PV priced by its DC rating, as NREL’s ATB prices residential and commercial systems.',
  {
    capex_per_kWdc: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
    opex_per_kWdc_per_year: field.number('Fixed operating cost', { units: 'USD/(kW*year)', minimum: 0 }),
    pv_capacity_kWdc: pvCapacityField,
    cost_year: costYearField,
  },
);

/**
 * The cost of PV by its DC rating, as NREL's Annual Technology Baseline prices homes and businesses.
 *
 * @example
 * ```ts
 * const cost = new AtbDistributedPvCost({
 *   pv_capacity_kWdc: 200,
 *   capex_per_kWdc: 1800,
 *   opex_per_kWdc_per_year: 18,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 360,000
 * ```
 */
export class AtbDistributedPvCost extends CostModel<typeof distributedSchema> {
  static override readonly schema = distributedSchema;

  readonly capacity = this.addParameter('pv_capacity_kWdc', 'system_capacity_DC');

  compute(): void {
    this.capex.value = this.config.capex_per_kWdc * this.capacity.value;
    this.opex.value = this.config.opex_per_kWdc_per_year * this.capacity.value;
  }
}
