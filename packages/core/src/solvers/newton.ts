import { EvaluationError, isSlip } from '../errors.js';
import { clamp, dot } from '../support/arrays.js';
import { OptionNames } from '../support/option-names.js';
import { correctionBy, MOST_UNKNOWNS, type Correction } from './linear-system.js';
import {
  Convergence,
  readSolverOptions,
  type Cycle,
  type NonlinearSolver,
  type SolverOptions,
} from './nonlinear-solver.js';

/** An exponential, such as a diode's, can make a full step a million times too long. */
const MOST_HALVINGS = { sweeps: 12, states: 40 };
const OPTIONS = new OptionNames('atol rtol maxIter step');

export interface NewtonOptions extends SolverOptions {
  /** The finite-difference step, as a share of each value or of 1 if that is larger. Default: 1e-7. */
  readonly step?: number;
}

/** A guess with what a sweep made of it. */
interface Attempt {
  readonly guess: Float64Array;
  readonly swept: Float64Array;
  readonly residuals: Float64Array;
}

function attempt(cycle: Cycle, guess: Float64Array): Attempt {
  const swept = cycle.sweep(guess);
  return { guess, swept, residuals: cycle.states?.residuals() ?? swept.map((value, i) => value - guess[i]) };
}

function within({ states }: Cycle, guess: Float64Array): Float64Array {
  return states ? guess.map((value, i) => clamp(value, states.lower[i], states.upper[i])) : guess;
}

/**
 * Newton's method with a line search. It solves implicit components, and cycles that amplify. Its
 * Jacobian comes from declared partials where there are any, and else from finite differences.
 *
 * @example
 * ```ts
 * import { FunctionComponent, NewtonSolver, Problem } from 'plantwright/core';
 *
 * const problem = new Problem();
 * const triple = new FunctionComponent({ inputs: { x: {} }, outputs: { y: {} }, compute: ({ x }) => ({ y: 3 * x - 4 }) });
 * problem.model.addSubsystem('triple', triple);
 * problem.model.connect('triple.y', 'triple.x');
 * problem.model.nonlinearSolver = new NewtonSolver({ maxIter: 20 });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('triple.y')); // 2
 * ```
 */
export class NewtonSolver implements NonlinearSolver {
  constructor(readonly options: NewtonOptions = {}) {}

  solve(cycle: Cycle, firstGuess: Float64Array): void {
    if (firstGuess.length > MOST_UNKNOWNS) {
      const remedy = cycle.states ? 'Give the implicit component a solveNonlinear.' : 'Use NonlinearBlockGS.';
      throw new EvaluationError(
        `The cycle of ${cycle.name} feeds back ${firstGuess.length} numbers, but Newton takes at most ${MOST_UNKNOWNS}. ${remedy}`,
      );
    }
    const options = readSolverOptions(OPTIONS, this.options, cycle, 'NewtonSolver');
    const convergence = new Convergence(options);
    let at = attempt(cycle, within(cycle, firstGuess));
    for (let iteration = 0; ; iteration++) {
      if (
        cycle.states
          ? at.residuals.every((value) => value === 0) && cycle.discreteValuesSettled
          : convergence.reached(cycle, at.guess, at.swept)
      )
        return;
      if (iteration >= convergence.maxIter) throw convergence.failure(cycle, 'Newton');
      const correct = correctionBy(cycle.jacobian?.() ?? this.#differences(cycle, at, options.step));
      const next = cycle.states
        ? this.#advanceStates(cycle, at, correct, convergence)
        : ((correct && this.#searchLine(cycle, at, correct)) ?? attempt(cycle, at.swept));
      if (!next) return;
      at = next;
    }
  }

  /**
   * A residual may have any units, so it is the step that must be small. Returns nothing once it is.
   * No plain sweep moves a state, so there is none to fall back on.
   */
  #advanceStates(
    cycle: Cycle,
    at: Attempt,
    correct: Correction | undefined,
    convergence: Convergence,
  ): Attempt | undefined {
    const step = correct?.(at.residuals);
    const target = step && at.guess.map((value, i) => value + step[i]);
    if (target && convergence.reached(cycle, at.guess, target))
      return void cycle.sweep(within(cycle, target));
    const next = correct && this.#searchLine(cycle, at, correct);
    if (next) return next;
    cycle.sweep(at.guess);
    throw convergence.failure(
      cycle,
      'Newton',
      correct
        ? 'no step within the bounds lowers the residuals'
        : 'some unknown has no effect on the residuals there',
    );
  }

  /** Halves the Newton step until the residuals fall, or the step that they call for does (Deuflhard's test). */
  #searchLine(cycle: Cycle, at: Attempt, correct: Correction): Attempt | undefined {
    const step = correct(at.residuals);
    const isShorter = (a: Float64Array, b: Float64Array): boolean => dot(a, a) < dot(b, b);
    for (let halvings = 0; halvings <= MOST_HALVINGS[cycle.states ? 'states' : 'sweeps']; halvings++) {
      try {
        const next = attempt(
          cycle,
          within(
            cycle,
            at.guess.map((value, i) => value + step[i] / 2 ** halvings),
          ),
        );
        if (
          isShorter(next.residuals, at.residuals) ||
          (cycle.states && isShorter(correct(next.residuals), step))
        )
          return next;
      } catch (error) {
        // A full step may leave the model's domain.
        if (!(error instanceof EvaluationError) || isSlip(error)) throw error;
      }
    }
    return undefined;
  }

  #differences(cycle: Cycle, { guess, residuals }: Attempt, share = 1e-7): Float64Array[] {
    return Array.from(guess, (value, column) => {
      const size = share * Math.max(1, Math.abs(value));
      const step = value + size > (cycle.states?.upper[column] ?? Infinity) ? -size : size;
      const moved = attempt(cycle, guess.with(column, value + step));
      return moved.residuals.map((entry, row) => (entry - residuals[row]) / step);
    });
  }
}
