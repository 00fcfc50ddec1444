import { field } from '#core';
import { costYearField } from '../../base/cost-model.js';
import { ElectrolyzerCost, type ElectrolyzerCosts } from './electrolyzer-cost.js';

const schema = field.object('Electrolyzer costs in proportion to its capacity.', {
  capex_USD_per_kW: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  fixed_om_USD_per_kW_per_year: field.number('Fixed operating cost', { units: 'USD/kW/year', minimum: 0 }),
  cost_year: costYearField,
});

/**
 * The cost of an electrolyzer, at your own prices for each kW.
 *
 * @example
 * ```ts
 * const cost = new CustomElectrolyzerCost({
 *   capex_USD_per_kW: 1000,
 *   fixed_om_USD_per_kW_per_year: 13,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electrolyzer_size_mw', 40, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 40 million
 * ```
 */
export class CustomElectrolyzerCost extends ElectrolyzerCost<typeof schema> {
  static override readonly schema = schema;

  readonly unitCapex = this.addParameter('capex_USD_per_kW', 'unit_capex');
  readonly unitOpex = this.addParameter('fixed_om_USD_per_kW_per_year', 'fixed_opex');

  /** @internal */
  protected costsOf(size: number): ElectrolyzerCosts {
    return { capex: 1000 * size * this.unitCapex.value, opex: 1000 * size * this.unitOpex.value };
  }
}
