import { dot, EvaluationError, InputError } from '#core';
import type { Port } from './declarations.js';
import { NONE, sharedOwner, type Expression } from './expression.js';
import type { Constraint, Variable } from './indexed.js';
import { coefficientOf } from './parametric-array.js';
import type { SparseProgram } from './sparse-program.js';

/** The rates at which an objective rises with each column and with each row's right-hand side. */
export interface Duals {
  readonly columns: Float64Array;
  readonly rows: Float64Array;
}

/**
 * The values of a solved `LinearModel` at one feasible point. Later solves leave it unchanged.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const bought = model.addVariable('bought', { lower: 0, upper: 6 });
 * model.addConstraint('total', bought.at(0).plus(bought.at(1)).atLeast(10));
 * model.minimize(bought.at(0).times(40).plus(bought.at(1).times(90)));
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.objective); // 600 USD
 * console.log(solution.values(bought)[1]); // 4 MWh
 * ```
 */
export class Solution {
  /** The value of the first objective. */
  readonly objective: number;
  private readonly parameters: Float64Array;

  /** @internal */
  constructor(
    private readonly program: SparseProgram,
    private readonly columns: Float64Array,
    private readonly sensitivities?: Duals,
  ) {
    this.parameters = program.parameters.slice();
    const [{ costs, sign }] = program.objectives;
    this.objective = sign * (costs.values[columns.length] + dot(columns, costs.values));
  }

  values(variable: Variable): Float64Array {
    sharedOwner(this.program.declarations, variable.owner);
    return this.columns.subarray(variable.start, variable.start + variable.length);
  }

  value(expression: Expression): number {
    sharedOwner(this.program.declarations, expression.owner);
    let total = 0;
    for (const term of expression.terms) {
      total += coefficientOf(term, this.parameters) * (term.column === NONE ? 1 : this.columns[term.column]);
    }
    return total;
  }

  /** The rise in the first objective for each unit added to a constraint's right-hand side. */
  duals(constraint: Constraint): Float64Array {
    const { rows } = this.requireDuals();
    const [{ sign }] = this.program.objectives;
    return new Float64Array(constraint.rows).map((row) => (row === NONE ? 0 : sign * rows[row]));
  }

  /** The rise in the first objective for each unit by which a variable is pushed up. */
  reducedCosts(variable: Variable): Float64Array {
    sharedOwner(this.program.declarations, variable.owner);
    const { start, length } = variable;
    const { columns } = this.requireDuals();
    const [{ sign }] = this.program.objectives;
    return columns.slice(start, start + length).map((cost) => sign * cost);
  }

  /** The rise in the first objective for each unit of amount taken at a port, in each step. */
  prices(port: Port): Float64Array {
    const { balances, stepLength } = this.program.declarations;
    const balance = balances.get(port);
    if (balance === undefined) throw new InputError(`The port ${port.name} belongs to another model.`);
    return this.duals(balance).map((dual) => dual / stepLength);
  }

  private requireDuals(): Duals {
    if (this.sensitivities !== undefined) return this.sensitivities;
    throw new EvaluationError('Only the optimum of a model without integers has duals.');
  }
}
