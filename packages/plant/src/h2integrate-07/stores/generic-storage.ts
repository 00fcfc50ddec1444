import { commodityFields, type Product } from '#converters';
import { storageSizeFields } from '#converters/storage/generic';
import { field } from '#core';
import { ControlledStorage } from './controlled-storage.js';

const schema = field.object(
  "A store of any commodity, with the capacity, limits and efficiencies of its controller's parameters.",
  { ...commodityFields, max_charge_rate: storageSizeFields.max_charge_rate },
  { ignored: ['max_capacity'] },
);

/**
 * A store with constant efficiencies, which its controller simulates.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const ratings = {
 *   commodity: 'electricity',
 *   commodity_rate_units: 'kW',
 *   max_capacity: 4000,
 *   max_charge_rate: 1000,
 * } as const;
 * const limits = { min_charge_percent: 0.1, max_charge_percent: 0.9, init_charge_percent: 0.5 };
 * const store = new GenericStorage(ratings, { time });
 * const controller = new HeuristicController({ ...ratings, ...limits, demand_profile: 500 }, { time });
 * const problem = new Problem();
 * problem.model.addSubsystem('store', store, { promotes: ['*'] });
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [900, 0, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'kW')[1]); // 500
 * ```
 */
export class GenericStorage extends ControlledStorage<typeof schema> {
  static override readonly schema = schema;

  readonly chargeRate = this.addInput('max_charge_rate', {
    value: this.config.max_charge_rate,
    units: this.rateUnits,
    description: 'The greatest rate taken in',
  });

  protected product(): Product {
    return { commodity: this.config.commodity, rateUnits: this.config.commodity_rate_units };
  }

  override afterWiring(): void {
    if (!this.setPoint.connected)
      this.warn(`nothing sets ${this.setPoint.name}, so it delivers nothing. Give it a control_strategy.`);
  }
}
