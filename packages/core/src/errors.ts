/**
 * Something the user gave is wrong: a file, a config value, a name. The command line exits with 2.
 *
 * @example
 * ```ts
 * try {
 *   new GasPlant({ system_capacity_mw: -5, heat_rate_mmbtu_per_mwh: 8.5 });
 * } catch (error) {
 *   if (!(error instanceof InputError)) throw error;
 *   console.log(error.message); // It names the key, the value and what would be valid.
 * }
 * ```
 */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/**
 * Every fault that was found in a model's wiring or in a config.
 *
 * @example
 * ```ts
 * const problem = new Problem();
 * problem.model.connect('wind.electricity_out', 'grid.electricity_in'); // Neither was added.
 * try {
 *   await problem.setup();
 * } catch (error) {
 *   if (!(error instanceof SetupError)) throw error;
 *   for (const fault of error.faults) console.log(fault);
 * }
 * ```
 */
export class SetupError extends InputError {
  override readonly name: string = 'SetupError';

  constructor(readonly faults: readonly string[]) {
    super(faults.length === 1 ? faults[0] : [`${faults.length} faults:`, ...faults].join('\n  - '));
  }
}

/**
 * The model has no valid result at these inputs.
 *
 * @example
 * ```ts
 * new FunctionComponent({
 *   inputs: { flow: { units: 'm**3/s' } },
 *   outputs: { power: { units: 'kW' } },
 *   compute({ flow }) {
 *     // A driver records the case as failed, and goes on.
 *     if (flow < 0) throw new EvaluationError(`the flow is ${flow}, but the pump cannot run backwards.`);
 *     return { power: 120 * flow };
 *   },
 * });
 * ```
 */
export class EvaluationError extends Error {
  override readonly name: string = 'EvaluationError';
}

/**
 * An iteration ended without meeting its tolerances.
 *
 * @example
 * ```ts
 * const triple = new FunctionComponent({
 *   inputs: { x: {} },
 *   outputs: { y: {} },
 *   compute: ({ x }) => ({ y: 3 * x - 4 }),
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('triple', triple);
 * problem.model.connect('triple.y', 'triple.x');
 * problem.model.nonlinearSolver = new NonlinearBlockGS({ maxIter: 10 });
 * await problem.setup();
 * try {
 *   problem.runModel();
 * } catch (error) {
 *   if (!(error instanceof ConvergenceError)) throw error;
 *   console.log(error.message); // This cycle amplifies, so it needs a NewtonSolver.
 * }
 * ```
 */
export class ConvergenceError extends EvaluationError {
  override readonly name: string = 'ConvergenceError';
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

/** A fault that every further case would meet, such as a day's downloads being used up. A driver stops. */
export class FatalError extends EvaluationError {}

/** Whether no other inputs would mend an error, as when it comes from a mistake in a model's code. */
export function isSlip(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof ReferenceError || error instanceof FatalError)
    return true;
  return error instanceof EvaluationError && isSlip(error.cause);
}

/** The faults that an input error lists. Any other error is thrown again. */
export function faultsOf(error: unknown): readonly string[] {
  if (error instanceof SetupError) return error.faults;
  if (error instanceof InputError) return [error.message];
  throw error;
}
