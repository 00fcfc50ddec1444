import { Block, dataAt, sumOf } from '../modelling/index.js';
import type { Data, Expression, Scope, Variable } from '../modelling/index.js';

export interface ReserveBlockOptions {
  /** The blocks whose headroom counts. */
  readonly providers: readonly { headroom(step: number): Expression }[];
  /** The headroom to hold, as a rate. */
  readonly required: Data;
  /** The cost of each unit of amount by which the reserve falls short. Without it, none may. */
  readonly shortfallCost?: Data;
}

/**
 * Holds the sum of some blocks' headroom at or above a requirement, in a `LinearModel`.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const engine = new GeneratorBlock(model, 'engine', { available: 10 });
 * model.addArc(engine.port, new DemandBlock(model, 'load', { demand: [3, 8] }).port);
 * const reserve = new ReserveBlock(model, 'reserve', { providers: [engine], required: 5, shortfallCost: 100 });
 * model.minimize(model.totalCost());
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.values(reserve.shortfall)[1]); // 3
 * ```
 */
export class ReserveBlock extends Block {
  readonly shortfall: Variable;

  constructor(parent: Scope, name: string, { providers, required, shortfallCost }: ReserveBlockOptions) {
    super(parent, name);
    this.shortfall = this.addVariable('shortfall', { upper: shortfallCost === undefined ? 0 : Infinity });
    this.addConstraint('requirement', (step) =>
      sumOf(providers.map((provider) => provider.headroom(step)))
        .plus(this.shortfall.at(step))
        .atLeast(dataAt(required, step)),
    );
    this.addFlowCost((step) => this.shortfall.at(step), shortfallCost);
  }
}
