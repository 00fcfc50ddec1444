import { NONE } from '../expression.js';
import { BorderUpdates } from './border-updates.js';
import type { FactorPattern } from './factor-pattern.js';
import { tally } from './runs.js';

/** A store's tie from the last step to the first fades along the year. Subnormal numbers would be very slow. */
const NEGLIGIBLE = 1e-80;
/** A pivot that falls below this share of its diagonal entry is rounding error, and is raised to it. */
const LEAST_PIVOT = 1e-14;
/** A node is on the border if this share of all nodes meet it. */
const BORDER_SHARE = 0.25;
/** Gathering the updates of a smaller border gains nothing. */
const LEAST_BORDER = 24;

function borderOf({ starts, nodes }: FactorPattern): number[] {
  const count = starts.length - 1;
  const meetings = tally(nodes, count);
  const border: number[] = [];
  for (let node = 0; node < count; node++) if (meetings[node + 1] > BORDER_SHARE * count) border.push(node);
  return border.length < LEAST_BORDER ? [] : border;
}

/**
 * Gives each node a slot from its first appearance until it is eliminated. The border's nodes keep the first
 * slots throughout. Returns the slots needed.
 */
function assignSlots({ starts, nodes }: FactorPattern, border: readonly number[], slots: Int32Array): number {
  const slotOf = new Int32Array(starts.length - 1).fill(NONE);
  const free: number[] = [];
  border.forEach((node, slot) => (slotOf[node] = slot));
  let width = border.length;
  for (let node = 0; node < slotOf.length; node++) {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      if (slotOf[nodes[i]] === NONE) slotOf[nodes[i]] = free.pop() ?? width++;
      slots[i] = slotOf[nodes[i]];
    }
    if (slotOf[node] >= border.length) free.push(slotOf[node]);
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
  private readonly border: BorderUpdates;

  /** @param signs The sign of each node's pivot. */
  constructor(
    private readonly pattern: FactorPattern,
    private readonly signs: Float64Array,
  ) {
    this.values = new Float64Array(pattern.nodes.length);
    this.slots = new Int32Array(pattern.nodes.length);
    const border = borderOf(pattern);
    this.width = assignSlots(pattern, border, this.slots);
    this.front = new Float64Array(this.width * this.width);
    this.border = new BorderUpdates(border.length, this.front, this.width);
  }

  factorize(): void {
    const { values, slots, front, width, signs, border } = this;
    const { starts } = this.pattern;
    for (let node = 0; node < signs.length; node++) {
      const first = starts[node];
      const end = starts[node + 1];
      const least = LEAST_PIVOT * Math.abs(values[first]);
      if (slots[first] < border.size) border.apply();
      const own = slots[first] * width;
      for (let i = first; i < end; i++) {
        values[i] += front[own + slots[i]];
        front[own + slots[i]] = 0;
      }
      const size = Math.max(signs[node] * values[first], least);
      // An equation that repeats others has no pivot at all, and is left out.
      const inverse = (values[first] = size > 0 ? signs[node] / size : 0);
      // From here on the run is all border. A short stretch is quicker to apply at once.
      let gathered = end;
      while (gathered > first + 1 && slots[gathered - 1] < border.size) gathered--;
      if (2 * (end - gathered) < border.size) gathered = end;
      for (let i = first + 1; i < end; i++) {
        const ratio = values[i] * inverse;
        if (Math.abs(ratio) < NEGLIGIBLE) {
          values[i] = 0;
          continue;
        }
        const row = slots[i] * width;
        if (i >= gathered) border.note(slots[i], values[i], ratio);
        else for (let k = i; k < end; k++) front[row + slots[k]] -= ratio * values[k];
        values[i] = ratio;
      }
      if (gathered < end) border.next();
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
