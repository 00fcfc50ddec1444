import { field } from '#core';
import { storeFields } from '../parts/store-fields.js';
import { NetFlowModel, setPointFields } from './net-flow-model.js';

const schema = field.object(
  'A store whose output is its net flow. Join that to the supply with a combiner.',
  { ...storeFields, ...setPointFields },
);

/**
 * A store of any commodity that is neither a bus nor a load. It watches a supply and a demand, takes the
 * surplus and covers the shortfall. Its output is discharge less charge.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const ratings = { max_capacity: 4000, max_charge_rate: 1000, demand_profile: 800 };
 * const limits = { min_charge_percent: 0.1, max_charge_percent: 0.9, init_charge_percent: 0.5 };
 * const store = new NetFlowStore(
 *   { commodity: 'electricity', commodity_rate_units: 'kW', ...ratings, ...limits, round_trip_efficiency: 0.81 },
 *   { time },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('store', store, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [1000, 0, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'kW')[0]); // -200
 * console.log(problem.getArray('electricity_out', 'kW')[1]); // 800
 * // Send this flow and the supply to a `Combiner`, and their sum to a `Load`.
 * ```
 */
export class NetFlowStore extends NetFlowModel<typeof schema> {
  static override readonly schema = schema;
}
