import { commodityFields, seriesField } from '#converters';
import { field } from '#core';
import { DemandController } from './demand-controller.js';
import { unmetFields } from './load-part.js';

const schema = field.object(
  'Compares a supply with a demand, so that another technology can cover the rest.',
  {
    ...commodityFields,
    ...unmetFields,
    demand_profile: seriesField('The demand, in commodity_rate_units'),
  },
);

/** Delivers the supply up to the demand. */
export class DemandFollowingController extends DemandController<typeof schema> {
  static override readonly schema = schema;

  compute(): void {
    this.loadPart.serve(this.supply.value, this.loadPart.checkedDemand());
  }
}
