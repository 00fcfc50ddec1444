import { ConvergenceError } from '../errors.js';
import type { OptionNames } from '../support/option-names.js';

/** Components that feed each other, as the problem of finding `x` with `sweep(x) = x`. */
export interface Cycle {
  /** The paths of its components. */
  readonly name: string;
  /** False if the last sweep changed a discrete value that is fed back. */
  readonly discreteValuesSettled: boolean;
  /** Runs each component once from a guess of the fed-back values, and returns their new values. */
  sweep(guess: Float64Array): Float64Array;
  /** Sweeps once more and describes the variables that it changed. */
  stillMoving(isSettled: (before: number, after: number) => boolean): string[];
  /**
   * Present if implicit components are among them. A sweep then moves each of their outputs by its residual.
   * @internal
   */
  readonly states?: {
    /** The bounds of each unknown. */
    readonly lower: readonly number[];
    readonly upper: readonly number[];
    /** `sweep(x) - x` of the last sweep, without the rounding of that subtraction. */
    residuals(): Float64Array;
  };
  /**
   * The columns of the derivatives of `sweep(x) - x` at the last sweep, if any component declares partials.
   * @internal
   */
  jacobian?(): Float64Array[] | undefined;
  /** @internal */
  warn?(message: string): void;
}

export interface NonlinearSolver {
  /** Returns once the last sweep was at a solution. Otherwise it throws. */
  solve(cycle: Cycle, firstGuess: Float64Array): void;
}

/** A cycle has converged when a sweep moves no element by more than `atol + rtol * |value|`. */
export interface SolverOptions {
  /** Default: 1e-10. */
  readonly atol?: number;
  /** Default: 1e-10. */
  readonly rtol?: number;
  /** Default: 100. */
  readonly maxIter?: number;
  /** OpenMDAO's spelling of `maxIter`. */
  readonly maxiter?: number;
}

/** They are read at each solve, since OpenMDAO's users set them late. */
export function readSolverOptions<Options extends SolverOptions>(
  names: OptionNames,
  options: Options,
  cycle: Cycle,
  solver: string,
): Options {
  return names.read(options, (message) => cycle.warn?.(message), solver);
}

/** The stopping rule that the solvers share. */
export class Convergence {
  readonly maxIter: number;
  private readonly isSettled: (before: number, after: number) => boolean;

  constructor({ atol = 1e-10, rtol = 1e-10, maxIter = 100 }: SolverOptions) {
    this.maxIter = maxIter;
    this.isSettled = (before, after) =>
      before === after ||
      (Number.isFinite(after) && Math.abs(after - before) <= atol + rtol * Math.abs(after));
  }

  reached(cycle: Cycle, guess: Float64Array, swept: Float64Array): boolean {
    return cycle.discreteValuesSettled && swept.every((value, i) => this.isSettled(guess[i], value));
  }

  /** @param obstacle What stopped it before its last iteration. */
  failure(cycle: Cycle, method: string, obstacle?: string): ConvergenceError {
    const moving = cycle.stillMoving(this.isSettled);
    return new ConvergenceError(
      (obstacle
        ? `${method} did not converge on the cycle of ${cycle.name}: ${obstacle}. Try another first guess. `
        : `${method} did not converge in ${this.maxIter} iterations on the cycle of ${cycle.name}. `) +
        (moving.length > 0 ? `Still moving: ${moving.join(', ')}.` : 'It was about to: raise maxIter.'),
    );
  }
}
