import { field, HOURS_PER_YEAR, mean } from '#core';
import type { AssetPrices } from '../../assets/declaration.js';
import { CostModel, costYearField } from '../../base/cost-model.js';

const schema = field.object(
  "A gas plant's cost without its fuel, which a feedstock prices.",
  {
    system_capacity_mw: field.number("Rated power. Default: the performance model's", {
      units: 'MW',
      minimum: 0,
      optional: true,
    }),
    capex_per_kw: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
    fixed_opex_per_kw_per_year: field.number('Fixed cost', { units: 'USD/(kW*year)', minimum: 0 }),
    variable_opex_per_mwh: field.number('Cost of running, without fuel', { units: 'USD/(MW*h)', minimum: 0 }),
    cost_year: costYearField,
  },
  { ignored: ['heat_rate_mmbtu_per_mwh'] },
);

/**
 * The cost of a gas plant, without its fuel. `OpEx` holds both the fixed cost and the cost of running, as in
 * H2Integrate.
 *
 * @example
 * ```ts
 * const cost = new GasPlantCost({
 *   system_capacity_mw: 55,
 *   capex_per_kw: 1100,
 *   fixed_opex_per_kw_per_year: 20,
 *   variable_opex_per_mwh: 2.5,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_out', 40, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('OpEx', 'USD/year')); // 1.976 million
 * ```
 */
export class GasPlantCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addInput(
    this.config.system_capacity_mw === undefined ? 'rated_electricity_production' : 'system_capacity',
    { value: this.config.system_capacity_mw, units: 'MW', description: 'Rated power' },
  );
  readonly power = this.addSeriesInput('electricity_out', 'MW', 'Production in each step');
  readonly unitCapex = this.addParameter('capex_per_kw');
  readonly fixedCost = this.addParameter('fixed_opex_per_kw_per_year');
  readonly runningCost = this.addParameter('variable_opex_per_mwh');

  override assetPrices(): AssetPrices {
    return { variableCost: this.runningCost };
  }

  compute(): void {
    if (this.config.system_capacity_mw === undefined && !this.capacity.connected)
      this.reject('system_capacity_mw', 'is missing, and no performance model gives a rating.');
    const kw = 1000 * this.capacity.value;
    const mwhPerYear = mean(this.power.value) * HOURS_PER_YEAR;
    this.capex.value = kw * this.unitCapex.value;
    this.opex.value = kw * this.fixedCost.value + mwhPerYear * this.runningCost.value;
  }
}
