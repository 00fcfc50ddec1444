import type { OutageRole, PlantLinks, Role } from '#converters';
import { IdealStore, separateDischargeRate, StoreLog } from '#converters/storage/generic';
import type { StoreMaker, StoreRatings, StoreRun } from '#converters/storage/generic';
import { maxOf, minOf } from '#core';
import type { ArrayOutput, Config, ConfigSchema, Output, ScalarInput, ScalarOutput } from '#core';
import type { TObject } from '@sinclair/typebox';
import { DemandController } from './demand-controller.js';
import type { storageControlFields } from './storage-control-fields.js';
import { efficienciesOf, type RatingInputs } from './store-ratings.js';

type Settings = Config<TObject<typeof storageControlFields>>;
const LIMIT = 'system_commodity_interface_limit';

/** Runs a store against a demand. Its schema has the `storageControlFields`. */
export abstract class StorageController<S extends ConfigSchema = ConfigSchema> extends DemandController<S> {
  static readonly example = {
    min_charge_percent: 0.1,
    max_charge_percent: 0.9,
    init_charge_percent: 0.5,
    round_trip_efficiency: 0.9,
  };

  override readonly role: Role = 'storage';
  readonly #settings = this.config as Settings;
  #maker: StoreMaker | undefined;

  readonly windowSteps: number = this.#readWindow();
  /** @internal */
  readonly ratingInputs: RatingInputs = this.#addRatings();
  readonly #limit: Float64Array | undefined = this.#readLimit();

  readonly soc: ArrayOutput = this.addSeriesOutput(`${this.commodity}_soc`, 'unitless', 'State of charge');
  readonly netOutput: ArrayOutput = this.addFlow('net_discharge', 'Discharge less charge');
  readonly headroom: ArrayOutput = this.addFlow(
    'headroom',
    'What the store could deliver, less its net output',
  );
  readonly leastReserveMargin: ScalarOutput = this.addOutput('least_reserve_margin', {
    units: this.rateUnits,
    description: 'The least headroom, in any step, of all that this controller dispatches',
  });
  readonly dischargeRating: ScalarOutput = this.addOutput('discharge_rating', {
    units: this.rateUnits,
    description: 'The greatest rate given out',
  });
  readonly duration: ScalarOutput = this.addOutput('storage_duration', {
    units: 'h',
    description: 'Capacity over the discharge rating, or 0 without one',
  });
  readonly #run: Output<StoreRun | undefined> = this.addDiscreteOutput('store_run', {
    value: undefined,
    description: 'The run of the store, for its performance model',
  });

  /** Runs the physics of this model in place of an ideal store's. A study's assembly calls it. */
  operate(model: StoreMaker): void {
    this.#maker = model;
  }

  override link(plant: PlantLinks): void {
    const { name } = this.context;
    const given = this.#settings.tech_name ?? name;
    if (given !== name)
      this.reject('tech_name', `is '${given}', but the technology is '${name}'. Remove it.`);
    const model = plant.technologies.get(name)?.performance;
    if (model && 'makeStore' in model) this.operate(model as StoreMaker);
  }

  override outageRoles(): readonly OutageRole[] {
    const { initialSoc: _, ...ratings } = this.ratingInputs;
    const { commodity, soc } = this;
    const interfaceLimit = this.#limit && minOf(this.#limit);
    const roles = [
      { kind: 'storage', commodity, soc, interfaceLimit, ...ratings } as const,
      ...super.outageRoles(),
    ];
    const { charge_efficiency: charge, round_trip_efficiency: both } = this.#settings;
    if (!this.#maker || (charge ?? both) !== undefined) return roles;
    const reason =
      'an outage needs constant efficiencies in place of its own physics. Give its controller a round_trip_efficiency.';
    return [...roles, { kind: 'unsupported', reason }];
  }

  /** @internal The store at its first state of charge. */
  startStore(ratings: StoreRatings): StoreLog {
    const { steps, stepHours } = this.time;
    const { name, value } = this.ratingInputs.initialSoc;
    if (value !== ratings.initialSoc)
      this.warn(
        `${name} is outside min_charge_percent and max_charge_percent, so the store starts at the nearer of them.`,
      );
    return new StoreLog(this.#maker?.makeStore(ratings) ?? new IdealStore(ratings, stepHours), steps);
  }

  /** @internal The demand. If none was given, the supply stands for it, so that the plant runs as without the store. */
  protected demandOrSupply(): Readonly<Float64Array> {
    const demand = this.checkedDemand();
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

  /** @internal A demand, as far as the interface lets it be served. */
  protected target(demand: Readonly<Float64Array>): Readonly<Float64Array> {
    const limit = this.#limit;
    return limit ? demand.map((rate, t) => Math.min(rate, limit[t % limit.length])) : demand;
  }

  /** @internal */
  protected reportStore(ratings: StoreRatings, { store, soc, netOutput, headroom }: StoreLog): void {
    this.soc.value = soc;
    this.netOutput.value = netOutput;
    this.headroom.value = headroom;
    this.leastReserveMargin.value = minOf(headroom);
    this.dischargeRating.value = ratings.dischargeRate;
    this.duration.value = ratings.dischargeRate > 0 ? ratings.capacity / ratings.dischargeRate : 0;
    this.#run.value = { ratings, store, netOutput };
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

  #addRatings(): RatingInputs {
    const settings = this.#settings;
    const reject = this.rejectIn();
    const [charge, discharge] = efficienciesOf(settings, reject) ?? this.defaultEfficiencies();
    const ownDischargeRate = separateDischargeRate(settings, reject);
    const add = (name: string, value: number, description: string, units = 'unitless'): ScalarInput =>
      this.addInput(name, { value, units, description });
    const chargeRate = add(
      'max_charge_rate',
      settings.max_charge_rate,
      'The greatest rate taken in',
      this.rateUnits,
    );
    return {
      capacity: add('max_capacity', settings.max_capacity, 'The most that it holds', this.amountUnits),
      chargeRate,
      dischargeRate:
        ownDischargeRate === undefined
          ? chargeRate
          : add('max_discharge_rate', ownDischargeRate, 'The greatest rate given out', this.rateUnits),
      chargeEfficiency: add('charge_efficiency', charge, 'The share of the charge that reaches the stock'),
      dischargeEfficiency: add(
        'discharge_efficiency',
        discharge,
        'The share of the stock drawn that is delivered',
      ),
      minSoc: add('min_charge_percent', settings.min_charge_percent, 'The least state of charge'),
      maxSoc: add('max_charge_percent', settings.max_charge_percent, 'The greatest state of charge'),
      initialSoc: add('init_charge_percent', settings.init_charge_percent, 'The first state of charge'),
    };
  }
}
