import type { LinearPlant } from '#converters/assets';
import { EvaluationError } from '#core';
import { sumOf, type Solver } from '../modelling/index.js';
import { HighsBackend, Solution, SparseProgram } from '../modelling/solving/index.js';
import { buildPlant, type Extension } from './plant-task.js';

export interface MixedIntegerOptions {
  readonly gap: number;
  /** On the clock of `performance.now`. */
  readonly deadline: number;
  readonly fixedCost: number;
  readonly extend: Extension;
  /** Is told each bound on the cost, which is Infinity if nothing is feasible. It returns true to end the search. */
  onBound(bound: number): boolean;
}

/**
 * A plant whose extension has a binary in many steps, solved by HiGHS's branch and cut. The sizer's own
 * branching suits only a few whole sizes. It gives the best solution that it found, if any.
 */
export function solveMixedInteger(
  solver: Solver,
  plant: LinearPlant,
  options: MixedIntegerOptions,
): Solution | undefined {
  const { highs } = solver;
  const built = buildPlant(plant);
  const added = options.extend(built) ?? 0;
  built.model.minimize(sumOf([built.cost(), added, options.fixedCost]));
  const program = new SparseProgram(built.model);
  const backend = new HighsBackend(highs, program);
  const { model } = backend;
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  try {
    // The gap is a share of the whole cost.
    model.changeObjectiveOffset(program.objectives[0].costs.values[program.columnCount]);
    const seconds = Math.max(0, options.deadline - performance.now()) / 1000;
    backend.setOptions({ mip_rel_gap: options.gap, ...(seconds < Infinity && { time_limit: seconds }) });
    const { modelStatus: status } = model.run({
      [callbackType.mipInterrupt](event) {
        if (options.onBound(event.data.mip_dual_bound ?? -Infinity)) event.interrupt();
      },
    });
    const { optimal, timeLimit, interrupted, infeasible } = modelStatus;
    if (status !== optimal && status !== timeLimit && status !== interrupted && status !== infeasible)
      throw new EvaluationError(`HiGHS could not solve the plant: it ended with the status ${status}.`);
    const isFound = model.info.get('primal_solution_status') === solutionStatus.feasible;
    if (status === infeasible) options.onBound(Infinity);
    else if (isFound) options.onBound(Number(model.info.get('mip_dual_bound')));
    return isFound ? new Solution(program, model.getSolution().colValue) : undefined;
  } finally {
    model.dispose();
  }
}
