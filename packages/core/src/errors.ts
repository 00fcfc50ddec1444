/**
 * Something the user gave is wrong: a file, a config value, a name. The command line exits with 2.
 *
 * @example
 * ```ts
 * declare const height: number;
 * if (height <= 0) throw new InputError(`height is ${height}, but must be above 0.`);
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
 * declare const problem: Problem;
 * try {
 *   await problem.setup();
 * } catch (error) {
 *   if (!(error instanceof SetupError)) throw error;
 *   for (const fault of error.faults) console.error(fault);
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
 * // In compute(). A driver records the case as failed, and goes on.
 * declare const flow: number;
 * if (flow < 0) throw new EvaluationError(`the flow is ${flow}, but the pump cannot run backwards.`);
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
 * declare const problem: Problem;
 * try {
 *   problem.runModel();
 * } catch (error) {
 *   if (!(error instanceof ConvergenceError)) throw error;
 *   problem.setVal('pipe.flow', 2); // another first guess
 *   problem.runModel();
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
