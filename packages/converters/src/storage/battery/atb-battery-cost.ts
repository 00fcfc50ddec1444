import { convertUnits, field } from '#core';
import { costYearField } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import { TwoWayStorageCost } from '../generic/storage-cost-model.js';
import { OTHER_COST_KEYS, storageSizeFields } from '../generic/storage-fields.js';
import { powerUnitsField } from './power-units-field.js';

const schema = field.object(
  "A battery's cost in the form of NREL's Annual Technology Baseline: a price for energy and one for power.",
  {
    commodity_rate_units: powerUnitsField,
    ...storageSizeFields,
    energy_capex: field.number('Capital cost of capacity', { units: 'USD/(kW*h)', minimum: 0 }),
    power_capex: field.number('Capital cost of charge rate', { units: 'USD/kW', minimum: 0 }),
    opex_fraction: field.number('Yearly cost as a share of the capital cost', { minimum: 0, maximum: 1 }),
    cost_year: costYearField,
  },
  { ignored: ['commodity', ...OTHER_COST_KEYS.generic] },
);

/**
 * The cost of a battery, with one price for its energy and one for its power.
 *
 * @example
 * ```ts
 * const cost = new AtbBatteryCost({
 *   max_capacity: 4000,
 *   max_charge_rate: 1000,
 *   energy_capex: 280,
 *   power_capex: 300,
 *   opex_fraction: 0.025,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 1.42 million
 * ```
 */
export class AtbBatteryCost extends TwoWayStorageCost<typeof schema> {
  static override readonly schema = schema;

  readonly energyCapex = this.addParameter('energy_capex');
  readonly powerCapex = this.addParameter('power_capex');
  readonly opexFraction = this.addParameter('opex_fraction');

  /** @internal */
  protected ratePrice(): number {
    return this.powerCapex.value * convertUnits(1, this.rateUnits, 'kW');
  }

  compute(): void {
    const energy = nonNegative(this.capacity) * this.energyCapex.value;
    const power = this.pricedRate() * this.powerCapex.value;
    this.capex.value = (energy + power) * convertUnits(1, this.rateUnits, 'kW');
    this.opex.value = this.opexFraction.value * this.capex.value;
  }
}
