import { linksOf } from '../modelling/interior/index.js';
import { reduceProgram, type ColumnBounds, type ReducedProgram } from '../modelling/solving/index.js';
import { dispatchAt, sizesAt, WHOLE, type Estimate } from './fixed-dispatch.js';
import { InteriorSearch } from './interior-search.js';
import { gapOf } from './plan.js';
import { solveInHighs, solveInSlices, solveNetwork } from './simplex.js';
import { mustStop, type Point, type Task } from './task.js';

/** What is known of the least cost within some bounds on the sizes, if units need not be whole. */
export interface Relaxed {
  /** Infinity if nothing within them is feasible. */
  readonly bound: number;
  /** A feasible plan, in whole units. */
  readonly plan?: Point;
  /** The optimum, if it is not in whole units. */
  readonly fractional?: Point;
}

export interface Branch {
  readonly bounds: ColumnBounds;
  /** A bound above this is enough, since there is a plan as good already. */
  readonly cutoff: number;
  /** Called before the slow way is taken. It may throw an error that says why there is no optimum. */
  onTrouble(): Iterable<unknown>;
}

/** Yields an estimate of the cost, and a bound. */
export type Relaxing<T = Relaxed> = Generator<readonly [cost: number, bound: number], T>;

/** HiGHS solves a program with fewer columns than this in a few hundredths of a second. */
const SMALL = 1500;
/** Once the gap is closed, no more than so many iterations go to making the sizes more exact. */
const MOST_FOR_DIGITS = 15;
/**
 * After a request to stop, a dispatch is tried until one is feasible. An infeasible one costs as much as many
 * iterations, so the wait between tries begins at this many and doubles.
 */
const FIRST_WAIT = 4;

export function fractionalSizes({ program, sizes }: Task, { values }: Point, within = WHOLE): number[] {
  return sizes.filter(
    (column) =>
      program.integrality?.[column] === 1 && Math.abs(values[column] - Math.round(values[column])) > within,
  );
}

/** Nothing, if the method fails. */
function* relaxFromInside(
  task: Task,
  reduced: ReducedProgram,
  { bounds, cutoff }: Branch,
): Relaxing<Relaxed | undefined> {
  const search = InteriorSearch.of(task, reduced);
  if (search === undefined) return undefined;
  const closes = (cost: number): boolean => gapOf(cost, search.bound) <= task.gap;
  const finish = (point: Estimate): Relaxed | undefined => {
    if (fractionalSizes(task, point).length > 0) return { bound: search.bound, fractional: point };
    const plan = task.sizesOnly ? sizesAt(task, bounds, point) : dispatchAt(task, bounds, point, closes);
    return plan && { bound: search.bound, plan };
  };
  // Near the optimum the cost is flat, so sizes are only about as exact as the root of the gap.
  // The last digits are usually cheap: each iteration then gains one or two.
  let aim = Math.min(task.gap / 2, 10 * task.gap ** 2);
  let spare = MOST_FOR_DIGITS;
  let best: { point: Estimate; error: number } | undefined;
  let [nextTry, wait] = [0, FIRST_WAIT];
  while (!search.stalled) {
    search.iterate(Math.max(aim, task.gap));
    yield [search.cost, search.bound];
    if (search.bound >= cutoff) return { bound: search.bound };
    const { error } = search;
    if (error <= (best?.error ?? task.gap)) best = { point: search.point(), error };
    if (best) spare--;
    if (best && (error <= aim || spare < 0)) {
      const relaxed = finish(best.point);
      if (relaxed) return relaxed;
      [aim, best, spare] = [error / 100, undefined, Infinity];
    } else if (mustStop(task)) {
      if (cutoff < Infinity) return { bound: search.bound };
      if (task.stopsAtOnce) return { bound: search.bound, plan: sizesAt(task, bounds, search.point()) };
      if (search.iterations < nextTry) continue;
      [nextTry, wait] = [search.iterations + wait, 2 * wait];
      const plan = dispatchAt(task, bounds, search.point(), () => true);
      if (plan) return { bound: search.bound, plan };
    }
  }
  return best && finish(best.point);
}

/** Solves a task's LP within some bounds, by the quickest method that can prove its answer. */
export function* relax(task: Task, branch: Branch): Relaxing {
  const reduced = reduceProgram(task.program, branch.bounds);
  if (reduced === undefined) return { bound: Infinity };
  const isSmall = task.method === 'auto' && reduced.columnCount < SMALL;
  let found = task.method === 'highs' && reduced.columnCount > 0 ? 'no network' : solveNetwork(reduced);
  if (found === 'no network' && task.method !== 'highs' && !isSmall && linksOf(reduced).length > 0) {
    const relaxed = yield* relaxFromInside(task, reduced, branch);
    if (relaxed) return relaxed;
    found = 'failed';
  }
  if (found === 'failed' && !isSmall) for (const _ of branch.onTrouble()) yield [Infinity, -Infinity];
  let point: Point | string = found;
  if (typeof found === 'string')
    point = reduced.columnCount < SMALL ? solveInHighs(task, reduced) : yield* solveInSlices(task, reduced);
  if (typeof point === 'string') return { bound: point === 'stopped' ? -Infinity : Infinity };
  const isWhole = fractionalSizes(task, point, 1e-9).length === 0;
  return { bound: point.cost, ...(isWhole ? { plan: point } : { fractional: point }) };
}
