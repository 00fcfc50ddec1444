import { field } from '#core';
import { storeFields } from '../controllers/storage-control-fields.js';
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
 * declare const model: Group;
 * // A combiner adds the store's flow to the wind's, and a `Load` takes the sum.
 * model.connect('wind.electricity_out', 'store.electricity_in');
 * model.connect('wind.electricity_out', 'bus.electricity_in1');
 * model.connect('store.electricity_out', 'bus.electricity_in2');
 * model.connect('bus.electricity_out', 'load.electricity_in');
 */
export class NetFlowStore extends NetFlowModel<typeof schema> {
  static override readonly schema = schema;
}
