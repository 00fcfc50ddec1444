import { sum } from '#core';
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

type LumpSum = Task['lumpSums'][number];

/** A part of the range of sizes that is still to be searched, and a bound on the cost in it. */
interface Part {
  readonly sizes: ReadonlyMap<number, readonly [lower: number, upper: number]>;
  /** The sums that all its plans pay. */
  readonly paid: readonly LumpSum[];
  readonly bound: number;
}

const costOf = (sums: readonly LumpSum[]): number => sum(sums.map(({ cost }) => cost));

function boundsOf({ program }: Task, { sizes }: Part): ColumnBounds {
  const [lower, upper] = [program.columnLower.values.slice(), program.columnUpper.values.slice()];
  for (const [column, [least, most]] of sizes) {
    lower[column] = Math.max(lower[column], least);
    upper[column] = Math.min(upper[column], most);
  }
  return { lower, upper };
}

/** Splits a part at the fractional size whose units cost most. The part that is returned last is searched first. */
function splitByUnits(task: Task, part: Part, point: Point): Part[] {
  const costs = task.program.objectives[0].costs.values;
  const loose = fractionalSizes(task, point);
  const [column] = (loose.length > 0 ? loose : fractionalSizes(task, point, 1e-9)).sort(
    (a, b) => costs[b] - costs[a],
  );
  const [lower, upper] = part.sizes.get(column) ?? [0, Infinity];
  const below = Math.floor(point.values[column]);
  // More units first: they are nearly always feasible, and so give a plan to measure the others by.
  const ranges = [[lower, below] as const, [below + 1, upper] as const];
  return ranges.map((range) => ({ ...part, sizes: new Map([...part.sizes, [column, range]]) }));
}

/** The plans that avoid one of some sums: those without the first asset, those with it and without the second, and so on. */
function splitBySums(part: Part, owed: readonly LumpSum[]): Part[] {
  return owed.map(({ columns }, i) => ({
    sizes: new Map([...part.sizes, ...columns.map((column) => [column, [0, 0]] as const)]),
    paid: [...part.paid, ...owed.slice(0, i)],
    bound: part.bound + costOf(owed.slice(0, i)),
  }));
}

/**
 * Branch and bound over what an LP cannot say. If it wants 5.4 turbines, it is solved again with at least 6
 * and with at most 5. If it builds an asset that has a lump sum, it is solved again without that asset.
 * A part whose bound is within the gap of the best plan is dropped. For most plants this is one solve.
 * @param onTrouble Called if the quick methods fail on the whole range. The search may pause between its steps.
 */
export function* searchSizes(
  task: Task,
  onTrouble: () => Iterable<unknown> = () => [],
): Generator<Progress, Found> {
  const open: Part[] = [{ sizes: new Map(), paid: [], bound: -Infinity }];
  let best: Point | undefined;
  let margins: Float64Array | undefined;
  /** The least bound of the parts that are done with. */
  let closed = Infinity;
  const boundWith = (bound: number): number => Math.min(bound, closed, ...open.map((part) => part.bound));

  function* solve(part: Part): Generator<Progress, Relaxed> {
    const paid = costOf(part.paid);
    const cutoff = best ? best.cost - 0.999 * task.gap * Math.max(1, Math.abs(best.cost)) : Infinity;
    if (part.bound >= cutoff) return { bound: -Infinity };
    const isWholeRange = part.sizes.size === 0;
    const steps = relax(task, {
      bounds: boundsOf(task, part),
      cutoff: cutoff - paid,
      onTrouble: () => (isWholeRange ? onTrouble() : []),
    });
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      const [cost, bound] = [
        best?.cost ?? step.value[0],
        boundWith(Math.max(part.bound, step.value[1] + paid)),
      ];
      yield { cost, bound, gap: gapOf(cost, bound) };
    }
  }

  while (open.length > 0 && !(best && mustStop(task))) {
    const given = open.pop()!;
    const { plan, fractional, bound } = yield* solve(given);
    const part = { ...given, bound: Math.max(given.bound, bound + costOf(given.paid)) };
    margins ??= (plan ?? fractional)?.margins;
    if (fractional) {
      open.push(...splitByUnits(task, part, fractional));
      continue;
    }
    const due = task.lumpSums.filter(
      ({ columns }) => plan && columns.some((column) => plan.values[column] > 0),
    );
    const owed = due.filter((lump) => !part.paid.includes(lump));
    const cost = (plan?.cost ?? Infinity) + costOf(due);
    if (plan && cost < (best?.cost ?? Infinity)) best = { ...plan, cost };
    closed = Math.min(closed, part.bound + costOf(owed));
    open.push(...splitBySums(part, owed));
  }
  return { plan: best, margins, bound: boundWith(best?.cost ?? Infinity) };
}
