import { InputError } from '#core';
import type { Expression } from './expression.js';
import type { Constraint, Data, Parameter, Variable } from './indexed.js';
import { RowStore } from './row-store.js';

export type Domain = 'continuous' | 'integer' | 'binary';

export interface Objective {
  readonly expression: Expression;
  readonly sense: 'minimize' | 'maximize';
}

/** A block's connection point. */
export interface Port {
  readonly name: string;
  readonly commodity: string;
  /** The rate out of the block in a step. It is negative when the block takes the commodity in. */
  readonly flow: (step: number) => Expression;
}

/** Everything that a model and its blocks have declared. */
export class Declarations {
  readonly variables: { variable: Variable; lower: Data; upper: Data; domain: Domain }[] = [];
  readonly parameters: Parameter[] = [];
  readonly constraints: Constraint[] = [];
  readonly rows = new RowStore();
  readonly ports: Port[] = [];
  readonly arcs: (readonly [Port, Port])[] = [];
  readonly costs: ((step: number) => Expression)[] = [];
  readonly objectives: Objective[] = [];
  /** The balance at each port, known once the model is compiled. */
  readonly balances = new Map<Port, Constraint>();
  columnCount = 0;
  parameterCount = 0;
  compiled = false;
  private readonly names = new Set<string>();

  constructor(
    readonly steps: number,
    readonly stepLength: number,
  ) {}

  checkOpen(what: string): void {
    if (this.compiled) throw new InputError(`Cannot add ${what}: the model is already compiled.`);
  }

  claim(name: string): string {
    this.checkOpen(name);
    if (this.names.has(name)) throw new InputError(`The model already has something named ${name}.`);
    this.names.add(name);
    return name;
  }
}
