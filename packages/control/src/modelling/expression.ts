import { InputError, showValue } from '#core';

/** Stands for "no variable" and "no parameter" in a term. */
export const NONE = -1;

/** A number times up to two parameters and up to one variable, each by its place in the model. */
export interface Term {
  readonly factor: number;
  readonly column: number;
  readonly parameter: number;
  readonly secondParameter: number;
}

/** An expression, or a plain number. */
export type Operand = Expression | number;

/** An expression compared with zero: the content of one constraint row. */
export interface Relation {
  readonly expression: Expression;
  readonly sense: '<=' | '>=' | '=';
}

/** Refuses NaN, such as a gap in a user's data. A solver may read it as no limit, or as no cost. */
function checked(value: number): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new InputError(
    `An expression takes numbers and expressions, such as x.at(step), not ${showValue(value)}.`,
  );
}

function ownerOf(operand: Operand): object | undefined {
  return operand instanceof Expression ? operand.owner : undefined;
}

/**
 * The model that two things both belong to. Mixing models is an error: a term holds only an index, which in
 * another model would mean another variable.
 */
export function sharedOwner(a: object | undefined, b: object | undefined): object | undefined {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  throw new InputError('A variable or parameter of one model cannot be used in another.');
}

function termsOf(operand: Operand): readonly Term[] {
  if (operand instanceof Expression) return operand.terms;
  return operand === 0
    ? []
    : [{ factor: checked(operand), column: NONE, parameter: NONE, secondParameter: NONE }];
}

function scaled({ factor, column, parameter, secondParameter }: Term, by: number): Term {
  return { factor: factor * by, column, parameter, secondParameter };
}

const NO_TERMS: readonly Term[] = [];

/**
 * The terms of one sum, followed by those of another times a number. A year's model calls this a million
 * times, so it allocates only one array.
 */
function joined(first: readonly Term[], second: readonly Term[], by: number): Term[] {
  const terms = new Array<Term>(first.length + second.length);
  for (let i = 0; i < first.length; i++) terms[i] = first[i];
  for (let i = 0; i < second.length; i++)
    terms[first.length + i] = by === 1 ? second[i] : scaled(second[i], by);
  return terms;
}

function product(a: Term, b: Term): Term {
  if (a.column !== NONE && b.column !== NONE) {
    throw new InputError('The product of two variables is not linear.');
  }
  const all = [a.parameter, a.secondParameter, b.parameter, b.secondParameter];
  const [parameter = NONE, secondParameter = NONE, third] = all.filter((index) => index !== NONE);
  if (third !== undefined) {
    throw new InputError('A term may hold at most two parameters. Put their product in one parameter.');
  }
  return { factor: a.factor * b.factor, column: Math.max(a.column, b.column), parameter, secondParameter };
}

/**
 * A sum that is linear in the variables. It never changes: each method returns a new one.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const bought = model.addVariable('bought', { lower: 0, upper: 6 });
 * const cost = bought.at(0).times(40).plus(bought.at(1).times(90));
 * model.addConstraint('budget', cost.atMost(600));
 * model.maximize(bought.at(0).plus(bought.at(1)));
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.value(cost)); // 600 USD
 * ```
 */
export class Expression {
  /** @internal */
  readonly terms: readonly Term[];
  /** @internal The declarations that its variables and parameters are from. */
  readonly owner: object | undefined;

  /** @internal */
  constructor(terms: readonly Term[], owner?: object) {
    this.terms = terms;
    this.owner = owner;
  }

  plus(other: Operand): Expression {
    return other === 0 ? this : this.derive(joined(this.terms, termsOf(other), 1), other);
  }

  minus(other: Operand): Expression {
    return other === 0 ? this : this.derive(joined(this.terms, termsOf(other), -1), other);
  }

  /** The product with a number, a parameter, or (if this holds no variable) any expression. */
  times(other: Operand): Expression {
    if (other === 1) return this;
    if (other instanceof Expression)
      return this.derive(
        this.terms.flatMap((a) => other.terms.map((b) => product(a, b))),
        other,
      );
    return this.derive(checked(other) === 0 ? [] : joined(NO_TERMS, this.terms, other), other);
  }

  atMost(other: Operand): Relation {
    return { expression: this.minus(other), sense: '<=' };
  }

  atLeast(other: Operand): Relation {
    return { expression: this.minus(other), sense: '>=' };
  }

  equals(other: Operand): Relation {
    return { expression: this.minus(other), sense: '=' };
  }

  private derive(terms: readonly Term[], other: Operand): Expression {
    return new Expression(terms, sharedOwner(this.owner, ownerOf(other)));
  }
}

/** A number or an expression, as an expression. */
export function expressionOf(operand: Operand): Expression {
  return operand instanceof Expression ? operand : new Expression(termsOf(operand));
}

/** The sum of any number of expressions. Use it for long sums, where `plus` would copy at each step. */
export function sumOf(operands: Iterable<Operand>): Expression {
  const terms: Term[] = [];
  let owner: object | undefined;
  for (const operand of operands) {
    for (const term of termsOf(operand)) terms.push(term);
    owner = sharedOwner(owner, ownerOf(operand));
  }
  return new Expression(terms, owner);
}
