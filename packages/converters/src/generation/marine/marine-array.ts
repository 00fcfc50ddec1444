import { field, sum, type ArrayInput, type Config, type ConfigSchema } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { sourceAsset } from '../../assets/producers.js';
import { nonNegative } from '../../base/non-negative.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import { keptAfterPeriods, scheduledLosses, type Adjustments } from '../../base/sam-adjustments.js';

export const deviceFields = {
  device_rating_kw: field.number('Rated power of one device', { units: 'kW', exclusiveMinimum: 0 }),
  num_devices: field.integer('The number of devices', { minimum: 0 }),
};

export const arrayFields = {
  ...deviceFields,
  create_model_from: field.choice("SAM's default devices are not built in", ['new'], { default: 'new' }),
};

const LOSS = { units: 'percent', minimum: 0, maximum: 100, default: 0 } as const;

export const lossesField = field.object(
  'Losses, which are added together',
  {
    loss_array_spacing: field.number('From wakes', LOSS),
    loss_resource_overprediction: field.number('From error in the resource', LOSS),
    loss_transmission: field.number('In the cables', LOSS),
    loss_downtime: field.number('From downtime', LOSS),
    loss_additional: field.number('Any others', LOSS),
  },
  { default: {} },
);

/**
 * Like devices in the sea, each with the same power.
 * @hidden
 */
export abstract class MarineArray<S extends ConfigSchema> extends PerformanceModel<S> {
  readonly count = this.addNamedParameter('num_devices');
  readonly rating = this.addNamedParameter('device_rating_kw', 'device_rating');
  /** @internal The share of the devices' power that the losses leave in each step. */
  protected abstract readonly kept: Float64Array;

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [sourceAsset(this)];
  }

  /** @internal */
  protected keptAfter(losses: Config<typeof lossesField>, adjustments: Adjustments): Float64Array {
    const total = sum(Object.values(losses));
    if (total > 100)
      this.reject(['pysam_options'], `has losses that add up to ${total}%, but at most 100% can be lost.`);
    const path = ['pysam_options', 'AdjustmentFactors'];
    const reject = this.rejectIn(...path);
    const scheduled = scheduledLosses(
      adjustments,
      () => this.series([...path, 'adjust_timeindex'], 'percent'),
      reject,
    );
    if (scheduled.length !== 1 && scheduled.length !== this.time.steps)
      reject(
        ['adjust_timeindex'],
        `has ${scheduled.length} values. Give one, or one for each of the ${this.time.steps} steps.`,
      );
    return keptAfterPeriods(adjustments, this.time, reject).map(
      (kept, t) => kept * (1 - total / 100) * (1 - scheduled[t % scheduled.length] / 100),
    );
  }

  /**
   * @param power One device's kW in each step.
   * @param peak The most in its table.
   * @internal
   */
  protected deliver(power: Float64Array, peak: number, resource: readonly ArrayInput[]): void {
    const [count, rating] = [nonNegative(this.count), nonNegative(this.rating)];
    for (const { name, connected, value } of resource)
      if (!connected && value.every((reading) => reading === 0))
        this.warn(`nothing is connected to ${name}. Add a resource to site_to_tech_connections.`);
    if (Math.abs(peak - rating) > 0.02 * rating)
      this.warn(
        `its table peaks at ${peak} kW, but it is rated and priced at ${rating} kW. The rating does not scale the table.`,
      );
    this.output.value = power.map((kw, t) => count * kw * this.kept[t]);
    this.reportProduction(count * rating);
  }
}
