import { EvaluationError } from '../errors.js';
import { dot } from '../support/arrays.js';
import { loadMatrix } from '../support/lazy-libraries.cjs';
import { Convergence, type Cycle, type NonlinearSolver, type SolverOptions } from './nonlinear-solver.js';

/** Each unknown costs a sweep in every iteration, and the Jacobian is dense. */
const MOST_UNKNOWNS = 1000;
const MOST_HALVINGS = 12;

export interface NewtonOptions extends SolverOptions {
  /** The finite-difference step, as a share of each value or of 1 if that is larger. Default: 1e-7. */
  readonly step?: number;
}

const residualOf = (guess: Float64Array, swept: Float64Array): Float64Array =>
  swept.map((value, i) => value - guess[i]);

/** Newton's method on `sweep(x) - x`, with finite differences. It also solves cycles that amplify. */
export class NewtonSolver implements NonlinearSolver {
  constructor(readonly options: NewtonOptions = {}) {}

  solve(cycle: Cycle, firstGuess: Float64Array): void {
    if (firstGuess.length > MOST_UNKNOWNS) {
      throw new EvaluationError(
        `The cycle of ${cycle.name} feeds back ${firstGuess.length} numbers, but Newton takes at most ${MOST_UNKNOWNS}. Use NonlinearBlockGS.`,
      );
    }
    const convergence = new Convergence(this.options);
    let guess = firstGuess;
    let swept = cycle.sweep(guess);
    for (let iteration = 0; !convergence.reached(cycle, guess, swept); iteration++) {
      if (iteration === convergence.maxIter) throw convergence.failure(cycle, 'Newton');
      [guess, swept] = this.#advance(cycle, guess, swept);
    }
  }

  /** Halves the Newton step until the residual falls. If it never does, takes a Gauss-Seidel step. */
  #advance(cycle: Cycle, guess: Float64Array, swept: Float64Array): [Float64Array, Float64Array] {
    const residual = residualOf(guess, swept);
    const direction = this.#direction(cycle, guess, residual);
    for (let halvings = 0; direction && halvings <= MOST_HALVINGS; halvings++) {
      const trial = guess.map((value, i) => value + direction[i] / 2 ** halvings);
      try {
        const next = cycle.sweep(trial);
        const left = residualOf(trial, next);
        if (dot(left, left) < dot(residual, residual)) return [trial, next];
      } catch (error) {
        // A full step may leave the model's domain.
        if (!(error instanceof EvaluationError)) throw error;
      }
    }
    return [swept, cycle.sweep(swept)];
  }

  /** Nothing if the Jacobian is singular. */
  #direction(cycle: Cycle, guess: Float64Array, residual: Float64Array): number[] | undefined {
    if (guess.length === 0) return undefined;
    const { Matrix, LuDecomposition } = loadMatrix();
    const jacobian = new Matrix(guess.length, guess.length);
    guess.forEach((value, column) => {
      const step = (this.options.step ?? 1e-7) * Math.max(1, Math.abs(value));
      const moved = guess.with(column, value + step);
      residualOf(moved, cycle.sweep(moved)).forEach((entry, row) =>
        jacobian.set(row, column, (entry - residual[row]) / step),
      );
    });
    const factors = new LuDecomposition(jacobian);
    if (factors.isSingular()) return undefined;
    return factors.solve(Matrix.columnVector(Array.from(residual, (entry) => -entry))).getColumn(0);
  }
}
