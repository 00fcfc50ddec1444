import type { AssetDeclaration, PlantLinks } from '#converters';
import type { StoreRatings } from '#converters/storage/generic';
import { maxOf, minOf, type ArrayInput, type ArrayOutput } from '#core';
import { feeds } from '../controllers/feeds.js';
import { StorageController } from '../controllers/storage-controller.js';
import { ratingsOf } from '../controllers/store-ratings.js';
import { loadSolver, type Solver } from '../modelling/index.js';
import type { DispatchedStore, DispatchProblem } from './dispatch-problem.js';
import { greedyPlanner } from './greedy-planner.js';
import { optimizedSchema } from './optimized-schema.js';
import { RollingDispatch } from './rolling-dispatch.js';
import { SolverPlanner } from './solver-planner.js';
import { divideSupply, reportUse } from './sources.js';
import { Team } from './team.js';
import { completeWeights } from './weights.js';

/** Dispatches a store, with any other stores, generators and grids, over rolling windows. */
export class OptimizedController extends StorageController<typeof optimizedSchema> {
  static override readonly schema = optimizedSchema;

  readonly horizonSteps: number = this.config.n_horizon_window ?? this.windowSteps;
  readonly reserve: ArrayInput | undefined = this.addReserve();
  readonly totalHeadroom: ArrayOutput = this.addFlow(
    'dispatch_headroom',
    'The headroom of all that it dispatches',
  );
  readonly integerWindows = this.addOutput('integer_windows', {
    units: 'unitless',
    description: 'The number of windows that needed binaries',
  });
  private team: Pick<Team, 'participants' | 'followers' | 'feeders'> = {
    participants: [],
    followers: [],
    feeders: [],
  };
  /** When another controller dispatches this store: what that one tells it. */
  private command: ArrayInput | undefined;
  private solver: Solver | undefined;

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

  override assets(): readonly AssetDeclaration[] {
    return super.assets().filter(({ kind }) => !(this.command && kind === 'load'));
  }

  compute(): void {
    const own = this.storeAt(ratingsOf(this.ratingInputs));
    if (this.command) return this.obey(own, this.command.value);
    const { participants, followers, feeders } = this.team;
    if (participants.length === 0) this.warnIfUnsupplied();
    // With a grid to trade with, no demand is needed.
    const demand = participants.length === 0 ? this.demandOrSupply() : this.loadPart.checkedDemand();
    const problem: DispatchProblem = {
      commodity: this.commodity,
      stepHours: this.time.stepHours,
      windowSteps: this.windowSteps,
      horizonSteps: this.horizonSteps,
      supply: this.supply.value,
      sources: divideSupply(this.supply.value, feeders, this.config.cost_per_production),
      target: this.target(demand),
      reserve: this.reserve?.value,
      stores: [
        own,
        ...followers.map((store) =>
          (store.controller as OptimizedController).storeAt(ratingsOf(store.ratingInputs)),
        ),
      ],
      participants,
    };
    const { offered, headroom, commands } = this.dispatch(problem);
    this.loadPart.serve(offered, demand, problem.target);
    this.reportStore(own.ratings, own.log);
    this.totalHeadroom.value = headroom;
    this.leastReserveMargin.value = minOf(headroom);
    followers.forEach(({ command }, index) => (command.value = commands[index + 1]));
    reportUse(feeders, problem.sources, this.unused.value);
    if (problem.reserve?.some((required, t) => headroom[t] < required * (1 - 1e-6)))
      this.warn('the required_reserve is not held in every step. See least_reserve_margin.');
  }

  private dispatch(problem: DispatchProblem): RollingDispatch {
    if (!this.solver) return new RollingDispatch(problem, greedyPlanner(problem));
    const weights = completeWeights(problem, {
      metValue: this.config.commodity_met_value,
      reserveCost: this.config.reserve_shortfall_cost,
      timeWeight: this.config.time_weighting_factor,
    });
    const planner = new SolverPlanner(this.solver, problem, weights, this.config.solver_time_limit);
    try {
      const result = new RollingDispatch(problem, (start) => planner.plan(start));
      this.integerWindows.value = planner.integerWindows;
      return result;
    } finally {
      planner.dispose();
    }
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
  private obey({ ratings, log }: DispatchedStore, commands: Readonly<Float64Array>): void {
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
