import { clamp } from '#core';
import { ReserveBlock, type StorageBlock } from '../blocks/index.js';
import {
  LinearModel,
  type Data,
  type Expression,
  type Parameter,
  type Solution,
  type Variable,
} from '../modelling/index.js';
import { PlantProgram, type ProgramStore } from '../program/index.js';
import type { DispatchedStore, DispatchProblem, WindowPlan } from './dispatch-problem.js';
import type { DispatchedBlock, DispatchWindow, Profile } from './participant.js';
import type { OpenSide } from './trade-sides.js';
import { storeWeights, type Weights } from './weights.js';

/** Far into a long window, a smaller weight would hide the tie-breaks below the solver's tolerance. */
const LEAST_WEIGHT = 1e-3;

/** The time that binaries take grows steeply with the steps. */
const MOST_INTEGER_STEPS = 200;

/** The LP of every technology over one horizon, on one bus with the demand. */
export class WindowModel implements DispatchWindow {
  readonly model: LinearModel;
  readonly windowSteps: number;
  readonly tieBreak: number;
  private readonly preparations: ((start: number) => void)[] = [];
  /** Whether it has too many steps for binaries. */
  readonly isLong: boolean;
  /** In a long window: each store's costs of charging and of discharging. */
  private readonly storeCosts: (readonly [Parameter, Parameter])[] = [];
  private readonly prohibitive: number;
  private readonly stores: readonly StorageBlock[];
  private readonly others: readonly DispatchedBlock[];
  private readonly flows: readonly Expression[][];

  constructor(
    problem: DispatchProblem,
    weights: Weights,
    steps: number,
    readonly exclusive: boolean,
  ) {
    const { commodity: bus, stepHours, supply, target, reserve } = problem;
    const model = (this.model = new LinearModel({ steps, stepLength: stepHours }));
    this.windowSteps = Math.min(problem.windowSteps, steps);
    this.tieBreak = weights.tieBreak;
    this.isLong = steps > MOST_INTEGER_STEPS;
    this.prohibitive = 2 * Math.max(weights.metValue, 1e6 * weights.tieBreak);
    // A supply below zero, such as a plant's own use at night, is more load.
    const demand = this.follow(target.map((rate, t) => rate - Math.min(0, supply[t])));
    const program = new PlantProgram(model);
    program.add({ kind: 'load', name: '(demand)', bus, demand, unmetCost: weights.metValue });
    for (const { name, available, cost } of problem.sources) {
      const [profile, variableCost] = [available, cost].map(this.follow);
      program.add({ kind: 'source', name, bus, size: 1, profile, variableCost });
    }
    this.stores = problem.stores.map((store) => program.add(this.assetOf(store, bus)));
    this.others = problem.participants.map((participant) => participant.addBlock(this));
    for (const { port } of this.others) program.join(port, bus);
    if (reserve) {
      const providers = [
        ...this.stores,
        ...this.others.flatMap(({ headroom }) => (headroom ? [{ headroom }] : [])),
      ];
      new ReserveBlock(model, '(reserve)', {
        providers,
        required: this.follow(reserve),
        shortfallCost: weights.reserveCost,
      });
    }
    // Scaled so that the smallest cost stands well clear of the solver's tolerance.
    const scale = 0.01 / (this.tieBreak * stepHours);
    const weightAt = (step: number): number =>
      Math.max(LEAST_WEIGHT, weights.timeWeight ** (step * stepHours));
    model.minimize(program.cost((step) => scale * weightAt(step)));
    this.flows = this.others.map(({ port }) => Array.from({ length: steps }, (_, step) => port.flow(step)));
  }

  readonly follow = (profile: Profile): Data => {
    if (typeof profile === 'number') return profile;
    const parameter = this.model.addParameter(`(series ${this.preparations.length})`);
    this.beforeSolve((start) => parameter.set(profile, start));
    return parameter;
  };

  readonly beforeSolve = (prepare: (start: number) => void): void => {
    this.preparations.push(prepare);
  };

  moveTo(start: number): void {
    for (const prepare of this.preparations) prepare(start);
  }

  openSides(): OpenSide[] {
    return this.others.flatMap((block) => block.openSides?.() ?? []);
  }

  /** Whether anything charges and discharges, or runs two opposed flows, in one step. */
  runsBothWays(solution: Solution): boolean {
    const overlap = ([a, b]: readonly [Variable, Variable]): boolean => {
      const second = solution.values(b);
      return solution.values(a).some((rate, step) => Math.min(rate, second[step]) > 1e-6);
    };
    return (
      this.stores.some(({ charge, discharge }) => overlap([charge, discharge])) ||
      this.others.some(({ opposed }) => opposed && overlap(opposed))
    );
  }

  /**
   * Stands in for binaries in a long window. Where a store both charges and discharges in a step, the lesser
   * flow gets a prohibitive cost for the next solve. Returns whether there was such a step.
   * @param everywhere Does so in every step, and not only in those.
   */
  keepOneWay(solution: Solution, everywhere: boolean): boolean {
    const overlaps = this.stores.map(({ charge, discharge }, store) => {
      const [taken, given] = [solution.values(charge), solution.values(discharge)];
      const steps = [...taken.keys()].filter((step) => Math.min(taken[step], given[step]) > 1e-6);
      for (const step of everywhere ? taken.keys() : steps)
        this.storeCosts[store][taken[step] > given[step] ? 1 : 0].values[step] = this.prohibitive;
      return steps.length > 0;
    });
    return overlaps.includes(true);
  }

  planOf(solution: Solution): WindowPlan {
    const schedules = this.others
      .flatMap((block) => block.schedules ?? [])
      .map(([output, variable]) => ({ to: output.value, from: solution.values(variable) }));
    return {
      commands: this.stores.map(({ charge, discharge }) => {
        const charged = solution.values(charge);
        return solution.values(discharge).map((rate, step) => rate - charged[step]);
      }),
      commit: (step, t) => {
        for (const { to, from } of schedules) to[t] = from[step];
        return this.flows.reduce((total, flow) => total + solution.value(flow[step]), 0);
      },
      headroom: (participant, step) => {
        const planned = this.others[participant].headroom?.(step);
        return planned ? solution.value(planned) : 0;
      },
    };
  }

  private assetOf(store: DispatchedStore, bus: string): ProgramStore {
    const { name, ratings, log } = store;
    const { reward, cost } = storeWeights(store, this.tieBreak);
    const initialSoc = this.model.addParameter(`${name}.initial_soc`, { length: 1 });
    this.beforeSolve(() => initialSoc.set(clamp(log.store.soc, ratings.minSoc, ratings.maxSoc)));
    let costs: { chargeCost: Data; dischargeCost: Data } = { chargeCost: -reward, dischargeCost: cost };
    if (this.isLong) {
      const [chargeCost, dischargeCost] = ['charge', 'discharge'].map((way) =>
        this.model.addParameter(`${name}.${way}_cost`),
      );
      this.beforeSolve(() => [chargeCost.set(-reward), dischargeCost.set(cost)]);
      this.storeCosts.push([chargeCost, dischargeCost]);
      costs = { chargeCost, dischargeCost };
    }
    return { ...ratings, ...costs, kind: 'store', name, bus, initialSoc, exclusive: this.exclusive };
  }
}
