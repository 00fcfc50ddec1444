import { EvaluationError } from '#core';
import type { Highs, Model } from 'highs';
import { Solution } from '../solution.js';
import type { Conflict, SolveResult } from '../solve-result.js';
import type { SparseProgram } from '../sparse-program.js';

const LIMITS: Readonly<Record<string, string>> = {
  timeLimit: 'time',
  iterationLimit: 'iteration',
  solutionLimit: 'node or solution',
  objectiveBound: 'objective',
  objectiveTarget: 'objective',
};

function conflictIn({ constants: { iis } }: Highs, model: Model, program: SparseProgram): Conflict {
  model.options.set('iis_strategy', iis.strategyRowPriority);
  const { rowIndex, colIndex, colBound } = model.getIis();
  const [rows, columns] = [program.rowNames(), program.columnNames()];
  return {
    constraints: Array.from(rowIndex, (row) => rows[row]),
    bounds: Array.from(colIndex, (column) => columns[column]).filter((_, i) => colBound[i] !== iis.boundFree),
  };
}

/** Why HiGHS's last run reached no optimum. `isFeasible` solves again without costs. */
export function failureOf(
  highs: Highs,
  model: Model,
  program: SparseProgram,
  isFeasible: () => boolean,
): SolveResult {
  const { modelStatus, solutionStatus } = highs.constants;
  const code = model.getModelStatus();
  const status = Object.entries(modelStatus).find(([, value]) => value === code)?.[0] ?? String(code);
  if (status === 'unbounded' || (status === 'unboundedOrInfeasible' && isFeasible()))
    return { status: 'unbounded' };
  if (status === 'infeasible' || status === 'unboundedOrInfeasible') {
    return { status: 'infeasible', conflict: () => conflictIn(highs, model, program) };
  }
  if (!(status in LIMITS)) throw new EvaluationError(`The solver failed, with the status '${status}'.`);
  const found = model.info.get('primal_solution_status') === solutionStatus.feasible;
  const solution = found ? new Solution(program, model.getSolution().colValue) : undefined;
  return { status: 'limit', limit: LIMITS[status], solution };
}
