import { seriesField, type AssetDeclaration, type Product } from '#converters';
import {
  closeCycle,
  demandWithin,
  IdealStore,
  repeatingCapacity,
  sizeStore,
  StoreLog,
  type StoreRatings,
} from '#converters/storage/generic';
import { field, maxOf, mean, sum } from '#core';
import { StorageModel } from './storage-model.js';

const schema = field.object('A lossless store, sized to turn its supply into its demand.', {
  commodity: field.text('The commodity', { default: 'hydrogen' }),
  commodity_rate_units: field.text('The units of its flow', { default: 'kg/h' }),
  demand_profile: seriesField('The demand, in commodity_rate_units. Zero means the mean supply', {
    default: 0,
  }),
});

/**
 * A lossless store that finds the capacity and rate that its supply and demand need, and gives them to its cost
 * model.
 *
 * @example
 * ```ts
 * const store = new AutoSizedStorage({ demand_profile: 100 }, { time: new TimeGrid({ steps: 4 }) });
 * const problem = new Problem();
 * problem.model.addSubsystem('store', store, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('hydrogen_in', [200, 200, 0, 0], 'kg/h');
 * problem.runModel();
 * console.log(problem.getScalar('max_capacity', 'kg')); // 200
 * ```
 */
export class AutoSizedStorage extends StorageModel<typeof schema> {
  static override readonly schema = schema;

  readonly supply = this.addSeriesInput(`${this.commodity}_in`, this.rateUnits, 'Supply');
  readonly setPoint = this.addSeriesInput(
    `${this.commodity}_set_point`,
    this.rateUnits,
    'The supply that a controller lets through. Unconnected, it is all of it',
  );
  readonly demand = this.addSeriesInput(
    `${this.commodity}_demand_profile`,
    this.rateUnits,
    'Demand. Zero means the mean supply',
    this.series('demand_profile', this.rateUnits),
  );
  readonly capacity = this.addOutput('max_capacity', {
    units: this.amountUnits,
    description: 'The capacity that it needs',
  });
  readonly chargeRate = this.addOutput('max_charge_rate', {
    units: this.rateUnits,
    description: 'The greatest supply, which limits charge and discharge',
  });
  readonly soc = this.addSeriesOutput(`${this.commodity}_soc`, 'unitless', 'State of charge');
  readonly headroom = this.addSeriesOutput(
    `${this.commodity}_headroom`,
    this.rateUnits,
    'What it could deliver, less its net output',
  );
  /** As the first year was run. Later years keep its sizes. */
  #first: StoreRatings | undefined;

  protected product(): Product {
    return { commodity: this.config.commodity, rateUnits: this.config.commodity_rate_units };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const { commodity: bus, capacity, chargeRate, soc, output } = this;
    // It starts as full as its demand needs, and passes on what the store and the supply deliver together.
    const initialSoc = { from: [soc], value: () => this.#first?.initialSoc ?? 0 };
    return [
      { kind: 'store', bus, capacity, chargeRate, dischargeRate: chargeRate, initialSoc, soc },
      {
        kind: 'junction',
        bus,
        inlets: [this.setPoint.connected ? this.setPoint : this.supply],
        outlets: [output],
      },
    ];
  }

  compute(): void {
    const { steps, stepHours } = this.time;
    const supply = (this.setPoint.connected ? this.setPoint : this.supply).value;
    const { corrected } = this.context;
    const wanted =
      sum(this.demand.value) > 0 ? this.demand.value : new Float64Array(steps).fill(mean(this.supply.value));
    if (sum(wanted) > sum(supply) * (1 + 1e-6) && !this.laterYear)
      this.warn(
        `its demand exceeds its supply. ${corrected ? 'Every step is short by the same share.' : 'The difference comes from a first fill that is not priced.'}`,
      );
    const demand = corrected ? demandWithin(supply, wanted) : wanted;
    const sized = [this.laterYear ? this.#first! : this.#size(supply, demand)];
    const run = ([store]: readonly StoreRatings[]): { logs: StoreLog[] } => ({
      logs: [new StoreLog(new IdealStore(store, stepHours), steps).follow(supply, demand)],
    });
    const [{ logs }, [ratings]] = corrected ? closeCycle(sized, stepHours, run) : [run(sized), sized];
    const [[log], rate] = [logs, ratings.chargeRate];
    this.output.value = log.netOutput.map((flow, t) => Math.min(demand[t], supply[t] + flow));
    if (!this.laterYear) this.#first = ratings;
    this.capacity.value = ratings.capacity;
    this.chargeRate.value = rate;
    this.soc.value = log.soc;
    this.headroom.value = log.headroom;
    this.reportStorage(rate, log.netOutput, rate);
  }

  #size(supply: ArrayLike<number>, demand: ArrayLike<number>): StoreRatings {
    const { stepHours } = this.time;
    const rate = Math.max(0, maxOf(this.supply.value));
    const ratings = { ...sizeStore(supply, demand, stepHours), chargeRate: rate, dischargeRate: rate };
    return this.context.corrected
      ? { ...ratings, capacity: repeatingCapacity(supply, demand, stepHours) }
      : ratings;
  }
}
