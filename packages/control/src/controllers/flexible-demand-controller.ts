import { commodityFields, seriesField, type AssetDeclaration } from '#converters';
import { field, maxOf } from '#core';
import { DemandController } from './demand-controller.js';
import { flexibleDemand } from './flexible-demand.js';
import { shareOf } from './share.js';
import { unmetFields } from './load-part.js';

const share = { units: 'unitless', minimum: 0, maximum: 1 } as const;

const schema = field.object('A load that turns down when its supply is short.', {
  ...commodityFields,
  ...unmetFields,
  demand_profile: seriesField('The demand when supply is ample, in commodity_rate_units'),
  rated_demand: field.number('The greatest load. The peak of the demand applies if it is less', {
    minimum: 0,
  }),
  turndown_ratio: field.number('The least load, as a share of the greatest', share),
  ramp_down_rate_fraction: field.number(
    'The greatest fall in an hour, as a share of the greatest load',
    share,
  ),
  ramp_up_rate_fraction: field.number('The greatest rise in an hour, as a share of the greatest load', share),
  min_utilization: field.number(
    'The least mean load, as a share of the greatest. At 1 it does not bend',
    share,
  ),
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
    const flexibility = {
      rated: Math.min(this.rated.value, maxOf(demand)),
      turndown: shareOf(this.turndown),
      rampUp: shareOf(this.rampUp) * this.time.stepHours,
      rampDown: shareOf(this.rampDown) * this.time.stepHours,
      minUtilization: shareOf(this.minUtilization),
    };
    const wanted = demand.map((rate, t) => Math.min(rate, supply[t]));
    this.load.value = flexibility.minUtilization === 1 ? demand : flexibleDemand(wanted, flexibility);
    this.loadPart.serve(supply, this.load.value);
  }
}
