import { InputError } from '#core';
import { expandArcs } from './arcs.js';
import type { Declarations, Objective } from './declarations.js';
import { NONE, sharedOwner, sumOf } from './expression.js';
import { dataAt, type Data, type Variable } from './indexed.js';
import type { LinearModel } from './linear-model.js';
import { ParametricArray } from './parametric-array.js';
import type { ProgramArrays } from './program-arrays.js';

/** An objective as costs to minimize. The place after the last column holds the constant. */
export interface CostVector {
  readonly costs: ParametricArray;
  /** -1 if the objective is maximized. */
  readonly sign: number;
}

function addBound(bounds: ParametricArray, variable: Variable, data: Data): void {
  if (typeof data === 'number' && !Number.isNaN(data))
    return bounds.fill(data, variable.start, variable.length);
  for (let index = 0; index < variable.length; index++) {
    const bound = dataAt(data, index);
    if (Number.isNaN(bound)) throw new InputError(`A bound of ${variable.name}[${index}] is not a number.`);
    if (typeof bound === 'number') bounds.addNumber(variable.start + index, bound);
    else {
      sharedOwner(variable.owner, bound.owner);
      for (const term of bound.terms) {
        if (term.column !== NONE) {
          throw new InputError(`A bound of ${variable.name} holds a variable. Write it as a constraint.`);
        }
        bounds.addTerm(variable.start + index, term);
      }
    }
  }
}

function costVector({ expression, sense }: Objective, columnCount: number): CostVector {
  const costs = new ParametricArray(columnCount + 1);
  const sign = sense === 'maximize' ? -1 : 1;
  for (const term of expression.terms) {
    costs.addTerm(term.column === NONE ? columnCount : term.column, term, sign);
  }
  return { costs, sign };
}

/** A model as arrays: bounds, costs, and a matrix in compressed rows. It knows no solver. */
export class SparseProgram implements ProgramArrays {
  readonly declarations: Declarations;
  readonly columnCount: number;
  readonly rowCount: number;
  readonly parameters: Float64Array;
  readonly columnLower: ParametricArray;
  readonly columnUpper: ParametricArray;
  readonly rowLower: ParametricArray;
  readonly rowUpper: ParametricArray;
  readonly rowStarts: Int32Array;
  readonly entryColumns: Int32Array;
  readonly entries: ParametricArray;
  readonly objectives: readonly CostVector[];
  /** 1 for each integer column; absent in a pure LP. */
  readonly integrality?: Int32Array;

  constructor(model: LinearModel) {
    const all = (this.declarations = model.declarations);
    if (!all.compiled) expandArcs(model);
    all.compiled = true;
    this.columnCount = all.columnCount;
    this.rowCount = all.rows.senses.length;
    this.parameters = new Float64Array(all.parameterCount);
    this.columnLower = new ParametricArray(this.columnCount);
    this.columnUpper = new ParametricArray(this.columnCount);
    for (const { variable, lower, upper, domain } of all.variables) {
      addBound(this.columnLower, variable, lower);
      addBound(this.columnUpper, variable, upper);
      if (domain === 'continuous') continue;
      this.integrality ??= new Int32Array(this.columnCount);
      this.integrality.fill(1, variable.start, variable.start + variable.length);
    }
    const none: Objective = { expression: sumOf([]), sense: 'minimize' };
    const objectives = all.objectives.length > 0 ? all.objectives : [none];
    this.objectives = objectives.map((objective) => costVector(objective, this.columnCount));
    this.rowLower = new ParametricArray(this.rowCount);
    this.rowUpper = new ParametricArray(this.rowCount);
    this.rowStarts = new Int32Array(this.rowCount + 1);
    const mostEntries = all.rows.starts[this.rowCount];
    this.entries = new ParametricArray(mostEntries);
    this.entryColumns = this.addRows(new Int32Array(mostEntries));
    this.refresh();
  }

  /** Reads the parameters' present values into the arrays. */
  refresh(): void {
    for (const { name, values, start } of this.declarations.parameters) {
      if (values.includes(NaN)) {
        throw new InputError(`The parameter ${name}[${values.findIndex(Number.isNaN)}] is not a number.`);
      }
      this.parameters.set(values, start);
    }
    const arrays = [this.columnLower, this.columnUpper, this.rowLower, this.rowUpper, this.entries];
    for (const array of arrays) array.refresh(this.parameters);
    for (const { costs } of this.objectives) costs.refresh(this.parameters);
  }

  columnNames(): string[] {
    return this.declarations.variables.flatMap(({ variable: { name, length } }) =>
      Array.from({ length }, (_, index) => (length === 1 ? name : `${name}[${index}]`)),
    );
  }

  rowNames(): string[] {
    return this.declarations.constraints.flatMap(({ name, rows }) =>
      [...rows].flatMap((row, index) => (row === NONE ? [] : rows.length === 1 ? name : `${name}[${index}]`)),
    );
  }

  /** Fills the matrix, merging the terms of a row that share a column, and moves constants to the bounds. */
  private addRows(entryColumns: Int32Array): Int32Array {
    const lastEntry = new Int32Array(this.columnCount).fill(NONE);
    const { senses, starts, factors, places } = this.declarations.rows;
    const addTerm = (array: ParametricArray, place: number, i: number, sign: number): void => {
      const parameter = places[3 * i + 1];
      if (parameter === NONE) return array.addNumber(place, sign * factors[i]);
      array.addTerm(
        place,
        { factor: factors[i], column: NONE, parameter, secondParameter: places[3 * i + 2] },
        sign,
      );
    };
    let count = 0;
    for (let row = 0; row < senses.length; row++) {
      const sense = senses[row];
      if (sense === '<=') this.rowLower.addNumber(row, -Infinity);
      if (sense === '>=') this.rowUpper.addNumber(row, Infinity);
      for (let i = starts[row]; i < starts[row + 1]; i++) {
        const column = places[3 * i];
        if (column === NONE) {
          if (sense !== '<=') addTerm(this.rowLower, row, i, -1);
          if (sense !== '>=') addTerm(this.rowUpper, row, i, -1);
          continue;
        }
        if (lastEntry[column] < this.rowStarts[row]) {
          entryColumns[count] = column;
          lastEntry[column] = count++;
        }
        addTerm(this.entries, lastEntry[column], i, 1);
      }
      this.rowStarts[row + 1] = count;
    }
    return entryColumns.subarray(0, count);
  }
}
