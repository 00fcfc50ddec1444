import type { Highs } from 'highs';
import { CompiledModel, type CompileOptions } from './compiled-model.js';
import type { LinearModel } from '../linear-model.js';
import type { SolveResult } from '../solve-result.js';

/** HiGHS, loaded and ready. Everything that it does is synchronous. */
export interface Solver {
  /** @internal */
  readonly highs: Highs;
  /** Compiles a model for many solves. Nothing can be added to the model afterwards. */
  compile(model: LinearModel, options?: CompileOptions): CompiledModel;
  /** Compiles a model, solves it once, and frees it. */
  solve(model: LinearModel, options?: CompileOptions): SolveResult;
}

function solverOn(highs: Highs): Solver {
  return {
    highs,
    compile: (model, options) => new CompiledModel(highs, model, options),
    solve(model, options) {
      const compiled = new CompiledModel(highs, model, options);
      try {
        const result = compiled.solve();
        if (result.status !== 'infeasible') return result;
        const conflict = result.conflict();
        return { status: 'infeasible', conflict: () => conflict };
      } finally {
        compiled.dispose();
      }
    },
  };
}

let loading: Promise<Solver> | undefined;

/** Loads the solver's WebAssembly, once for each thread. */
export function loadSolver(): Promise<Solver> {
  loading ??= import('./load-highs.js').then(async ({ loadHighs }) => solverOn(await loadHighs()));
  return loading;
}
