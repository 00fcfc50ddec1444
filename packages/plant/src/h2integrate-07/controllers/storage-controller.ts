import { addRatingInputs, efficienciesOf, StorePart, type RatingInputs } from '#control/parts';
import type { AssetDeclaration, PlantLinks, Role } from '#converters';
import type { StoreLog, StoreMaker, StoreRatings } from '#converters/storage/generic';
import {
  maxOf,
  minOf,
  readersOf,
  type ArrayOutput,
  type Config,
  type ConfigSchema,
  type Output,
  type ScalarOutput,
} from '#core';
import type { TObject } from '@sinclair/typebox';
import type { StoreRun } from '../stores/controlled-storage.js';
import { DemandController } from './demand-controller.js';
import type { storageControlFields } from './storage-control-fields.js';

type Settings = Config<TObject<typeof storageControlFields>>;
const LIMIT = 'system_commodity_interface_limit';

/**
 * A store and the load that it serves, as one model under the names of H2Integrate 0.7. Its schema has the
 * `storageControlFields`.
 */
export abstract class StorageController<S extends ConfigSchema = ConfigSchema> extends DemandController<S> {
  static readonly example = {
    min_charge_percent: 0.1,
    max_charge_percent: 0.9,
    init_charge_percent: 0.5,
    round_trip_efficiency: 0.9,
  };

  override readonly role: Role = 'storage';
  readonly #settings = this.config as Settings;

  readonly windowSteps: number = this.#readWindow();
  /** @internal */
  readonly ratingInputs: RatingInputs = addRatingInputs(
    this.portMaker(),
    this.#settings,
    efficienciesOf(this.#settings, this.rejectIn()) ?? this.defaultEfficiencies(),
    this.rejectIn(),
  );
  readonly #limit: Float64Array | undefined = this.#readLimit();

  readonly #store = new StorePart(this.portMaker(), {
    commodity: this.commodity,
    rateUnits: this.rateUnits,
    ratingInputs: this.ratingInputs,
    degradation: this.#settings.degradation,
    owner: this,
    netOutput: () => this.addFlow('net_discharge', 'Discharge less charge'),
  });
  readonly soc: ArrayOutput = this.#store.soc;
  readonly netOutput: ArrayOutput = this.#store.netOutput;
  readonly headroom: ArrayOutput = this.#store.headroom;
  readonly leastReserveMargin: ScalarOutput = this.#store.leastReserveMargin;
  readonly dischargeRating: ScalarOutput = this.#store.dischargeRating;
  readonly duration: ScalarOutput = this.#store.duration;
  readonly #run: Output<StoreRun | undefined> = this.addDiscreteOutput('store_run', {
    value: undefined,
    description: 'The run of the store, for its performance model',
  });

  /** Runs the physics of this model in place of an ideal store's. Setup does so for the model that reads `store_run`. */
  operate(model: StoreMaker): void {
    this.#store.maker = model;
  }

  override link(plant: PlantLinks): void {
    const { name } = this.context;
    const given = this.#settings.tech_name ?? name;
    if (given !== name)
      this.reject('tech_name', `is '${given}', but the technology is '${name}'. Remove it.`);
    const model = plant.technologies.get(name)?.performance;
    if (model && 'makeStore' in model) this.operate(model as StoreMaker);
  }

  override afterWiring(): void {
    this.#store.maker ??= readersOf(this.#run).find((reader): reader is StoreMaker => 'makeStore' in reader);
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const interfaceLimit = this.#limit && minOf(this.#limit);
    const assets = [{ ...this.#store.asset(), interfaceLimit }, ...super.declareAssets()];
    const { charge_efficiency: charge, round_trip_efficiency: both } = this.#settings;
    if (!this.#store.maker || (charge ?? both) !== undefined) return assets;
    const reason =
      'it needs constant efficiencies in place of its own physics. Give its controller a round_trip_efficiency.';
    return [...assets, { kind: 'opaque', reason }];
  }

  /** @internal The store's ratings in the year that is being run. */
  storeRatings(): StoreRatings {
    return this.#store.ratings();
  }

  /** @internal Runs the store through the period by the rule "store the surplus, cover the shortfall". */
  protected followLoad(target: ArrayLike<number>): { ratings: StoreRatings; log: StoreLog } {
    return this.#store.follow(this.supply.value, target);
  }

  /** @internal The store at its first state of charge. */
  startStore(ratings: StoreRatings): StoreLog {
    return this.#store.start(ratings);
  }

  /** @internal The demand. Without one, the demand is set to the supply, so the store stays idle. */
  protected demandOrSupply(): Readonly<Float64Array> {
    const demand = this.loadPart.checkedDemand();
    if (this.demand.connected || maxOf(demand) > 0) return demand;
    this.warn(
      `no ${this.demand.name} is given, so the store is idle and its supply passes by. Give a demand_profile, connect it, or set it.`,
    );
    return this.supply.value.map((rate) => Math.max(0, rate));
  }

  /** @internal For a store that has only its supply to charge from. */
  protected warnIfUnsupplied(): void {
    if (!this.supply.connected && maxOf(this.supply.value) <= 0)
      this.warn(`${this.supply.name} is neither connected nor set, so the store is never charged.`);
  }

  /** @internal The demand, capped at `system_commodity_interface_limit`. */
  protected target(demand: Readonly<Float64Array>): Readonly<Float64Array> {
    const limit = this.#limit;
    return limit ? demand.map((rate, t) => Math.min(rate, limit[t % limit.length])) : demand;
  }

  /** @internal */
  protected reportStore(ratings: StoreRatings, log: StoreLog): void {
    this.#store.report(ratings, log);
    this.#run.value = { ratings, store: log.store, netOutput: log.netOutput };
  }

  /** @internal The efficiencies of a config that gives none. */
  protected defaultEfficiencies(): readonly [number, number] {
    return [1, 1];
  }

  #readWindow(): number {
    const { n_control_window: steps, n_control_window_hours: hours } = this.#settings;
    if (steps !== undefined && hours !== undefined)
      this.reject('n_control_window_hours', 'is given with n_control_window. Remove one.');
    return steps ?? Math.max(1, Math.round((hours ?? 24) / this.time.stepHours));
  }

  #readLimit(): Float64Array | undefined {
    const given = this.#settings[LIMIT];
    if (given === undefined) return undefined;
    const repeats = Array.isArray(given) && given.length === this.windowSteps;
    const limit = repeats
      ? Float64Array.from(given)
      : this.series(LIMIT as keyof Config<S> & string, this.rateUnits);
    if (minOf(limit) < 0) this.reject(LIMIT, `has the value ${minOf(limit)}, but must be at least 0.`);
    return limit;
  }
}
