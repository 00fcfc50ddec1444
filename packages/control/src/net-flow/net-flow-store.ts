import { PerformanceModel, seriesField } from '#converters';
import type { AssetDeclaration, Product, Role, SizeVariables } from '#converters';
import { field, type ArrayInput, type ArrayOutput } from '#core';
import { storeFields } from '../controllers/storage-control-fields.js';
import { StorePart } from '../controllers/store-part.js';
import { addRatingInputs, efficienciesOf } from '../controllers/store-ratings.js';

const schema = field.object(
  'A store whose output is its net flow. Join that to the supply with a combiner.',
  {
    ...storeFields,
    demand_profile: seriesField(
      'What the supply and the store are to deliver together, in commodity_rate_units',
    ),
  },
);

/**
 * A store of any commodity that is neither a bus nor a load. It watches a supply and a demand, takes the
 * surplus and covers the shortfall. Its output is discharge less charge.
 *
 * @example
 * declare const model: Group;
 * // A combiner adds the store's flow to the wind's, and a `Load` takes the sum.
 * model.connect('wind.electricity_out', 'store.electricity_in');
 * model.connect('wind.electricity_out', 'bus.electricity_in1');
 * model.connect('store.electricity_out', 'bus.electricity_in2');
 * model.connect('bus.electricity_out', 'load.electricity_in');
 */
export class NetFlowStore extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { min_charge_percent: 0.1, max_charge_percent: 0.9, init_charge_percent: 0.5 };

  override readonly role: Role = 'storage';
  override readonly sizeVariables: SizeVariables = { max_capacity: 'capacity', max_charge_rate: 'charging' };
  readonly supply: ArrayInput = this.addSeriesInput(
    `${this.commodity}_in`,
    this.rateUnits,
    'The supply that it can charge from. It does not pass through the store',
  );
  readonly demand: ArrayInput = this.addSeriesInput(
    `${this.commodity}_demand`,
    this.rateUnits,
    'Demand',
    this.series('demand_profile', this.rateUnits),
  );
  readonly #store = new StorePart(this.portMaker(), {
    commodity: this.commodity,
    rateUnits: this.rateUnits,
    ratingInputs: addRatingInputs(
      this.portMaker(),
      this.config,
      efficienciesOf(this.config, this.rejectIn()) ?? [1, 1],
      this.rejectIn(),
    ),
    degradation: this.config.degradation,
    owner: this,
    netOutput: () => this.output,
  });
  readonly soc: ArrayOutput = this.#store.soc;

  protected product(): Product {
    return { commodity: this.config.commodity, rateUnits: this.config.commodity_rate_units };
  }

  override assets(): readonly AssetDeclaration[] {
    return [{ ...this.#store.asset(), chargesFrom: this.supply }];
  }

  compute(): void {
    const { ratings, log } = this.#store.follow(this.supply.value, this.demand.value);
    this.#store.report(ratings, log);
    this.reportProduction(ratings.dischargeRate);
  }
}
