import { InputError } from '#core';
import { Declarations, type Objective, type Port } from './declarations.js';
import { sharedOwner, sumOf, type Expression } from './expression.js';
import { dataAt, type Data } from './indexed.js';
import { Scope } from './scope.js';

export interface LinearModelOptions {
  /** The number of time steps. Default: 1. */
  readonly steps?: number;
  /** The amount that a rate of 1 moves in a step: the step in hours, for kW or kg/h. Default: 1. */
  readonly stepLength?: number;
}

/**
 * A linear or mixed-integer program over time steps. Build it, then compile it with a `Solver`.
 *
 * @example
 * ```ts
 * // Buy 10 MWh over two hours, at 40 and then 90 USD/MWh.
 * const model = new LinearModel({ steps: 2 });
 * const bought = model.addVariable('bought', { lower: 0, upper: 6 });
 * model.addConstraint('total', bought.at(0).plus(bought.at(1)).atLeast(10));
 * model.minimize(bought.at(0).times(40).plus(bought.at(1).times(90)));
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.objective); // 600 USD
 * ```
 */
export class LinearModel extends Scope {
  constructor({ steps = 1, stepLength = 1 }: LinearModelOptions = {}) {
    if (!Number.isInteger(steps) || steps < 1) {
      throw new InputError(`steps is ${steps}, but must be a whole number of at least 1.`);
    }
    if (!(stepLength > 0)) throw new InputError(`stepLength is ${stepLength}, but must be above 0.`);
    super(new Declarations(steps, stepLength), '');
  }

  /** Joins two ports. In each step, the flows of all the ports that arcs link together sum to zero. */
  addArc(from: Port, to: Port): void {
    const arc = `an arc from ${from.name} to ${to.name}`;
    this.declarations.checkOpen(arc);
    if (![from, to].every((port) => this.declarations.ports.includes(port))) {
      throw new InputError(`Cannot add ${arc}: a port belongs to another model.`);
    }
    if (from.commodity !== to.commodity) {
      throw new InputError(`Cannot add ${arc}: one carries ${from.commodity}, the other ${to.commodity}.`);
    }
    this.declarations.arcs.push([from, to]);
  }

  /** The costs of all blocks so far, each step's multiplied by its weight. */
  totalCost(weight: Data = 1): Expression {
    const { costs } = this.declarations;
    return this.sumOverSteps((step) => sumOf(costs.map((cost) => cost(step))).times(dataAt(weight, step)));
  }

  /** Sets the objective. Each later objective chooses among the optima of those before it. */
  minimize(expression: Expression): void {
    this.addObjective({ expression, sense: 'minimize' });
  }

  /** As `minimize`, for the greatest value. */
  maximize(expression: Expression): void {
    this.addObjective({ expression, sense: 'maximize' });
  }

  private addObjective(objective: Objective): void {
    this.declarations.checkOpen('an objective');
    sharedOwner(this.declarations, objective.expression.owner);
    this.declarations.objectives.push(objective);
  }
}
