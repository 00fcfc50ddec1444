import type { LinearPlant } from '#converters/assets';
import { EvaluationError, InputError } from '#core';
import { sumOf, type Solution, type Solver } from '../modelling/index.js';
import { checkPlant } from './check-plant.js';
import { infeasibilityOf } from './infeasible.js';
import { InfeasiblePlantError, plainWording, UnboundedPlantError, type Wording } from './no-optimum.js';
import { gapOf, type LeastCostPlan, type Progress } from './plan.js';
import {
  buildPlant,
  minimizeCost,
  taskOf,
  type Extension,
  type LumpSum,
  type Settings,
} from './plant-task.js';
import { readPlan, sizesAtMax } from './read-plan.js';
import { unboundedParts } from './unbounded.js';
import { searchSizes } from './branch-and-bound.js';
import { finished } from './run-search.js';
import { mustStop } from './task.js';

export interface LeastCostOptions {
  /** The greatest share by which the plan may cost more than the bound. Default: 0.0001, which is 0.01%. */
  readonly gap?: number;
  /** What the plant costs whatever is chosen. It is part of the cost, the bound and the gap. Default: 0. */
  readonly fixedCost?: number;
  /** Default: none. */
  readonly lumpSums?: readonly LumpSum[];
  /** In seconds. The search then ends with the first feasible plan that it has. Default: no limit. */
  readonly timeLimit?: number;
  /** Asked at each iteration. It ends the search as the time limit does. */
  readonly shouldStop?: () => boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** The caller's own rows and costs, such as a budget or a store's least duration. */
  readonly extend?: Extension;
  /** For the errors that say why a plant has no optimum. */
  readonly wording?: Partial<Wording>;
  /**
   * Skips the exact dispatch, for a caller that will simulate the sizes itself. The flows are then a blend of
   * all the cheapest ones, in which nothing is exactly zero. Default: false.
   */
  readonly sizesOnly?: boolean;
  /**
   * @internal For a caller that will simulate the sizes itself. A stop then gives the sizes that the search has
   * come to, which need not be feasible, and flows that mean nothing.
   */
  readonly stopsAtOnce?: boolean;
  /** @internal Is given the plan as a solution, for the duals of the caller's own rows. */
  readonly onSolution?: (solution: Solution) => void;
  /** `highs` solves the whole LP in HiGHS, and `interior` uses that method on small plants too. Default: `auto`. */
  readonly method?: Settings['method'];
}

const DEFAULT_GAP = 1e-4;
/** Rounding error keeps a smaller gap from being proven. */
const LEAST_GAP = 1e-9;

function settingsOf(solver: Solver, options: LeastCostOptions): Settings {
  const { gap = DEFAULT_GAP, timeLimit = Infinity, shouldStop = () => false, method = 'auto' } = options;
  if (!(gap >= 0 && gap < 1)) throw new InputError(`The gap is ${gap}, but must be from 0 to below 1.`);
  if (!(timeLimit >= 0))
    throw new InputError(`The time limit is ${timeLimit}, but must be 0 seconds or more.`);
  const deadline = performance.now() + 1000 * timeLimit;
  return { solver, gap: Math.max(gap, LEAST_GAP), method, deadline, interrupted: shouldStop };
}

/** `leastCost` as a search that yields its progress, for `finishedInTurns` or for a longer search. */
export function* searchLeastCost(
  solver: Solver,
  plant: LinearPlant,
  options: LeastCostOptions,
): Generator<Progress, LeastCostPlan> {
  const settings = settingsOf(solver, options);
  checkPlant(plant);
  const built = buildPlant(plant);
  const added = options.extend?.(built);
  minimizeCost(built, plant, sumOf([options.fixedCost ?? 0, added ?? 0]));
  const task = taskOf(built, settings, options.lumpSums);
  let examined = false;
  function* examine(): Generator<unknown, void> {
    if (examined || mustStop(task)) return;
    examined = true;
    const words = { ...plainWording(plant.stepHours), ...options.wording };
    const own = { ...settings, gap: DEFAULT_GAP, stopsAtOnce: true };
    const infeasibility = yield* infeasibilityOf(plant, own, options.extend);
    if (infeasibility) throw new InfeasiblePlantError(infeasibility, words);
    const limits = mustStop(task) ? [] : yield* unboundedParts({ ...task, ...own });
    if (limits.length > 0) throw new UnboundedPlantError(limits, words);
  }
  const { sizesOnly, stopsAtOnce } = options;
  const { plan, bound, margins } = yield* searchSizes({ ...task, sizesOnly, stopsAtOnce }, examine);
  if (plan === undefined) {
    if (bound === Infinity)
      for (const _ of examine()) yield { cost: Infinity, bound: -Infinity, gap: Infinity };
    if (bound < Infinity || mustStop(task))
      throw new EvaluationError('The search was stopped before it had a feasible plan. Allow more time.');
    throw new InputError(
      'The plant has no least cost: its limits contradict each other, such as a must-run above what is available.',
    );
  }
  const gap = gapOf(plan.cost, bound);
  const atMax = sizesAtMax(task, plan.values, margins ?? plan.margins);
  const status = gap <= settings.gap ? 'optimal' : 'stopped';
  return { status, cost: plan.cost, bound, gap, atMax, ...readPlan(task, plant, plan, options.onSolution) };
}

/**
 * The cheapest sizes and dispatch of a plant over its whole period, with foresight, and a proven bound on
 * how much cheaper any other could be. Sizes that are numbers stay as they are.
 * @throws An `InputError` that says why, if the plant is infeasible or its cost has no floor.
 *
 * @example
 * ```ts
 * const bus = 'electricity';
 * const size = { cost: 10, max: 20 };
 * const assets: LinearAsset[] = [
 *   { kind: 'load', name: 'town', bus, demand: 3 },
 *   { kind: 'source', name: 'pv', bus, size, profile: Float64Array.of(1, 0.5, 0) },
 *   { kind: 'supply', name: 'grid', bus, importLimit: 5, buyPrice: 8 },
 * ];
 * const plan = leastCost(await loadSolver(), { steps: 3, stepHours: 1, assets });
 * console.log(plan.sizes.get(size), plan.cost); // 3 kW, and 66 USD
 * ```
 */
export function leastCost(solver: Solver, plant: LinearPlant, options: LeastCostOptions = {}): LeastCostPlan {
  return finished(searchLeastCost(solver, plant, options), options.onProgress);
}
