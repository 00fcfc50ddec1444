import { addInto, dot } from '../../support/arrays.js';

/** `normal · d + offset` must be at most 0, or for an equality, 0. */
export interface LinearLimit {
  readonly normal: Float64Array;
  readonly offset: number;
  readonly equality: boolean;
}

export interface QuadraticSolution {
  readonly step: Float64Array;
  /** The Lagrange multiplier of each limit: 0 unless it binds. */
  readonly multipliers: Float64Array;
}

/** A normal counts as a sum of the active ones when less than this share of it lies outside their span. */
const DEPENDENT = 1e-9;

/** The rows of the lower triangle L with L Lᵀ = matrix. Nothing if the matrix is not positive definite. */
export function cholesky(matrix: readonly Float64Array[]): Float64Array[] | undefined {
  const rows = matrix.map((_, i) => new Float64Array(i + 1));
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = matrix[i][j] - dot(rows[j], rows[i]);
      if (i === j && !(rest > 0)) return undefined;
      rows[i][j] = i === j ? Math.sqrt(rest) : rest / rows[j][j];
    }
  }
  return rows;
}

/** Solves L x = values. */
function solveLower(rows: readonly Float64Array[], values: Float64Array): Float64Array {
  const x = new Float64Array(values.length);
  rows.forEach((row, i) => (x[i] = (values[i] - dot(row, x)) / row[i]));
  return x;
}

/** Solves Lᵀ x = values. */
function solveUpper(rows: readonly Float64Array[], values: Float64Array): Float64Array {
  const x = values.slice();
  for (let i = rows.length - 1; i >= 0; i--) {
    x[i] /= rows[i][i];
    for (let j = 0; j < i; j++) x[j] -= rows[i][j] * x[i];
  }
  return x;
}

/** The limits that bind, with an orthonormal basis of their normals (Gram-Schmidt). */
class ActiveSet {
  readonly members: { readonly place: number; readonly normal: Float64Array }[] = [];
  readonly #basis: Float64Array[] = [];
  /** Each member's normal in that basis. */
  readonly #triangle: Float64Array[] = [];

  /** Writes a normal as a weighted sum of the members' normals, and a rest at right angles to them. */
  split(normal: Float64Array): { weights: Float64Array; rest: Float64Array } {
    const { along, rest } = this.#project(normal);
    return { weights: solveUpper(this.#triangle, along), rest };
  }

  add(place: number, normal: Float64Array): void {
    const { along, rest } = this.#project(normal);
    const length = Math.sqrt(dot(rest, rest));
    this.members.push({ place, normal });
    this.#basis.push(rest.map((value) => value / length));
    this.#triangle.push(Float64Array.of(...along, length));
  }

  drop(position: number): void {
    const later = this.members.splice(position).slice(1);
    this.#basis.length = this.#triangle.length = position;
    for (const { place, normal } of later) this.add(place, normal);
  }

  #project(normal: Float64Array): { along: Float64Array; rest: Float64Array } {
    const [along, rest] = [new Float64Array(this.#basis.length), normal.slice()];
    // The second pass removes what rounding left in the first.
    for (let pass = 0; pass < 2; pass++) {
      this.#basis.forEach((unit, i) => {
        const share = dot(unit, rest);
        along[i] += share;
        addInto(rest, unit, -share);
      });
    }
    return { along, rest };
  }
}

/** The limit that a step breaks by the greatest distance, equalities first. -1 if it breaks none. */
function mostBroken(limits: readonly LinearLimit[], step: Float64Array, active: ActiveSet): number {
  const binding = new Set(active.members.map(({ place }) => place));
  let [worst, greatest] = [-1, 0];
  for (const [place, { normal, offset, equality }] of limits.entries()) {
    if (binding.has(place)) continue;
    const [value, length] = [dot(normal, step) + offset, Math.sqrt(dot(normal, normal))];
    const rounding = 1e-13 * length + 1e-10 * Math.abs(offset);
    if ((equality ? Math.abs(value) : value) <= rounding) continue;
    if (equality) return place;
    if (value / length > greatest) [worst, greatest] = [place, value / length];
  }
  return worst;
}

/**
 * Minimizes `gradient · d + ½ dᵀ L Lᵀ d` within linear limits. Nothing if they contradict each other.
 *
 * This is the dual method of Goldfarb and Idnani (1983, Mathematical Programming 27, 1-33). It starts
 * at the free minimum and takes in one broken limit at a time, letting go of any whose multiplier would
 * turn negative. It works in y = Lᵀ d, where each such move is a plain projection.
 *
 * @param factor L, from `cholesky`.
 */
export function solveQuadraticProgram(
  factor: readonly Float64Array[],
  gradient: Float64Array,
  limits: readonly LinearLimit[],
): QuadraticSolution | undefined {
  const y = solveLower(factor, gradient).map((value) => -value);
  const multipliers = new Float64Array(limits.length);
  // An equality that is broken from below is taken in with its sign turned.
  const signs = new Float64Array(limits.length).fill(1);
  const active = new ActiveSet();
  for (let round = 0; round < 10 * (limits.length + 1); round++) {
    const step = solveUpper(factor, y);
    const place = mostBroken(limits, step, active);
    if (place < 0) return { step, multipliers: multipliers.map((value, i) => value * signs[i]) };
    const value = dot(limits[place].normal, step) + limits[place].offset;
    signs[place] = Math.sign(value);
    const normal = solveLower(factor, limits[place].normal).map((entry) => entry * signs[place]);
    for (let excess = Math.abs(value); ;) {
      const { weights, rest } = active.split(normal);
      const rate = dot(rest, rest);
      let move = rate > DEPENDENT ** 2 * dot(normal, normal) ? excess / rate : Infinity;
      let leaving = -1;
      active.members.forEach((member, i) => {
        const room = multipliers[member.place] / weights[i];
        if (!limits[member.place].equality && weights[i] > 0 && room < move) [move, leaving] = [room, i];
      });
      if (!Number.isFinite(move)) return undefined;
      addInto(y, rest, -move);
      excess -= move * rate;
      active.members.forEach((member, i) => (multipliers[member.place] -= move * weights[i]));
      multipliers[place] += move;
      if (leaving < 0) break;
      multipliers[active.members[leaving].place] = 0;
      active.drop(leaving);
    }
    active.add(place, normal);
  }
  return undefined;
}
