import { closeCycle, type StoreLog, type StoreRatings } from '#converters/storage/generic';
import { clamp } from '#core';
import type { Solver } from '../modelling/index.js';
import type { DispatchProblem } from './dispatch-problem.js';
import { greedyPlanner } from './greedy-planner.js';
import { RollingDispatch } from './rolling-dispatch.js';
import { SolverPlanner } from './solver-planner.js';
import { completeWeights, type GivenWeights } from './weights.js';

export interface DispatchMethod {
  /** Without one, the plan is greedy. */
  readonly solver: Solver | undefined;
  readonly weights: GivenWeights;
  /** In seconds, for one solve. */
  readonly timeLimit: number;
  /** The problem with its stores new, at these ratings. */
  pose(ratings: readonly StoreRatings[]): DispatchProblem;
}

export interface DispatchRun {
  readonly problem: DispatchProblem;
  readonly dispatch: RollingDispatch;
  readonly logs: readonly StoreLog[];
  readonly integerWindows: number;
}

/** The hours at the end of the period from which the stores' first charge is guessed. */
const RUN_UP_HOURS = 168;

/** Dispatches the period, or with `lastHours`, only the windows that hold those. */
export function runDispatch(
  method: DispatchMethod,
  ratings: readonly StoreRatings[],
  lastHours: number = Infinity,
): DispatchRun {
  const problem = method.pose(ratings);
  const { windowSteps, stepHours, target, stores } = problem;
  const from = Math.floor(Math.max(0, target.length - lastHours / stepHours) / windowSteps) * windowSteps;
  const logs = stores.map(({ log }) => log);
  if (!method.solver)
    return {
      problem,
      logs,
      dispatch: new RollingDispatch(problem, greedyPlanner(problem), from),
      integerWindows: 0,
    };
  const planner = new SolverPlanner(
    method.solver,
    problem,
    completeWeights(problem, method.weights),
    method.timeLimit,
  );
  try {
    const dispatch = new RollingDispatch(problem, (start) => planner.plan(start), from);
    return { problem, logs, dispatch, integerWindows: planner.integerWindows };
  } finally {
    planner.dispose();
  }
}

/**
 * Dispatches the period so that its stores end it as they began. It first runs only the last week, and takes
 * the charge at its end as a guess of the first charge. `closeCycle` then corrects the guess.
 */
export function runClosedDispatch(method: DispatchMethod, ratings: readonly StoreRatings[]): DispatchRun {
  const { logs, problem } = runDispatch(method, ratings, RUN_UP_HOURS);
  const guessed = ratings.map((store, i) => ({
    ...store,
    initialSoc: clamp(logs[i].store.soc, store.minSoc, store.maxSoc),
  }));
  return closeCycle(guessed, problem.stepHours, (stores) => runDispatch(method, stores))[0];
}
