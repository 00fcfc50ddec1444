import { EvaluationError } from '../errors.js';
import type { NonlinearSolver } from '../solvers/nonlinear-solver.js';
import { Component, stateOf } from './component.js';
import type { VariableName } from './handles.js';
import type { Partials } from './partials.js';
import { isNumericOutput } from './port.js';

/** Takes what is left over in each of an implicit component's equations. */
export interface Residuals {
  /** One number for each element of the output. All are 0 at the solution. */
  set(output: VariableName, values: number | ArrayLike<number>): void;
}

/**
 * A component whose outputs are unknowns, found by making residuals 0. Newton's method solves for them,
 * together with any cycle that they are part of. An output's `value` is its first guess, and `lower` and
 * `upper` keep the search in range.
 *
 * @example
 * ```ts
 * import { ImplicitComponent, Problem, type Residuals } from 'plantwright/core';
 *
 * // Kepler's equation: E − e sin E = M
 * class Kepler extends ImplicitComponent {
 *   readonly mean = this.addInput('M', { value: 85, units: 'deg' });
 *   readonly eccentricity = this.addInput('e', { value: 0.6 });
 *   readonly anomaly = this.addOutput('E', { units: 'rad' });
 *
 *   applyNonlinear(residuals: Residuals): void {
 *     const [E, M] = [this.anomaly.value, (this.mean.value * Math.PI) / 180];
 *     residuals.set(this.anomaly, E - this.eccentricity.value * Math.sin(E) - M);
 *   }
 * }
 *
 * const problem = new Problem();
 * const kepler = problem.model.addSubsystem('kepler', new Kepler());
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar(kepler.anomaly, 'deg')); // 115.92
 * ```
 */
export abstract class ImplicitComponent<Options = void> extends Component<Options> {
  /** Solves it when it is in no cycle with others. Default: the enclosing group's, or Newton. */
  nonlinearSolver: NonlinearSolver | undefined;

  constructor(options: Options) {
    super(options);
    stateOf(this).isImplicit = true;
  }

  /** Sets a residual for each output, from the inputs and the outputs' present values. */
  abstract applyNonlinear(residuals: Residuals): void;

  /** Sets the outputs to the solution, where a formula gives it. No solver then looks for them. */
  solveNonlinear?(): void;

  /** Sets the outputs to a first guess, from the inputs that come from outside the cycle. */
  guessNonlinear?(): void;

  /** Sets the residuals' derivatives with respect to inputs and outputs. */
  linearize?(partials: Partials): void;

  /** The framework calls this. A subclass implements `applyNonlinear` in its place. */
  compute(): void {
    this.solveNonlinear?.();
  }

  override computePartials(partials: Partials): void {
    this.linearize?.(partials);
  }
}

/** The residuals at the ports' present values: one array for each numeric output. */
export function residualsOf(component: ImplicitComponent<unknown>): Float64Array[] {
  const outputs = stateOf(component).ports.filter(isNumericOutput);
  const found = new Map<string, Float64Array>();
  component.applyNonlinear({
    set(output, values) {
      const name = typeof output === 'string' ? output : output.name;
      const port = outputs.find((candidate) => candidate.name === name);
      if (!port) throw new TypeError(`'${name}' is not an output, so it has no residual.`);
      const residual = typeof values === 'number' ? Float64Array.of(values) : Float64Array.from(values);
      if (residual.length !== port.size)
        throw new TypeError(
          `'${name}' has ${port.size} elements, but was given ${residual.length} residuals.`,
        );
      found.set(name, residual);
    },
  });
  return outputs.map(({ name }) => {
    const residual = found.get(name);
    if (!residual) throw new TypeError(`applyNonlinear() must call residuals.set for '${name}'.`);
    const bad = residual.find((value) => !Number.isFinite(value));
    if (bad !== undefined) throw new EvaluationError(`the residual of '${name}' is ${bad}.`);
    return residual;
  });
}
