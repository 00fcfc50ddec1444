import { clamp, dot } from '../support/arrays.js';
import { OptionNames } from '../support/option-names.js';
import {
  Convergence,
  readSolverOptions,
  type Cycle,
  type NonlinearSolver,
  type SolverOptions,
} from './nonlinear-solver.js';

export interface GaussSeidelOptions extends SolverOptions {
  /** Adapt the length of each update, which helps a slow or oscillating cycle. Default: false. */
  readonly useAitken?: boolean;
  /** The least share of an update that Aitken relaxation takes. Default: 0.1. */
  readonly aitkenMinFactor?: number;
  /** The most. Default: 1.5. */
  readonly aitkenMaxFactor?: number;
}

const OPTIONS = new OptionNames('atol rtol maxIter useAitken aitkenMinFactor aitkenMaxFactor');

/** Aitken's factor in the vector form of Irons and Tuck (1969). */
function aitkenFactor(previousFactor: number, previousUpdate: Float64Array, update: Float64Array): number {
  const change = update.map((value, i) => value - previousUpdate[i]);
  const squared = dot(change, change);
  return squared > 0 ? (-previousFactor * dot(previousUpdate, change)) / squared : previousFactor;
}

/**
 * Nonlinear block Gauss-Seidel: runs a cycle's components in turn until its values settle.
 *
 * @example
 * ```ts
 * const loop = new Group();
 * loop.nonlinearSolver = new NonlinearBlockGS({ useAitken: true, maxIter: 200 });
 * ```
 */
export class NonlinearBlockGS implements NonlinearSolver {
  constructor(readonly options: GaussSeidelOptions = {}) {}

  solve(cycle: Cycle, firstGuess: Float64Array): void {
    const options = readSolverOptions(OPTIONS, this.options, cycle, 'NonlinearBlockGS');
    const { useAitken = false, aitkenMinFactor = 0.1, aitkenMaxFactor = 1.5 } = options;
    const convergence = new Convergence(options);
    let guess = firstGuess;
    let previousUpdate: Float64Array | undefined;
    let factor = 1;
    for (let iteration = 0; iteration < convergence.maxIter; iteration++) {
      const swept = cycle.sweep(guess);
      if (convergence.reached(cycle, guess, swept)) return;
      if (!useAitken) {
        guess = swept;
        continue;
      }
      const update = swept.map((value, i) => value - guess[i]);
      if (previousUpdate)
        factor = clamp(aitkenFactor(factor, previousUpdate, update), aitkenMinFactor, aitkenMaxFactor);
      guess = guess.map((value, i) => value + factor * update[i]);
      previousUpdate = update;
    }
    throw convergence.failure(cycle, 'Gauss-Seidel');
  }
}
