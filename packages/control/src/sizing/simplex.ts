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
import type { Backend, ProgramArrays, ReducedProgram } from '../modelling/solving/index.js';
import { wholePoint, type Point, type Task } from './task.js';

/** Both methods have absolute tolerances, which suit right-hand sides up to about this. */
const GREATEST_SIDE = 2 ** 10;

/** A power of 2 by which to multiply the bounds, so that a plant of gigawatts, counted in kW, meets those tolerances. */
function scaleOf({ rowLower: { values: lower }, rowUpper: { values: upper } }: ProgramArrays): number {
  let most = GREATEST_SIDE;
  for (let row = 0; row < lower.length; row++)
    if (lower[row] === upper[row]) most = Math.max(most, Math.abs(lower[row]));
  return GREATEST_SIDE / 2 ** Math.ceil(Math.log2(most));
}

function optimumBy(backend: Backend, reduced: ReducedProgram): Point | undefined {
  const scale = scaleOf(reduced);
  const bounds = copyBounds(boundsOf(reduced));
  for (const values of Object.values(bounds)) scaleInto(values, values, scale);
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

export function solveInHighs(
  { solver: { highs } }: Task,
  reduced: ReducedProgram,
  deadline = Infinity,
): Point | 'no optimum' | 'out of time' {
  const backend = new HighsBackend(highs, reduced);
  try {
    if (deadline < Infinity)
      backend.setOptions({ time_limit: Math.max(0, deadline - performance.now()) / 1000 });
    const optimum = optimumBy(backend, reduced);
    if (optimum !== undefined) return optimum;
    const { timeLimit, infeasible, unbounded, unboundedOrInfeasible } = highs.constants.modelStatus;
    const status = backend.model.getModelStatus();
    if (status === timeLimit) return 'out of time';
    if (status === infeasible || status === unbounded || status === unboundedOrInfeasible)
      return 'no optimum';
    throw new EvaluationError(`HiGHS could not solve the plant: it ended with the status ${status}.`);
  } finally {
    backend.model.dispose();
  }
}
