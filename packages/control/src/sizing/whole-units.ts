import type { ColumnBounds } from '../modelling/solving/index.js';
import { gapOf, type Progress } from './plan.js';
import { fractionalSizes, relax, type Relaxed } from './relaxation.js';
import { mustStop, type Point, type Task } from './task.js';

export interface Found {
  /** Nothing if there is no optimum, or if time ran out first. */
  readonly plan?: Point;
  /** Infinity if there is no optimum. */
  readonly bound: number;
  /** What more of each column would cost, with no unit held whole. */
  readonly margins?: Float64Array;
}

/** A part of the range of sizes that is still to be searched, and a bound on the cost in it. */
interface Part {
  readonly sizes: ReadonlyMap<number, readonly [lower: number, upper: number]>;
  readonly bound: number;
}

function boundsOf({ program }: Task, { sizes }: Part): ColumnBounds {
  const [lower, upper] = [program.columnLower.values.slice(), program.columnUpper.values.slice()];
  for (const [column, range] of sizes) [lower[column], upper[column]] = range;
  return { lower, upper };
}

/** Splits a part at the fractional size whose units cost most. The part that is returned last is searched first. */
function split(task: Task, part: Part, { lower, upper }: ColumnBounds, point: Point, bound: number): Part[] {
  const costs = task.program.objectives[0].costs.values;
  const loose = fractionalSizes(task, point);
  const [column] = (loose.length > 0 ? loose : fractionalSizes(task, point, 1e-9)).sort(
    (a, b) => costs[b] - costs[a],
  );
  const below = Math.floor(point.values[column]);
  // More units first: they are nearly always feasible, and so give a plan to measure the others by.
  const ranges = [[lower[column], below] as const, [below + 1, upper[column]] as const];
  return ranges.map((range) => ({ sizes: new Map([...part.sizes, [column, range]]), bound }));
}

/**
 * Branch and bound over the sizes that come in whole units. If the LP wants 5.4 turbines, it is solved again
 * with at least 6 and with at most 5, and so on. A part whose bound is within the gap of the best plan is
 * dropped. With no such sizes this is one solve.
 * @param onTrouble Called if the quick methods fail on the whole range.
 */
export function* searchSizes(task: Task, onTrouble: () => void): Generator<Progress, Found> {
  const open: Part[] = [{ sizes: new Map(), bound: -Infinity }];
  let plan: Point | undefined;
  let margins: Float64Array | undefined;
  /** The least bound of the parts that are done with. */
  let closed = Infinity;
  const boundWith = (bound: number): number => Math.min(bound, closed, ...open.map((part) => part.bound));
  while (open.length > 0 && !(plan && mustStop(task))) {
    const part = open.pop()!;
    const cutoff = plan ? plan.cost - 0.999 * task.gap * Math.max(1, Math.abs(plan.cost)) : Infinity;
    let relaxed: Relaxed = { bound: part.bound };
    const bounds = boundsOf(task, part);
    if (part.bound < cutoff) {
      const steps = relax(task, { bounds, cutoff, onTrouble: part.sizes.size === 0 ? onTrouble : () => {} });
      let step = steps.next();
      for (; !step.done; step = steps.next()) {
        const [cost, bound] = [plan?.cost ?? step.value[0], boundWith(Math.max(part.bound, step.value[1]))];
        yield { cost, bound, gap: gapOf(cost, bound) };
      }
      relaxed = step.value;
    }
    const bound = Math.max(part.bound, relaxed.bound);
    margins ??= (relaxed.plan ?? relaxed.fractional)?.margins;
    if (relaxed.plan && relaxed.plan.cost < (plan?.cost ?? Infinity)) plan = relaxed.plan;
    if (relaxed.fractional) open.push(...split(task, part, bounds, relaxed.fractional, bound));
    else closed = Math.min(closed, bound);
  }
  return { plan, margins, bound: boundWith(plan?.cost ?? Infinity) };
}

/** Runs a search to its end. */
export function finished<T>(search: Generator<Progress, T>, onProgress?: (progress: Progress) => void): T {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
