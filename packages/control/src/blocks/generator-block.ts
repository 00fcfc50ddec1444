import { Block, dataAt, expressionOf } from '../modelling/index.js';
import type { Data, Expression, Port, Scope, Variable } from '../modelling/index.js';
import { DEFAULT_COMMODITY, type CommodityOptions } from './commodity.js';
import { addLimitedVariable } from './limited-variable.js';

export interface GeneratorBlockOptions extends CommodityOptions {
  /** The most that it can produce, as a rate. */
  readonly available: Data;
  /** The least that it must produce. Default: 0. */
  readonly minimum?: Data;
  /** The cost of each unit of amount produced. Default: 0. */
  readonly cost?: Data;
  /** The cost of each unit of amount that was available and not produced. Default: 0. */
  readonly curtailmentCost?: Data;
}

/**
 * A source in a `LinearModel`, which produces any rate between a minimum and what is available.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const engine = new GeneratorBlock(model, 'engine', { available: 10, minimum: 2, cost: 80 });
 * model.addArc(engine.port, new DemandBlock(model, 'load', { demand: [3, 8] }).port);
 * model.minimize(model.totalCost());
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.objective); // 880 USD
 * ```
 */
export class GeneratorBlock extends Block {
  readonly output: Variable;
  readonly port: Port;
  private readonly available: Data;

  constructor(parent: Scope, name: string, options: GeneratorBlockOptions) {
    super(parent, name);
    this.available = options.available;
    this.output = addLimitedVariable(this, 'output', options.minimum, options.available);
    this.port = this.addPort(options.commodity ?? DEFAULT_COMMODITY, (step) => this.output.at(step));
    this.addFlowCost((step) => this.output.at(step), options.cost);
    this.addFlowCost((step) => this.headroom(step), options.curtailmentCost);
  }

  /** What is available and not produced. */
  headroom(step: number): Expression {
    return expressionOf(dataAt(this.available, step)).minus(this.output.at(step));
  }
}
