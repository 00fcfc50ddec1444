import { mean, type ConfigSchema } from '#core';
import type { Stream } from '../../base/context.js';
import { PerformanceModel } from '../../base/performance-model.js';
import type { PlantLinks } from '../../base/plant-links.js';
import type { Role, SizeVariables } from '../../base/technology-model.js';
import { findBypass } from './bypass.js';

/** A store's performance model. Its output is all that reaches the demand, through the store or past it. */
export abstract class StorageModel<S extends ConfigSchema = ConfigSchema> extends PerformanceModel<S> {
  override readonly role: Role = 'storage';
  override readonly sizeVariables: SizeVariables = { max_capacity: 'capacity', max_charge_rate: 'charging' };

  /** Refuses the wiring of H2Integrate 0.8 and later, which would count the supply twice here. */
  override link(plant: PlantLinks): void {
    const own = ({ commodity }: Stream): boolean => commodity === this.commodity;
    const bypass = findBypass(plant, this.context.inflows.filter(own), this.context.outflows.filter(own));
    if (!bypass) return;
    const { source, destination } = bypass;
    this.reject(
      [],
      `is wired as in H2Integrate 0.8 and later, where a store outputs only its net flow: '${source}' ` +
        `feeds the same place both directly and through this store. Here a store's output includes the ` +
        `supply that passes it, as in 0.7. Remove the connection from '${source}' to '${destination}'.`,
    );
  }

  /** @internal Reports the totals of `output`. The capacity factor counts only what the store itself discharged. */
  protected reportStorage(rated: number, netOutput: Readonly<Float64Array>, dischargeRate: number): void {
    this.reportProduction(rated);
    const discharged = mean(netOutput.map((flow) => Math.max(0, flow)));
    this.capacityFactor.value.fill(dischargeRate > 0 ? discharged / dischargeRate : 0);
  }
}
