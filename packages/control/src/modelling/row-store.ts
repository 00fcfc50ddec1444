import type { Relation } from './expression.js';

function doubled<A extends Int32Array | Float64Array>(array: A, least: number): A {
  const larger = new (array.constructor as new (length: number) => A)(Math.max(least, 2 * array.length));
  larger.set(array);
  return larger;
}

/** A model's rows, with their terms in flat arrays. A year's rows, kept as objects, would slow the garbage collector. */
export class RowStore {
  readonly senses: Relation['sense'][] = [];
  /** Row i has the terms from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: number[] = [0];
  factors = new Float64Array(256);
  /** Three places for each term: its column and its two parameters. */
  places = new Int32Array(3 * 256);

  /** Adds a row, and returns its index. */
  add({ expression, sense }: Relation): number {
    const { terms } = expression;
    let count = this.starts[this.senses.length];
    if (count + terms.length > this.factors.length) {
      this.factors = doubled(this.factors, count + terms.length);
      this.places = doubled(this.places, 3 * this.factors.length);
    }
    const { factors, places } = this;
    for (let i = 0; i < terms.length; i++, count++) {
      const term = terms[i];
      factors[count] = term.factor;
      places[3 * count] = term.column;
      places[3 * count + 1] = term.parameter;
      places[3 * count + 2] = term.secondParameter;
    }
    this.starts.push(count);
    return this.senses.push(sense) - 1;
  }
}
