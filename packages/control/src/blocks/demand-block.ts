import { Block, dataAt } from '../modelling/index.js';
import type { Data, Expression, Port, Scope, Variable } from '../modelling/index.js';
import { DEFAULT_COMMODITY, type CommodityOptions } from './commodity.js';

export interface DemandBlockOptions extends CommodityOptions {
  /** The rate that is asked for. */
  readonly demand: Data;
  /** The cost of each unit of amount not delivered. Without it, all demand must be met. */
  readonly unmetCost?: Data;
  /** The greatest rate that may go unmet. Default: the demand. */
  readonly unmetLimit?: Data;
  /** The greatest rate that can be delivered, as through an interconnection. Default: no limit. */
  readonly interfaceLimit?: Data;
}

/**
 * A load in a `LinearModel`. It takes what it asks for, less what goes unmet.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const load = new DemandBlock(model, 'load', { demand: [3, 8], unmetCost: 1000 });
 * model.addArc(new GeneratorBlock(model, 'wind', { available: 5 }).port, load.port);
 * model.minimize(model.totalCost());
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.values(load.unmet)[1]); // 3
 * ```
 */
export class DemandBlock extends Block {
  readonly unmet: Variable;
  readonly port: Port;
  private readonly demand: Data;

  constructor(parent: Scope, name: string, options: DemandBlockOptions) {
    super(parent, name);
    const { demand, unmetCost, unmetLimit = unmetCost === undefined ? 0 : demand, interfaceLimit } = options;
    this.demand = demand;
    this.unmet = this.addVariable('unmet', { upper: unmetLimit });
    this.port = this.addPort(options.commodity ?? DEFAULT_COMMODITY, (step) =>
      this.delivered(step).times(-1),
    );
    this.addFlowCost((step) => this.unmet.at(step), unmetCost);
    if (interfaceLimit !== undefined) {
      this.addConstraint('interface_limit', (step) =>
        this.delivered(step).atMost(dataAt(interfaceLimit, step)),
      );
    }
  }

  delivered(step: number): Expression {
    return this.unmet.at(step).times(-1).plus(dataAt(this.demand, step));
  }
}
