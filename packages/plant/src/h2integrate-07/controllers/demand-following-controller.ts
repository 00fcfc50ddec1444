import { unmetFields } from '#control/parts';
import { commodityFields, seriesField } from '#converters';
import { field } from '#core';
import { DemandController } from './demand-controller.js';

const schema = field.object(
  'Compares a supply with a demand, so that another technology can cover the rest.',
  {
    ...commodityFields,
    ...unmetFields,
    demand_profile: seriesField('The demand, in commodity_rate_units'),
  },
);

/**
 * A controller that delivers the supply up to the demand, and reports the rest.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const controller = new DemandFollowingController(
 *   { commodity: 'electricity', commodity_rate_units: 'kW', demand_profile: 500 },
 *   { time },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [900, 200, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_unmet_demand', 'kW')[1]); // 300
 * ```
 */
export class DemandFollowingController extends DemandController<typeof schema> {
  static override readonly schema = schema;

  compute(): void {
    this.loadPart.serve(this.supply.value, this.loadPart.checkedDemand());
  }
}
