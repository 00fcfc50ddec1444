import { field, type ScalarInput } from '#core';
import { CostModel, costYearField } from '../../base/cost-model.js';

const schema = field.object("A wind farm's cost per kW, in the form of NREL's Annual Technology Baseline", {
  capex_per_kW: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  opex_per_kW_per_year: field.number('Fixed operating cost', { units: 'USD/(kW*year)', minimum: 0 }),
  cost_year: costYearField,
});

/** Costs in proportion to the farm's rated power. */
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
