import { NONE, type Term } from './expression.js';

/** The value of a term without its variable. */
export function coefficientOf(term: Term, parameters: Float64Array): number {
  if (term.parameter === NONE) return term.factor;
  const value = term.factor * parameters[term.parameter];
  return term.secondParameter === NONE ? value : value * parameters[term.secondParameter];
}

/** An array of bounds, costs or coefficients, some of which follow parameters. */
export class ParametricArray {
  /** The values as of the last `refresh`. */
  readonly values: Float64Array;
  private readonly fixed: Float64Array;
  private readonly places: number[] = [];
  private readonly terms: Term[] = [];
  private fresh = false;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.fixed = new Float64Array(length);
  }

  /** Whether any value follows a parameter. */
  get varies(): boolean {
    return this.terms.length > 0;
  }

  addNumber(place: number, value: number): void {
    this.fixed[place] += value;
  }

  /** Sets a run of places that hold nothing yet. */
  fill(value: number, from: number, length: number): void {
    this.fixed.fill(value, from, from + length);
  }

  addTerm(place: number, term: Term, sign = 1): void {
    if (term.parameter === NONE) return this.addNumber(place, sign * term.factor);
    this.places.push(place);
    this.terms.push(sign === 1 ? term : { ...term, factor: -term.factor });
  }

  refresh(parameters: Float64Array): void {
    if (this.fresh && !this.varies) return;
    this.fresh = true;
    const { values, places, terms } = this;
    values.set(this.fixed);
    for (let i = 0; i < terms.length; i++) values[places[i]] += coefficientOf(terms[i], parameters);
  }
}
