import { field } from '#core';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { pvCapacityField } from './pv-array-schema.js';

const utilitySchema = field.object('PV priced by its AC rating, as NREL’s ATB prices utility plants.', {
  capex_per_kWac: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  opex_per_kWac_per_year: field.number('Fixed operating cost', { units: 'USD/(kW*year)', minimum: 0 }),
  cost_year: costYearField,
});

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

export class AtbDistributedPvCost extends CostModel<typeof distributedSchema> {
  static override readonly schema = distributedSchema;

  readonly capacity = this.addParameter('pv_capacity_kWdc', 'system_capacity_DC');

  compute(): void {
    this.capex.value = this.config.capex_per_kWdc * this.capacity.value;
    this.opex.value = this.config.opex_per_kWdc_per_year * this.capacity.value;
  }
}
