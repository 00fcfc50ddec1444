import { field } from '#core';
import type { AssetPrices } from '../../assets/declaration.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { fuelCellCapacityField } from './fuel-cell.js';

const schema = field.object("A fuel cell's cost without its hydrogen.", {
  system_capacity_kw: fuelCellCapacityField,
  capex_per_kw: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  fixed_opex_per_kw_per_year: field.number('Fixed cost', { units: 'USD/(kW*year)', minimum: 0 }),
  variable_opex_per_kwh: field.number('Running cost', { units: 'USD/(kW*h)', minimum: 0, default: 0 }),
  cost_year: costYearField,
});

/**
 * The cost of a fuel cell, without its hydrogen.
 *
 * @example
 * ```ts
 * const cost = new FuelCellCost({
 *   system_capacity_kw: 2500,
 *   capex_per_kw: 1300,
 *   fixed_opex_per_kw_per_year: 25,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 3.25 million
 * ```
 */
export class FuelCellCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('system_capacity_kw', 'system_capacity');
  readonly unitCapex = this.addParameter('capex_per_kw', 'unit_capex');
  readonly fixedCost = this.addParameter('fixed_opex_per_kw_per_year', 'fixed_opex_per_year');
  readonly variableCost = this.addParameter('variable_opex_per_kwh', 'unit_varopex');
  readonly produced = this.addInput('annual_electricity_produced', {
    shape: this.context.plantLife,
    units: 'kW*h/year',
    description: 'Production in each year',
  });

  override assetPrices(): AssetPrices {
    return { variableCost: this.variableCost };
  }

  compute(): void {
    this.variableOpex.value = this.produced.value.map((amount) => amount * this.variableCost.value);
    this.capex.value = this.capacity.value * this.unitCapex.value;
    this.opex.value = this.capacity.value * this.fixedCost.value;
  }
}
