import { InputError } from '../../errors.js';
import type { StandardForm } from './standard-form.js';

const ALGORITHMS = { COBYLA: 'LN_COBYLA', 'Nelder-Mead': 'LN_NELDERMEAD' } as const;
/** nlopt-js keeps a view of its first 16 MB, and breaks if its work arrays make the memory grow. */
const MOST_ENTRIES = 150_000;

type Rows = (z: Float64Array, slopes: Float64Array | null, values: Float64Array) => void;

interface NloptOptimizer {
  /** The tolerance is on the step, relative to the first. */
  setMinObjective(
    objective: (z: Float64Array, slope: Float64Array | null) => number,
    tolerance: number,
  ): void;
  addInequalityMConstraint(rows: Rows, tolerances: number[]): void;
  addEqualityMConstraint(rows: Rows, tolerances: number[]): void;
  setMaxeval(count: number): void;
  optimize(start: number[]): unknown;
}

export interface Nlopt {
  readonly ready: Promise<void>;
  readonly Algorithm: Readonly<Record<string, unknown>>;
  readonly Optimize: new (algorithm: unknown, size: number) => NloptOptimizer;
  readonly GC: { flush(): void };
}

/** Each C++ exception leaks a little of the module's stack, which holds some 6,000 of them. */
const MOST_UNWOUND = 1000;
let unwound = 0;
let instance: Nlopt | undefined;

export async function loadNlopt(): Promise<Nlopt> {
  const { default: instantiate } = await import('nlopt-js');
  if (!instance || unwound > MOST_UNWOUND) [instance, unwound] = [instantiate() as Nlopt, 0];
  const nlopt = instance;
  await nlopt.ready;
  return nlopt;
}

/** Runs one of NLopt's methods. Its own answer is not used: the caller sees every point. */
export function minimize(
  nlopt: Nlopt,
  method: keyof typeof ALGORITHMS,
  form: StandardForm,
  tolerance: number,
  calls: number,
): void {
  const { size, inequalities, equalities } = form;
  if ((size + 4) * (inequalities + 2 * equalities + 4 * size) > MOST_ENTRIES) {
    throw new InputError(
      `${size} design values with ${inequalities + equalities} limits are too many for ${method}. Vary fewer, or limit a minimum or maximum in place of a whole series.`,
    );
  }
  // An error that passed through WebAssembly would leak its stack, so it waits here for the end.
  const errors: unknown[] = [];
  const rowsFrom =
    (first: number): Rows =>
    (view, _slopes, values) => {
      values.fill(0);
      if (errors.length > 0) return;
      try {
        values.set(form.rows(Array.from(view)).slice(first, first + values.length));
      } catch (error) {
        errors.push(error);
      }
    };
  const optimizer = new nlopt.Optimize(nlopt.Algorithm[ALGORITHMS[method]], size);
  const objective = new Float64Array(1);
  optimizer.setMinObjective((z, slope) => {
    rowsFrom(0)(z, slope, objective);
    return objective[0];
  }, tolerance);
  const zeros = (length: number): number[] => Array.from({ length }, () => 0);
  if (inequalities > 0) optimizer.addInequalityMConstraint(rowsFrom(1), zeros(inequalities));
  if (equalities > 0) optimizer.addEqualityMConstraint(rowsFrom(1 + inequalities), zeros(equalities));
  optimizer.setMaxeval(calls);
  try {
    optimizer.optimize(zeros(size));
  } catch (error) {
    // A C++ exception arrives as text. It is how NLopt says that rounding stops its progress.
    if (typeof error !== 'string') throw error;
    unwound++;
  } finally {
    nlopt.GC.flush();
  }
  if (errors.length > 0) throw errors[0];
}
