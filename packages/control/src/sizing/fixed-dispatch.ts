import { clamp } from '#core';
import { reduceProgram, type ColumnBounds } from '../modelling/solving/index.js';
import { spareOf, withoutLooseRows } from './loose-rows.js';
import { solveInHighs, solveNetwork } from './simplex.js';
import { mendSizeRows } from './size-rows.js';
import type { Point, Task } from './task.js';

/** A size that is this near a bound, as a share of the plant's cost, is taken to be at it. */
const NEGLIGIBLE_COST = 2e-6;
/**
 * At the optimal sizes, some hour is served with nothing to spare, so a rounding error in a size can leave it short.
 * Each try therefore enlarges the sizes by the share `headroom`, until one is feasible. A `lean` try leaves out the
 * flows that are idle, and is much quicker.
 */
const TRIES = [
  { headroom: 1e-7, lean: true },
  { headroom: 3e-6, lean: true },
  { headroom: 3e-5, lean: false },
  { headroom: 0, lean: false },
];
/** A number of units that is this near a whole one is whole. */
export const WHOLE = 1e-4;

/** An interior point, and what it tells of the optimum's shape. */
export interface Estimate extends Point {
  /** The columns that tie the steps together. */
  readonly links: readonly number[];
  /** The columns that are as good as zero. An interior point has a share of every optimum, so none uses them. */
  readonly idle: readonly number[];
}

function dispatch(
  task: Task,
  bounds: ColumnBounds,
  fixed: ReadonlyMap<number, number>,
  idle: readonly number[],
): Point | undefined {
  const [lower, upper] = [bounds.lower.slice(), bounds.upper.slice()];
  for (const column of idle) if (lower[column] === 0) upper[column] = 0;
  for (const [column, value] of fixed)
    lower[column] = upper[column] = clamp(value, bounds.lower[column], bounds.upper[column]);
  const reduced = reduceProgram(task.program, { lower, upper });
  if (reduced === undefined) return undefined;
  const quick = solveNetwork(reduced);
  const found = quick === 'no network' ? solveInHighs(task, reduced) : quick;
  return typeof found === 'string' ? undefined : found;
}

/**
 * The sizes whose values are settled. Whole units are rounded up. An interior point leaves a trace of each
 * size that is not worth building, and stays a hair below a `max`: those go to their bounds.
 */
function settledSizes(
  task: Task,
  bounds: ColumnBounds,
  { cost, values }: Point,
  snap: boolean,
): Map<number, number> {
  const costs = task.program.objectives[0].costs.values;
  const settled = new Map<number, number>();
  for (const column of task.sizes) {
    const isNear = (bound: number): boolean =>
      snap &&
      costs[column] !== 0 &&
      Math.abs((values[column] - bound) * costs[column]) <= NEGLIGIBLE_COST * Math.max(1, Math.abs(cost));
    const isWhole = task.program.integrality?.[column] === 1;
    const value = isWhole
      ? Math.ceil(values[column] - WHOLE)
      : [bounds.lower[column], bounds.upper[column]].find(isNear);
    if (value !== undefined) settled.set(column, value);
  }
  return settled;
}

/** The sizes and peaks of an interior point, made tidy and larger by a share. */
function fixedValues(
  task: Task,
  bounds: ColumnBounds,
  point: Estimate,
  headroom: number,
): Map<number, number> {
  const fixed = settledSizes(task, bounds, point, headroom > 0);
  const settled = new Set(fixed.keys());
  for (const column of [...task.sizes, ...point.links])
    if (!fixed.has(column)) fixed.set(column, point.values[column] * (1 + headroom));
  mendSizeRows(task, bounds, fixed, settled);
  return fixed;
}

/** A converged interior point with tidy sizes, and its own flows. */
export function sizesAt(task: Task, bounds: ColumnBounds, point: Estimate): Point {
  const values = point.values.slice();
  for (const [column, value] of fixedValues(task, bounds, point, TRIES[1].headroom))
    values[column] = clamp(value, bounds.lower[column], bounds.upper[column]);
  return { ...point, values };
}

/**
 * The cheapest dispatch at the sizes and peaks of an interior point. Once they are fixed the rest is nearly
 * always a network. Nothing, if they cannot serve the loads.
 * @param isGood Whether a dispatch is cheap enough.
 */
export function dispatchAt(
  task: Task,
  bounds: ColumnBounds,
  point: Estimate,
  isGood: (cost: number) => boolean,
): Point | undefined {
  const loose = withoutLooseRows(task, point.values);
  for (const { headroom, lean } of TRIES) {
    if (headroom > task.gap / 2) continue;
    const fixed = fixedValues(task, bounds, point, headroom);
    const idle = lean ? point.idle : [];
    let found = dispatch({ ...task, program: loose.program }, bounds, fixed, idle);
    if (loose.rows.some((row) => found && spareOf(task.program, row, found.values) < 0))
      found = dispatch(task, bounds, fixed, idle);
    // The duals of the fixed dispatch know nothing of the sizes and peaks.
    if (found && isGood(found.cost)) return { ...point, cost: found.cost, values: found.values };
  }
  return undefined;
}
