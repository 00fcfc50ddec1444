import { field, InputError } from '#core';
import type { Product } from '../../base/performance-model.js';
import { FuelledGenerator } from './fuelled-generator.js';

const schema = field.object('A gas turbine or combined cycle with a constant heat rate.', {
  system_capacity_mw: field.number('Rated power', { units: 'MW', minimum: 0 }),
  heat_rate_mmbtu_per_mwh: field.number('Fuel for each unit of electricity', {
    units: 'MMBtu/(MW*h)',
    exclusiveMinimum: 0,
  }),
});

/**
 * A plant that burns natural gas to follow `electricity_demand`.
 *
 * @example
 * ```ts
 * const plant = new GasPlant({ system_capacity_mw: 55, heat_rate_mmbtu_per_mwh: 8.5 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_demand', 40, 'MW');
 * problem.setVal('natural_gas_in', 600, 'MMBtu/h');
 * problem.runModel();
 * console.log(problem.getArray('natural_gas_consumed', 'MMBtu/h')[0]); // 340
 * ```
 */
export class GasPlant extends FuelledGenerator<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('system_capacity_mw', 'system_capacity');
  readonly conversion = this.addParameter('heat_rate_mmbtu_per_mwh');
  readonly fuel = this.addSeriesInput('natural_gas_in', 'MMBtu/h', 'Gas on offer');
  readonly fuelConsumed = this.addSeriesOutput('natural_gas_consumed', 'MMBtu/h', 'Gas burnt');

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'MW' };
  }

  fuelPerPower(heatRate: number): number {
    if (heatRate > 0) return heatRate;
    throw new InputError(`${this.conversion.name} is ${heatRate}, but must be above 0.`);
  }
}
