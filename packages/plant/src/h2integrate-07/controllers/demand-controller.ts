import { LoadPart } from '#control/parts';
import {
  amountUnitsOf,
  TechnologyModel,
  type AssetDeclaration,
  type ModelKind,
  type Role,
  type Stream,
} from '#converters';
import type { ArrayInput, ArrayOutput, Config, ConfigSchema, ScalarOutput } from '#core';

interface DemandConfig {
  readonly commodity: string;
  readonly commodity_rate_units: string;
  readonly max_unmet?: number;
}

/** A load under the names of H2Integrate 0.7. Its schema has the commodity and `demand_profile`. */
export abstract class DemandController<S extends ConfigSchema = ConfigSchema> extends TechnologyModel<S> {
  static override readonly kinds: readonly ModelKind[] = ['control'];

  override readonly role: Role = 'router';
  readonly commodity: string = (this.config as DemandConfig).commodity;
  readonly rateUnits: string = (this.config as DemandConfig).commodity_rate_units;
  readonly amountUnits: string = amountUnitsOf(this.rateUnits);

  /** @internal */
  protected readonly loadPart = new LoadPart(this.portMaker(), {
    commodity: this.commodity,
    rateUnits: this.rateUnits,
    demand: this.series('demand_profile' as keyof Config<S> & string, this.rateUnits),
    maxUnmet: (this.config as DemandConfig).max_unmet,
    served: () => this.addFlow('set_point', 'What reaches the demand'),
    names: { unmet: `${this.commodity}_unmet_demand`, unused: `${this.commodity}_unused_commodity` },
  });
  readonly supply: ArrayInput = this.loadPart.supply;
  readonly demand: ArrayInput = this.loadPart.demand;
  readonly delivered: ArrayOutput = this.loadPart.served;
  readonly unmet: ArrayOutput = this.loadPart.unmet;
  readonly unused: ArrayOutput = this.loadPart.unused;
  readonly totalUnmet: ScalarOutput = this.loadPart.totalUnmet;

  /** Used when the technology has no performance model. */
  override outlet(stream: Stream): string {
    return `${stream.commodity}_set_point`;
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [this.loadPart.asset()];
  }

  /** @internal */
  protected addFlow(suffix: string, description: string): ArrayOutput {
    return this.addSeriesOutput(`${this.commodity}_${suffix}`, this.rateUnits, description);
  }
}
