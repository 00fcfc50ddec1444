import { NONE } from '../expression.js';
import type { FactorPattern } from './factor-pattern.js';

/** A store's tie from the last step to the first fades along the year. Subnormal numbers would be very slow. */
const NEGLIGIBLE = 1e-80;
/** A pivot that falls below this share of its diagonal entry is rounding error, and is raised to it. */
const LEAST_PIVOT = 1e-14;

/** Gives each node a slot from its first appearance until it is eliminated. Returns the slots needed. */
function assignSlots({ starts, nodes }: FactorPattern, slots: Int32Array): number {
  const slotOf = new Int32Array(starts.length - 1).fill(NONE);
  const free: number[] = [];
  let width = 0;
  for (let node = 0; node < slotOf.length; node++) {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      if (slotOf[nodes[i]] === NONE) slotOf[nodes[i]] = free.pop() ?? width++;
      slots[i] = slotOf[nodes[i]];
    }
    free.push(slotOf[node]);
  }
  return width;
}

/**
 * The factors L D Lᵀ of a sparse symmetric matrix, by the frontal method: what eliminating a node adds to
 * later nodes gathers in one small dense matrix, the front. See B. M. Irons, "A frontal solution program for
 * finite element analysis", Int. J. Numer. Meth. Eng. 2 (1970) 5-32. The matrix must be quasi-definite,
 * with a positive block and a negative one, so that any order has pivots.
 */
export class FrontalFactor {
  /** The matrix's entries before `factorize`. After it, each run holds 1/D and then L. */
  readonly values: Float64Array;
  private readonly slots: Int32Array;
  private readonly width: number;
  private readonly front: Float64Array;

  /** @param signs The sign of each node's pivot. */
  constructor(
    private readonly pattern: FactorPattern,
    private readonly signs: Float64Array,
  ) {
    this.values = new Float64Array(pattern.nodes.length);
    this.slots = new Int32Array(pattern.nodes.length);
    this.width = assignSlots(pattern, this.slots);
    this.front = new Float64Array(this.width * this.width);
  }

  factorize(): void {
    const { values, slots, front, width, signs } = this;
    const { starts } = this.pattern;
    for (let node = 0; node < signs.length; node++) {
      const first = starts[node];
      const end = starts[node + 1];
      const least = LEAST_PIVOT * Math.abs(values[first]);
      const own = slots[first] * width;
      for (let i = first; i < end; i++) {
        values[i] += front[own + slots[i]];
        front[own + slots[i]] = 0;
      }
      const size = Math.max(signs[node] * values[first], least);
      // An equation that repeats others has no pivot at all, and is left out.
      const inverse = (values[first] = size > 0 ? signs[node] / size : 0);
      for (let i = first + 1; i < end; i++) {
        const ratio = values[i] * inverse;
        if (Math.abs(ratio) < NEGLIGIBLE) {
          values[i] = 0;
          continue;
        }
        const row = slots[i] * width;
        for (let k = i; k < end; k++) front[row + slots[k]] -= ratio * values[k];
        values[i] = ratio;
      }
    }
  }

  /** Replaces a right-hand side with the solution. */
  solve(vector: Float64Array): void {
    this.forward(vector);
    this.backward(vector);
  }

  private forward(vector: Float64Array): void {
    const { values } = this;
    const { starts, nodes } = this.pattern;
    for (let node = 0, count = this.signs.length; node < count; node++) {
      const value = vector[node];
      for (let i = starts[node] + 1, end = starts[node + 1]; i < end; i++)
        vector[nodes[i]] -= values[i] * value;
    }
  }

  private backward(vector: Float64Array): void {
    const { values } = this;
    const { starts, nodes } = this.pattern;
    for (let node = this.signs.length - 1; node >= 0; node--) {
      const first = starts[node];
      let value = vector[node] * values[first];
      for (let i = starts[node + 1] - 1; i > first; i--) value -= values[i] * vector[nodes[i]];
      vector[node] = value;
    }
  }
}
