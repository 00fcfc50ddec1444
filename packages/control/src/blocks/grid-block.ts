import { Block, dataAt, expressionOf } from '../modelling/index.js';
import type { Data, Expression, Port, Scope, Variable } from '../modelling/index.js';
import { DEFAULT_COMMODITY, type CommodityOptions } from './commodity.js';

export interface GridBlockOptions extends CommodityOptions {
  /** The greatest rate of buying. Default: 0. */
  readonly importLimit?: Data;
  /** The greatest rate of selling. Default: 0. */
  readonly exportLimit?: Data;
  /** The price of each unit of amount bought. Default: 0. */
  readonly importPrice?: Data;
  /** The price of each unit of amount sold. Default: 0. */
  readonly exportPrice?: Data;
}

/**
 * A market in a `LinearModel`. It buys and sells in the same step if the export price is above the import price.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const grid = new GridBlock(model, 'grid', { importLimit: 10, importPrice: [40, 90] });
 * model.addArc(grid.port, new DemandBlock(model, 'load', { demand: 3 }).port);
 * model.minimize(model.totalCost());
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.objective); // 390 USD
 * ```
 */
export class GridBlock extends Block {
  readonly imports: Variable;
  readonly exports: Variable;
  readonly port: Port;
  private readonly importLimit: Data;

  constructor(parent: Scope, name: string, options: GridBlockOptions) {
    super(parent, name);
    this.importLimit = options.importLimit ?? 0;
    this.imports = this.addVariable('imports', { upper: this.importLimit });
    this.exports = this.addVariable('exports', { upper: options.exportLimit ?? 0 });
    this.port = this.addPort(options.commodity ?? DEFAULT_COMMODITY, (step) =>
      this.imports.at(step).minus(this.exports.at(step)),
    );
    this.addFlowCost((step) => this.imports.at(step), options.importPrice);
    this.addFlowCost((step) => this.exports.at(step).times(-1), options.exportPrice);
  }

  /** How much more it could buy. */
  headroom(step: number): Expression {
    return expressionOf(dataAt(this.importLimit, step)).minus(this.imports.at(step));
  }
}
