import type { Matrix } from 'ml-matrix';
import type { Design } from '../model/design.js';
import { InputError } from '../errors.js';
import { loadMatrix } from '../support/lazy-libraries.cjs';
import { OptionNames } from '../support/option-names.js';
import type { ReadyModel } from './ready-model.js';
import type { VariableAccess } from './variable-access.js';

/** What is needed of a `Problem`. */
interface Model {
  readonly ready: ReadyModel;
  warn(message: string): void;
  getDesign(): Design;
  settable(name: string): VariableAccess;
  describe(name: string): { readonly size: number };
  getArray(name: string): Float64Array;
  runModel(): void;
}

export interface TotalsOptions {
  /** The variables to differentiate. Default: the objective and the constraints. */
  readonly of?: readonly string[];
  /** The inputs to vary. Default: the design variables. */
  readonly wrt?: readonly string[];
  /** The step, as a share of each value or of 1 if that is larger. Default: 1e-6. */
  readonly step?: number;
  /** Default: `central`. Giving this or `step` asks for finite differences, whatever partials are declared. */
  readonly form?: 'forward' | 'backward' | 'central';
}

/** `totals[of][wrt]` has a row for each element of `of` and a column for each of `wrt`. */
export type Totals = Record<string, Record<string, Matrix>>;

export type Names = string | readonly string[];

const OPTIONS = new OptionNames('of wrt step form');

/** As in OpenMDAO, `of` and `wrt` may also be given by position. */
export function computeTotals(problem: Model, given: TotalsOptions | Names, inputs?: Names): Totals {
  const written = (
    typeof given === 'string' || Array.isArray(given) ? { of: given, wrt: inputs } : given
  ) as TotalsOptions;
  const options = OPTIONS.read(written, (message) => problem.warn(message), 'computeTotals');
  const { ready } = problem;
  const { designVars, objective, constraints = [] } = problem.getDesign();
  const responses = objective ? [objective, ...constraints] : constraints;
  const of = [options.of ?? responses.map(({ name }) => name)].flat();
  const wrt = [options.wrt ?? designVars.map(({ name }) => name)].flat();
  const { step = 1e-6, form = 'central' } = options;
  if (!(step > 0)) throw new InputError(`The step must be above 0, not ${step}.`);
  if (of.length === 0 || wrt.length === 0) throw new InputError("Name the variables in 'of' and 'wrt'.");
  const library = loadMatrix();
  const totals: Totals = Object.fromEntries(of.map((name) => [name, {}]));
  const mayChain = options.step === undefined && options.form === undefined;
  for (const input of wrt) {
    const access = problem.settable(input);
    const start = access.read({});
    for (const name of of)
      totals[name][input] = new library.Matrix(problem.describe(name).size, start.length);
    const causes = Array.from(start, (_, i) => ({
      access,
      change: new Float64Array(start.length).fill(1, i, i + 1),
    }));
    const chained =
      mayChain &&
      ready.slopes(
        causes,
        of.map((name) => ready.index.get(name)),
      );
    if (chained) {
      of.forEach((name, i) =>
        chained[i].forEach((slopes, column) => totals[name][input].setColumn(column, Array.from(slopes))),
      );
      continue;
    }
    const outputsAt = (element: number, value: number): Float64Array[] => {
      access.write(start.with(element, value), {});
      problem.runModel();
      return of.map((name) => problem.getArray(name));
    };
    try {
      start.forEach((value, column) => {
        const size = step * Math.max(1, Math.abs(value));
        const [low, high] = [
          form === 'forward' ? value : value - size,
          form === 'backward' ? value : value + size,
        ];
        const [below, above] = [outputsAt(column, low), outputsAt(column, high)];
        of.forEach((name, i) =>
          above[i].forEach((entry, row) =>
            totals[name][input].set(row, column, (entry - below[i][row]) / (high - low)),
          ),
        );
      });
    } finally {
      access.write(start, {});
    }
  }
  problem.runModel();
  return totals;
}
