import { commodityFields, PerformanceModel, seriesField } from '#converters';
import type { AssetDeclaration, Product, Role, SizeVariables } from '#converters';
import { field, maxOf, type ArrayInput, type ArrayOutput } from '#core';
import { LoadPart, unmetFields } from '../controllers/load-part.js';

const schema = field.object('A demand. It takes what is on offer, and reports what is unmet and unused.', {
  ...commodityFields,
  ...unmetFields,
  demand_profile: seriesField('The demand, in commodity_rate_units'),
});

/** A demand for a commodity. Its output is what it is served. `NetFlowStore` shows one in use. */
export class Load extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;

  override readonly role: Role = 'router';
  override readonly sizeVariables: SizeVariables = {};
  readonly #load = new LoadPart(this.portMaker(), {
    commodity: this.commodity,
    rateUnits: this.rateUnits,
    demand: this.series('demand_profile', this.rateUnits),
    maxUnmet: this.config.max_unmet,
    served: () => this.output,
  });
  readonly supply: ArrayInput = this.#load.supply;
  readonly demand: ArrayInput = this.#load.demand;
  readonly unmet: ArrayOutput = this.#load.unmet;
  readonly unused: ArrayOutput = this.#load.unused;

  protected product(): Product {
    return { commodity: this.config.commodity, rateUnits: this.config.commodity_rate_units };
  }

  override assets(): readonly AssetDeclaration[] {
    return [this.#load.asset()];
  }

  compute(): void {
    this.#load.serve(this.supply.value, this.#load.checkedDemand());
    this.reportProduction(maxOf(this.demand.value));
  }
}
