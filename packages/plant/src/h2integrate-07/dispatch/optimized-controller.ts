import {
  divideSupply,
  reportUse,
  runClosedDispatch,
  runDispatch,
  type DispatchedStore,
  type DispatchMethod,
  type Profile,
} from '#control/dispatch';
import { loadSolver, type Solver } from '#control/modelling';
import { habit, type AssetDeclaration, type PlantLinks } from '#converters';
import type { StoreRatings } from '#converters/storage/generic';
import { maxOf, minOf, type ArrayInput, type ArrayOutput, type OwnCheck } from '#core';
import { feeds } from '../controllers/feeds.js';
import { StorageController } from '../controllers/storage-controller.js';
import { optimizedSchema } from './optimized-schema.js';
import { Team } from './team.js';

const LOOK_AHEAD_HOURS = 24;

/**
 * A controller that dispatches a store at least cost over rolling windows, with any other stores, generators and
 * grids.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const ratings = { max_capacity: 4000, max_charge_rate: 1000, demand_profile: 1000 };
 * const limits = { min_charge_percent: 0.1, max_charge_percent: 0.9, init_charge_percent: 0.5 };
 * const controller = new OptimizedController(
 *   { commodity: 'electricity', commodity_rate_units: 'kW', ...ratings, ...limits, round_trip_efficiency: 0.81 },
 *   { time },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [1000, 0, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getScalar('total_electricity_unmet_demand', 'kW*h')); // 560
 * ```
 */
export class OptimizedController extends StorageController<typeof optimizedSchema> {
  static override readonly schema = optimizedSchema;

  readonly horizonSteps: number =
    this.config.n_horizon_window ??
    this.windowSteps + (this.context.corrected ? Math.ceil(LOOK_AHEAD_HOURS / this.time.stepHours) : 0);
  readonly reserve: ArrayInput | undefined = this.addReserve();
  readonly totalHeadroom: ArrayOutput = this.addFlow(
    'dispatch_headroom',
    'The headroom of all that it dispatches',
  );
  readonly integerWindows = this.addOutput('integer_windows', {
    units: 'unitless',
    description: 'The number of windows that needed a choice between two opposed flows',
  });
  private team: Pick<Team, 'participants' | 'followers' | 'feeders'> = {
    participants: [],
    followers: [],
    feeders: [],
  };
  /** When another controller dispatches this store: what that one tells it. */
  private command: ArrayInput | undefined;
  private solver: Solver | undefined;
  /** The state of charge from which the leading controller ran this store, in the first year and in a later one. */
  readonly #starts: { first?: number; later?: number } = {};

  override link(plant: PlantLinks): void {
    super.link(plant);
    const { name } = this.context;
    const pairs = plant.dispatchConnections.filter(([member, dispatcher]) => member !== dispatcher);
    const leader = pairs.find(
      ([member, other]) => member === name && !feeds(plant, name, other, this.commodity),
    );
    if (leader)
      return this.follow(
        leader[1],
        pairs.some(([, dispatcher]) => dispatcher === name),
      );
    this.team = new Team(plant, {
      controller: this,
      productionCost: this.config.cost_per_production,
      addInput: (input, units, isSeries) => {
        const description = 'Read from a dispatched technology';
        return isSeries
          ? this.addSeriesInput(input, units, description)
          : this.addInput(input, { units, description });
      },
      addOutput: (output, description) => this.addSeriesOutput(output, this.rateUnits, description),
    });
  }

  override async setup(): Promise<void> {
    const { cost_per_production, cost_per_discharge, commodity_met_value = Infinity } = this.config;
    if (this.horizonSteps < this.windowSteps)
      this.reject(
        'n_horizon_window',
        `is ${this.horizonSteps}, but must be at least n_control_window (${this.windowSteps}).`,
      );
    const neverPays = cost_per_discharge >= commodity_met_value;
    if (neverPays)
      this.warn('cost_per_discharge is not below commodity_met_value, so the store serves no demand.');
    const { participants, followers, feeders } = this.team;
    const isAlone = participants.length + followers.length + feeders.length === 0;
    if (!isAlone || neverPays || this.reserve || cost_per_production > 0) this.solver = await loadSolver();
  }

  override afterWiring(): void {
    super.afterWiring();
    if (this.command && !this.command.connected)
      this.reject(
        [],
        'is given to a technology that has no OptimizedDispatchController, in tech_to_dispatch_connections.',
      );
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return super.declareAssets().filter(({ kind }) => !(this.command && kind === 'load'));
  }

  compute(): void {
    if (this.command) return this.obey(this.command.value);
    const { participants, followers, feeders } = this.team;
    if (participants.length === 0) this.warnIfUnsupplied();
    // With a grid to trade with, no demand is needed.
    const demand = participants.length === 0 ? this.demandOrSupply() : this.loadPart.checkedDemand();
    const members = [this, ...followers.map(({ controller }) => controller as OptimizedController)];
    const run = this.context.corrected ? runClosedDispatch : runDispatch;
    const { problem, dispatch, integerWindows } = run(
      this.method(demand, members),
      members.map((member) => member.storeRatings()),
    );
    const { offered, headroom, commands } = dispatch;
    const [own] = problem.stores;
    this.integerWindows.value = integerWindows;
    for (const [index, member] of members.entries())
      member.#starts[member.laterYear ? 'later' : 'first'] = problem.stores[index].ratings.initialSoc;
    this.loadPart.serve(offered, demand, problem.target);
    this.reportStore(own.ratings, own.log);
    this.totalHeadroom.value = headroom;
    this.leastReserveMargin.value = minOf(headroom);
    followers.forEach(({ command }, index) => (command.value = commands[index + 1]));
    reportUse(feeders, problem.sources, this.unused.value);
    if (problem.reserve?.some((required, t) => headroom[t] < required * (1 - 1e-6)))
      this.warn('the required_reserve is not held in every step. See least_reserve_margin.');
  }

  override findChecks(): OwnCheck[] {
    const { windowSteps, horizonSteps, ratingInputs } = this;
    const varies = (price: Profile): boolean => typeof price !== 'number' && minOf(price) < maxOf(price);
    const hasStake = this.team.participants.some((part) => part.prices?.().some(varies));
    if (!hasStake || this.config.n_horizon_window !== undefined || horizonSteps > windowSteps) return [];
    const [soc, floor] = [this.soc.value, ratingInputs.minSoc.value + 1e-3];
    const emptied = soc.filter(
      (share, t) => (t + 1) % windowSteps === 0 && t + 1 < soc.length && share <= floor,
    );
    if (emptied.length === 0 || maxOf(this.netOutput.value) <= 0) return [];
    const effect = `it looks no further than each window's end, and leaves the store empty at ${emptied.length} of them whatever the next prices`;
    return [habit(effect, 'n_horizon_window')];
  }

  private method(demand: Readonly<Float64Array>, members: readonly OptimizedController[]): DispatchMethod {
    const { config, team } = this;
    const problem = {
      commodity: this.commodity,
      stepHours: this.time.stepHours,
      windowSteps: this.windowSteps,
      horizonSteps: this.horizonSteps,
      supply: this.supply.value,
      sources: divideSupply(this.supply.value, team.feeders, config.cost_per_production),
      target: this.target(demand),
      reserve: this.reserve?.value,
      participants: team.participants,
    };
    return {
      solver: this.solver,
      weights: {
        metValue: config.commodity_met_value,
        reserveCost: config.reserve_shortfall_cost,
        timeWeight: config.time_weighting_factor,
      },
      timeLimit: config.solver_time_limit,
      pose: (ratings) => ({ ...problem, stores: members.map((member, i) => member.storeAt(ratings[i])) }),
    };
  }

  private storeAt(ratings: StoreRatings): DispatchedStore {
    const { cost_per_charge: chargeReward, cost_per_discharge: dischargeCost } = this.config;
    return { name: this.context.name, ratings, log: this.startStore(ratings), chargeReward, dischargeCost };
  }

  private follow(leader: string, leadsOthers: boolean): void {
    if (leadsOthers)
      this.reject(
        [],
        `is dispatched by '${leader}', so it cannot dispatch others. Give them to '${leader}'.`,
      );
    if (this.reserve) this.reject('required_reserve', `belongs to '${leader}', which dispatches this store.`);
    this.command = this.addSeriesInput(
      `${this.commodity}_command`,
      this.rateUnits,
      'Discharge less charge, as told',
    );
  }

  /** Repeats the run that the leading controller made of this store. */
  private obey(commands: Readonly<Float64Array>): void {
    const given = this.storeRatings();
    const initialSoc = this.#starts[this.laterYear ? 'later' : 'first'] ?? given.initialSoc;
    const { ratings, log } = this.storeAt({ ...given, initialSoc });
    for (const { name } of [this.supply, this.demand].filter(({ value }) => maxOf(value) > 0))
      this.raiseCheck(
        'key-ignored',
        `its own ${name} has no effect, since another controller dispatches it.`,
      );
    this.delivered.value = commands.map((command) => Math.max(0, log.step(command)));
    this.reportStore(ratings, log);
    this.totalHeadroom.value = log.headroom;
  }

  private addReserve(): ArrayInput | undefined {
    if (this.config.required_reserve === undefined) return undefined;
    const required = this.series('required_reserve', this.rateUnits);
    return this.addSeriesInput('required_reserve', this.rateUnits, 'The headroom to hold', required);
  }
}
