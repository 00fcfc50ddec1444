import type { AssetDeclaration } from '#converters';
import type { Store, StoreRatings } from '#converters/storage/generic';
import type { ConfigSchema, ScalarInput } from '#core';
import { StorageModel } from './storage-model.js';

/** What a storage controller tells the performance model of its run. */
export interface StoreRun {
  readonly ratings: StoreRatings;
  /** As the last step left it. */
  readonly store: Store;
  readonly netOutput: Float64Array;
}

/** A store that delivers the set point of its controller. */
export abstract class ControlledStorage<S extends ConfigSchema = ConfigSchema> extends StorageModel<S> {
  abstract readonly chargeRate: ScalarInput;
  readonly setPoint = this.addSeriesInput(
    `${this.commodity}_set_point`,
    this.rateUnits,
    'The flow that the controller delivers',
  );
  /** @internal */
  readonly run = this.addDiscreteInput<StoreRun | undefined>('store_run', {
    value: undefined,
    description: "The controller's run of the store",
  });

  /** Its controller declares the store. This model only passes on what that delivers. */
  override declareAssets(): readonly AssetDeclaration[] {
    return [{ kind: 'junction', bus: this.commodity, inlets: [this.setPoint], outlets: [this.output] }];
  }

  compute(): void {
    const { netOutput = new Float64Array(1), ratings } = this.run.value ?? {};
    this.output.value = this.setPoint.value;
    this.reportStorage(this.chargeRate.value, netOutput, ratings?.dischargeRate ?? 0);
  }
}
