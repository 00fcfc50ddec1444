import { field } from '#core';
import { commodityFields } from '../../base/commodity-fields.js';
import { costYearField } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import { TwoWayStorageCost } from './storage-cost-model.js';
import { OTHER_COST_KEYS, storageSizeFields } from './storage-fields.js';

const schema = field.object(
  'The cost of any store, linear in its capacity and its charge rate.',
  {
    commodity_rate_units: commodityFields.commodity_rate_units,
    ...storageSizeFields,
    capacity_capex: field.number('Capital cost, in USD for each unit of capacity', { minimum: 0 }),
    charge_capex: field.number('Capital cost, in USD for each unit of charge rate', { minimum: 0 }),
    opex_fraction: field.number('Yearly cost as a share of the capital cost', {
      units: 'unitless',
      minimum: 0,
      maximum: 1,
    }),
    cost_year: costYearField,
  },
  { ignored: ['commodity', 'sizing_mode', ...OTHER_COST_KEYS.battery] },
);

/**
 * The cost of any store, by its capacity and its charge rate.
 *
 * @example
 * ```ts
 * const cost = new GenericStorageCost({
 *   commodity_rate_units: 'kg/h',
 *   max_capacity: 2000,
 *   max_charge_rate: 100,
 *   capacity_capex: 500,
 *   charge_capex: 3000,
 *   opex_fraction: 0.02,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 1.3 million
 * ```
 */
export class GenericStorageCost extends TwoWayStorageCost<typeof schema> {
  static override readonly schema = schema;

  readonly capacityCapex = this.addInput('capacity_capex', {
    value: this.config.capacity_capex,
    units: `USD/(${this.amountUnits})`,
    description: 'Capital cost of capacity',
  });
  readonly chargeCapex = this.addInput('charge_capex', {
    value: this.config.charge_capex,
    units: `USD/(${this.rateUnits})`,
    description: 'Capital cost of charge rate',
  });
  readonly opexFraction = this.addParameter('opex_fraction');

  /** @internal */
  protected ratePrice(): number {
    return this.chargeCapex.value;
  }

  compute(): void {
    this.capex.value =
      nonNegative(this.capacity) * this.capacityCapex.value + this.pricedRate() * this.ratePrice();
    this.opex.value = this.opexFraction.value * this.capex.value;
  }
}
