import type { Port } from './declarations.js';
import { sumOf, type Expression } from './expression.js';
import { dataAt, type Data } from './indexed.js';
import { Scope } from './scope.js';

/**
 * One technology's part of a `LinearModel`. Subclass it, declare what it needs, and give it a port.
 *
 * @example
 * ```ts
 * class Electrolyzer extends Block {
 *   readonly power = this.addVariable('power', { upper: 500 });
 *   readonly electricity = this.addPort('electricity', (t) => this.power.at(t).times(-1));
 *   readonly hydrogen = this.addPort('hydrogen', (t) => this.power.at(t).times(1 / 50));
 * }
 * const model = new LinearModel({ steps: 2 });
 * const stack = new Electrolyzer(model, 'stack');
 * model.addArc(new GeneratorBlock(model, 'farm', { available: 200, cost: 0.04 }).port, stack.electricity);
 * model.addArc(stack.hydrogen, new DemandBlock(model, 'offtake', { commodity: 'hydrogen', demand: 2 }).port);
 * model.minimize(model.totalCost());
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.values(stack.power)[0]); // 100 kW
 * ```
 */
export class Block extends Scope {
  readonly name: string;
  private readonly costs: ((step: number) => Expression)[] = [];

  constructor(parent: Scope, name: string) {
    const path = parent.declarations.claim(parent.prefix + name);
    super(parent.declarations, `${path}.`);
    this.name = path;
  }

  /** Declares where a commodity leaves the block (a positive flow) or enters it (a negative one). */
  addPort(commodity: string, flow: (step: number) => Expression, name = commodity): Port {
    const port = { name: this.declarations.claim(this.prefix + name), commodity, flow };
    this.declarations.ports.push(port);
    return port;
  }

  /** Adds a cost in each step to the model's `totalCost`. */
  addCost(cost: (step: number) => Expression): void {
    this.declarations.checkOpen(`a cost to ${this.name}`);
    this.costs.push(cost);
    this.declarations.costs.push(cost);
  }

  /** Adds the cost of a rate, at a price for each unit of the amount that it moves. */
  addFlowCost(rate: (step: number) => Expression, price: Data = 0): void {
    if (price === 0) return;
    this.addCost((step) => rate(step).times(dataAt(price, step)).times(this.stepLength));
  }

  /** This block's cost over all steps. */
  cost(): Expression {
    return this.sumOverSteps((step) => sumOf(this.costs.map((cost) => cost(step))));
  }
}
