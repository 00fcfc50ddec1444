import type { Declarations, Domain } from './declarations.js';
import { NONE, sharedOwner, sumOf, type Expression, type Operand, type Relation } from './expression.js';
import { Constraint, Parameter, Variable, type Data } from './indexed.js';

export interface IndexOptions {
  /** The number of indices. Default: one for each time step. */
  readonly length?: number;
}

export interface VariableOptions extends IndexOptions {
  /** Default: 0. */
  readonly lower?: Data;
  /** Default: none, or 1 for a binary. */
  readonly upper?: Data;
  /** Default: continuous. */
  readonly domain?: Domain;
}

export interface ParameterOptions extends IndexOptions {
  /** Default: 0. */
  readonly value?: number | ArrayLike<number>;
}

/**
 * Where variables, parameters and constraints are declared: a model, or one of its blocks.
 *
 * @example
 * ```ts
 * import { Block, LinearModel, type Scope, type Variable } from 'plantwright/control';
 *
 * function addRamping(scope: Scope, limit: number): Variable {
 *   const power = scope.addVariable('power', { lower: 0 });
 *   scope.addConstraint('ramp', (t) =>
 *     t > 0
 *       ? power
 *           .at(t)
 *           .minus(power.at(t - 1))
 *           .atMost(limit)
 *       : undefined,
 *   );
 *   return power;
 * }
 * const model = new LinearModel({ steps: 24 });
 * addRamping(model, 5);
 * addRamping(new Block(model, 'engine'), 2);
 * ```
 */
export abstract class Scope {
  /** The number of time steps. */
  readonly steps: number;
  /** The amount that a rate of 1 moves in a step: the step in hours, for kW or kg/h. */
  readonly stepLength: number;
  /** @internal */
  readonly declarations: Declarations;
  /** @internal */
  readonly prefix: string;

  /** @internal */
  protected constructor(declarations: Declarations, prefix: string) {
    this.declarations = declarations;
    this.prefix = prefix;
    this.steps = declarations.steps;
    this.stepLength = declarations.stepLength;
  }

  addVariable(name: string, options: VariableOptions = {}): Variable {
    const { length = this.steps, domain = 'continuous', lower = 0 } = options;
    const upper = options.upper ?? (domain === 'binary' ? 1 : Infinity);
    const all = this.declarations;
    const variable = new Variable(all.claim(this.prefix + name), length, all.columnCount, all);
    all.columnCount += length;
    all.variables.push({ variable, lower, upper, domain });
    return variable;
  }

  addParameter(name: string, { length = this.steps, value = 0 }: ParameterOptions = {}): Parameter {
    const all = this.declarations;
    const parameter = new Parameter(all.claim(this.prefix + name), length, all.parameterCount, all);
    parameter.set(value);
    all.parameterCount += length;
    all.parameters.push(parameter);
    return parameter;
  }

  /** Adds one row, or a row for each index at which the rule returns a relation. */
  addConstraint(
    name: string,
    rule: Relation | ((index: number) => Relation | undefined),
    { length = typeof rule === 'function' ? this.steps : 1 }: IndexOptions = {},
  ): Constraint {
    const all = this.declarations;
    const constraint = new Constraint(all.claim(this.prefix + name), new Int32Array(length));
    for (let index = 0; index < length; index++) {
      const relation = typeof rule === 'function' ? rule(index) : rule;
      sharedOwner(all, relation?.expression.owner);
      constraint.rows[index] = relation === undefined ? NONE : all.rows.add(relation);
    }
    all.constraints.push(constraint);
    return constraint;
  }

  /** The sum of an expression over the time steps. */
  sumOverSteps(term: (step: number) => Operand): Expression {
    return sumOf(Array.from({ length: this.steps }, (_, step) => term(step)));
  }
}
