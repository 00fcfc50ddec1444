// The two simplex methods. They give a corner of the LP, so a flow that is not wanted is exactly zero.
import { dot, EvaluationError } from '#core';
import { graphOf, HighsBackend, minimizeInTurn, NetworkBackend } from '../modelling/solving/index.js';
import type { Backend, ReducedProgram } from '../modelling/solving/index.js';
import { wholePoint, type Point, type Task } from './task.js';

function optimumBy(backend: Backend, reduced: ReducedProgram): Point | undefined {
  const optimum = minimizeInTurn(backend, reduced);
  if (optimum === undefined) return undefined;
  const costs = reduced.objectives[0].costs.values;
  const { colValue: values, colDual: margins, rowDual: rowDuals } = optimum;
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
