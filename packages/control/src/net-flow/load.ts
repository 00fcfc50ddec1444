import { commodityFields, PerformanceModel, seriesField } from '#converters';
import type { AssetDeclaration, Product, Role, SizeVariables } from '#converters';
import { field, mean, sum, type ArrayInput, type ArrayOutput, type Config, type ConfigSchema } from '#core';
import { flexibilityFields, FlexiblePart } from '../parts/flexibility.js';
import { LoadPart, unmetFields } from '../parts/load-part.js';

const loadFields = {
  ...commodityFields,
  commodity_amount_units: field.text('The units of its totals. Default: an hour of the rate', {
    optional: true,
  }),
  ...unmetFields,
  demand_profile: seriesField('The demand, in commodity_rate_units'),
};

const schema = field.object(
  'A demand. It takes what is on offer, and reports what is unmet and unused.',
  loadFields,
);

/**
 * A demand whose output is what it is served. Its rated production is its mean demand.
 * @hidden
 */
export abstract class LoadModel<S extends ConfigSchema = ConfigSchema> extends PerformanceModel<S> {
  override readonly role: Role = 'router';
  override readonly sizeVariables: SizeVariables = {};
  /** @internal */
  protected readonly part = new LoadPart(this.portMaker(), {
    commodity: this.commodity,
    rateUnits: this.rateUnits,
    demand: this.series(['demand_profile'], this.rateUnits),
    maxUnmet: (this.config as Config<typeof schema>).max_unmet,
    served: () => this.output,
    names: { unmet: `unmet_${this.commodity}_demand_out`, unused: `unused_${this.commodity}_out` },
  });
  readonly supply: ArrayInput = this.part.supply;
  readonly demand: ArrayInput = this.part.demand;
  readonly unmet: ArrayOutput = this.part.unmet;
  readonly unused: ArrayOutput = this.part.unused;
  readonly #missed = this.addOutput('percent_load_missed', {
    units: 'percent',
    description: 'Unmet over demand',
  });
  readonly #curtailed = this.addOutput('curtailment_percent', {
    units: 'percent',
    description: 'Unused over supply',
  });

  protected product(): Product {
    const config = this.config as Config<typeof schema>;
    return {
      commodity: config.commodity,
      rateUnits: config.commodity_rate_units,
      amountUnits: config.commodity_amount_units,
    };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [this.part.asset()];
  }

  /** @internal */
  protected serve(demand: Readonly<Float64Array>): void {
    const percent = (part: number, whole: number): number => (whole > 0 ? (100 * part) / whole : 0);
    this.part.serve(this.supply.value, demand);
    // A store that charges can make the supply negative. That adds to what is unmet, and delivers nothing.
    const served = this.output.value;
    for (let t = 0; t < served.length; t++) if (served[t] < 0) served[t] = 0;
    this.reportProduction(mean(demand));
    this.#missed.value = percent(sum(this.unmet.value), sum(demand));
    this.#curtailed.value = percent(sum(this.unused.value), sum(this.supply.value));
  }
}

/**
 * A demand for a commodity, which reports what is served, unmet and unused. Its output is what it is served.
 *
 * @example
 * ```ts
 * const load = new Load({ commodity: 'electricity', commodity_rate_units: 'kW', demand_profile: 500 });
 * const problem = new Problem();
 * problem.model.addSubsystem('load', load, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 350, 'kW');
 * problem.runModel();
 * console.log(problem.getArray('unmet_electricity_demand_out', 'kW')[0]); // 150
 * ```
 */
export class Load extends LoadModel<typeof schema> {
  static override readonly schema = schema;

  compute(): void {
    this.serve(this.part.checkedDemand());
  }
}

const flexibleSchema = field.object('A demand that turns down when its supply is short.', {
  ...loadFields,
  ...flexibilityFields,
});

/** A `Load` that bends towards its supply, and reports what is still unmet. */
export class FlexibleLoad extends LoadModel<typeof flexibleSchema> {
  static override readonly schema = flexibleSchema;

  readonly #flexible = new FlexiblePart(this.portMaker(), this.config, this);
  readonly load: ArrayOutput = this.#flexible.load;

  override declareAssets(): readonly AssetDeclaration[] {
    return [{ ...this.part.asset(), demand: this.load }];
  }

  compute(): void {
    this.serve(this.#flexible.bend(this.supply.value, this.part.checkedDemand()));
  }
}
