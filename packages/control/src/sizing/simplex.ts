// The two simplex methods. They give a corner of the LP, so a flow that is not wanted is exactly zero.
import { dot, EvaluationError, scaleInto } from '#core';
import {
  boundsOf,
  copyBounds,
  graphOf,
  HighsBackend,
  minimizeInTurn,
  NetworkBackend,
} from '../modelling/solving/index.js';
import type { Bounds } from '../modelling/bounds.js';
import type { Backend, ProgramArrays, ReducedProgram } from '../modelling/solving/index.js';
import { mustStop, wholePoint, type Point, type Task } from './task.js';

/** Both methods have absolute tolerances, which suit right-hand sides up to about this. */
const GREATEST_SIDE = 2 ** 10;

/**
 * The iterations that HiGHS makes before it lets a signal be heard. They take about a second on an hourly year. Each
 * slice has a cost of its own, and slices of a given time would make the answer depend on the machine.
 */
const SLICE = 2500;

/** A power of 2 by which to multiply the bounds, so that a plant of gigawatts, counted in kW, meets those tolerances. */
function scaleOf({ rowLower: { values: lower }, rowUpper: { values: upper } }: ProgramArrays): number {
  let most = GREATEST_SIDE;
  for (let row = 0; row < lower.length; row++)
    if (lower[row] === upper[row]) most = Math.max(most, Math.abs(lower[row]));
  return GREATEST_SIDE / 2 ** Math.ceil(Math.log2(most));
}

function scaledBounds(reduced: ReducedProgram): Bounds {
  const [bounds, scale] = [copyBounds(boundsOf(reduced)), scaleOf(reduced)];
  for (const values of Object.values(bounds)) scaleInto(values, values, scale);
  return bounds;
}

function optimumBy(backend: Backend, reduced: ReducedProgram): Point | undefined {
  const [bounds, scale] = [scaledBounds(reduced), scaleOf(reduced)];
  const optimum = minimizeInTurn(backend, reduced, Infinity, bounds);
  if (optimum === undefined) return undefined;
  const costs = reduced.objectives[0].costs.values;
  const { colValue: values, colDual: margins, rowDual: rowDuals } = optimum;
  scaleInto(values, values, 1 / scale);
  return wholePoint(reduced, { cost: dot(values, costs) + costs[values.length], values, margins, rowDuals });
}

/** `failed` nearly always means that it is infeasible or unbounded, but does not prove it. */
export function solveNetwork(reduced: ReducedProgram): Point | 'failed' | 'no network' {
  const graph = graphOf(reduced);
  return graph ? (optimumBy(new NetworkBackend(reduced, graph), reduced) ?? 'failed') : 'no network';
}

function optimumInHighs(
  { solver }: Task,
  backend: HighsBackend,
  reduced: ReducedProgram,
): Point | 'no optimum' {
  const optimum = optimumBy(backend, reduced);
  if (optimum !== undefined) return optimum;
  const { infeasible, unbounded, unboundedOrInfeasible } = solver.highs.constants.modelStatus;
  const status = backend.model.getModelStatus();
  if (status === infeasible || status === unbounded || status === unboundedOrInfeasible) return 'no optimum';
  throw new EvaluationError(`HiGHS could not solve the plant: it ended with the status ${status}.`);
}

export function solveInHighs(task: Task, reduced: ReducedProgram): Point | 'no optimum' {
  const backend = new HighsBackend(task.solver.highs, reduced);
  try {
    return optimumInHighs(task, backend, reduced);
  } finally {
    backend.model.dispose();
  }
}

/**
 * The same in slices, each from the basis of the last, so that a stop is heard. Between them it yields an
 * unknown cost and bound, since the simplex method has neither until it ends.
 */
export function* solveInSlices(
  task: Task,
  reduced: ReducedProgram,
): Generator<readonly [cost: number, bound: number], Point | 'no optimum' | 'stopped'> {
  const { highs } = task.solver;
  const backend = new HighsBackend(highs, reduced);
  const bounds = scaledBounds(reduced);
  try {
    // HiGHS keeps no basis of a presolved program that it has not finished.
    backend.setOptions({ presolve: 'off', simplex_iteration_limit: SLICE });
    for (;;) {
      backend.minimize(reduced.objectives[0].costs.values, bounds);
      if (backend.model.getModelStatus() !== highs.constants.modelStatus.iterationLimit) break;
      yield [Infinity, -Infinity];
      if (mustStop(task)) return 'stopped';
    }
    backend.setOptions({ simplex_iteration_limit: 2 ** 31 - 1 });
    return optimumInHighs(task, backend, reduced);
  } finally {
    backend.model.dispose();
  }
}
