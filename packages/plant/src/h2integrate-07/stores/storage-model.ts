import { PerformanceModel, type PlantLinks, type Role, type SizeVariables } from '#converters';
import { mean, type ConfigSchema } from '#core';

/** A store's performance model. Its output is all that reaches the demand, through the store or past it. */
export abstract class StorageModel<S extends ConfigSchema = ConfigSchema> extends PerformanceModel<S> {
  override readonly role: Role = 'storage';
  override readonly sizeVariables: SizeVariables = { max_capacity: 'capacity', max_charge_rate: 'charging' };

  /** It needs no links of its own. A subclass may call this from its override. */
  override link(_plant: PlantLinks): void {}

  /** @internal Reports the totals of `output`. The capacity factor counts only what the store itself discharged. */
  protected reportStorage(rated: number, netOutput: Readonly<Float64Array>, dischargeRate: number): void {
    this.reportProduction(rated);
    const discharged = mean(netOutput.map((flow) => Math.max(0, flow)));
    this.capacityFactor.value.fill(dischargeRate > 0 ? discharged / dischargeRate : 0);
  }
}
