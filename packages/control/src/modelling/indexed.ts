import { InputError } from '#core';
import { Expression, NONE, type Operand } from './expression.js';

/** A named run of places in one of a model's arrays, usually one for each time step. */
abstract class Indexed {
  /** @internal */
  readonly start: number;
  /** @internal */
  readonly owner: object;

  /** @internal */
  constructor(
    readonly name: string,
    readonly length: number,
    start: number,
    owner: object,
  ) {
    this.start = start;
    this.owner = owner;
  }

  /** @internal */
  protected place(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.length) return this.start + index;
    throw new InputError(`${this.name} has no index ${index}. Its indices are 0 to ${this.length - 1}.`);
  }
}

/**
 * Quantities that the solver chooses, one for each step unless a `length` is given.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const engines = model.addVariable('engines', { lower: 0, upper: 4, domain: 'integer' });
 * model.addConstraint('load', (t) => engines.at(t).times(2).atLeast([3, 5][t]));
 * model.minimize(model.sumOverSteps((t) => engines.at(t)));
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.values(engines)[1]); // 3
 * ```
 */
export class Variable extends Indexed {
  at(index: number): Expression {
    return new Expression(
      [{ factor: 1, column: this.place(index), parameter: NONE, secondParameter: NONE }],
      this.owner,
    );
  }
}

/**
 * Data of a `LinearModel` that may change between solves.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const demand = model.addParameter('demand', { value: [3, 8] });
 * const grid = new GridBlock(model, 'grid', { importLimit: 10, importPrice: 50 });
 * model.addArc(grid.port, new DemandBlock(model, 'load', { demand }).port);
 * model.minimize(model.totalCost());
 * const compiled = (await loadSolver()).compile(model);
 * demand.set([4, 9]);
 * console.log(optimumOf(compiled.solve()).objective); // 650 USD
 * compiled.dispose();
 * ```
 */
export class Parameter extends Indexed {
  /** The present values. Write to them, or call `set`; the next solve reads them. */
  readonly values: Float64Array = new Float64Array(this.length);

  /** The value at an index. A parameter of length 1 has the same value at every index. */
  at(index: number): Expression {
    const parameter = this.length === 1 ? this.start : this.place(index);
    return new Expression([{ factor: 1, column: NONE, parameter, secondParameter: NONE }], this.owner);
  }

  /** Fills it with a number, or copies it from a series: all of one as long, or a window from `offset`. */
  set(values: number | ArrayLike<number>, offset?: number): void {
    if (typeof values === 'number') return void this.values.fill(values);
    const from = offset ?? 0;
    if (offset === undefined ? values.length !== this.length : from + this.length > values.length) {
      throw new InputError(`${this.name} needs ${this.length} values, but got ${values.length - from}.`);
    }
    for (let i = 0; i < this.length; i++) this.values[i] = values[from + i];
  }
}

/**
 * A named constraint of a `LinearModel`, by which its dual values are read.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const bought = model.addVariable('bought', { lower: 0, upper: 6 });
 * const total = model.addConstraint('total', bought.at(0).plus(bought.at(1)).atLeast(10));
 * model.minimize(bought.at(0).times(40).plus(bought.at(1).times(90)));
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.duals(total)[0]); // 90 USD for one more MWh
 * ```
 */
export class Constraint {
  /** @internal */
  constructor(
    readonly name: string,
    /** The model's row for each index, or -1 where the rule gave none. */
    readonly rows: Int32Array,
  ) {}
}

/** Data over time: one number, a fixed series, a parameter, or a function of the step. */
export type Data = number | ArrayLike<number> | Parameter | ((step: number) => Operand);

/** The value of some data at a step. */
export function dataAt(data: Data, step: number): Operand {
  if (typeof data === 'number') return data;
  if (typeof data === 'function') return data(step);
  if (data instanceof Parameter) return data.at(step);
  if (step < data.length) return data[step];
  throw new InputError(`A series of ${data.length} values has none for step ${step}.`);
}
