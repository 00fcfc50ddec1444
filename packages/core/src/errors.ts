/** Something the user gave is wrong: a file, a config value, a name. The command line exits with 2. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Every fault that was found in a model's wiring or in a config. */
export class SetupError extends InputError {
  override readonly name: string = 'SetupError';

  constructor(readonly faults: readonly string[]) {
    super(faults.length === 1 ? faults[0] : [`${faults.length} faults:`, ...faults].join('\n  - '));
  }
}

/** The model has no valid result at these inputs. */
export class EvaluationError extends Error {
  override readonly name: string = 'EvaluationError';
}

/** An iteration ended without meeting its tolerances. */
export class ConvergenceError extends EvaluationError {
  override readonly name: string = 'ConvergenceError';
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

/** Whether an error comes from a mistake in a model's code, which no other inputs would mend. */
export function isSlip(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof ReferenceError) return true;
  return error instanceof EvaluationError && isSlip(error.cause);
}

/** The faults that an input error lists. Any other error is thrown again. */
export function faultsOf(error: unknown): readonly string[] {
  if (error instanceof SetupError) return error.faults;
  if (error instanceof InputError) return [error.message];
  throw error;
}
