import { commodityFields, seriesField, type AssetDeclaration } from '#converters';
import { field } from '#core';
import { DemandController } from './demand-controller.js';
import { bentDemand, flexibilityFields } from './flexibility.js';
import { unmetFields } from './load-part.js';

const schema = field.object('A load that turns down when its supply is short.', {
  ...commodityFields,
  ...unmetFields,
  demand_profile: seriesField('The demand when supply is ample, in commodity_rate_units'),
  ...flexibilityFields,
});

/** Bends the demand towards the supply, and reports what is still unmet. */
export class FlexibleDemandController extends DemandController<typeof schema> {
  static override readonly schema = schema;

  readonly rated = this.addInput(`rated_${this.commodity}_demand`, {
    value: this.config.rated_demand,
    units: this.rateUnits,
    description: 'The greatest load',
  });
  readonly turndown = this.addParameter('turndown_ratio');
  readonly rampDown = this.addParameter('ramp_down_rate_fraction', 'ramp_down_rate');
  readonly rampUp = this.addParameter('ramp_up_rate_fraction', 'ramp_up_rate');
  readonly minUtilization = this.addParameter('min_utilization');
  readonly load = this.addFlow('flexible_demand_profile', 'The demand after bending');

  override assets(): readonly AssetDeclaration[] {
    return [{ ...this.loadPart.asset(), demand: this.load }];
  }

  compute(): void {
    const [supply, demand] = [this.supply.value, this.loadPart.checkedDemand()];
    this.load.value = bentDemand(this, supply, demand, this.time.stepHours);
    this.loadPart.serve(supply, this.load.value);
  }
}
