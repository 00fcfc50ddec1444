import { addInto, dot } from '../../support/arrays.js';
import {
  cholesky,
  solveQuadraticProgram,
  type LinearLimit,
  type QuadraticSolution,
} from './quadratic-program.js';

/** What giving up the whole of a violation costs, over the cost of a step of one unit. */
const RELAXATION_COST = 1e4;
/** An estimate is far too high if a step finds less than this share of the curvature that it expected. */
const FAR_TOO_HIGH = 0.5;
/** One correction leaves at least this share of the curvature along the step. */
const MOST_LOWERED = 0.2;
/** By how much a rank-one update may multiply the determinant. */
const SAFE_GROWTH = { least: 0.1, most: 1e3 };

/** matrix + vector vectorᵀ / divisor */
function withOuterProduct(
  matrix: readonly Float64Array[],
  vector: Float64Array,
  divisor: number,
): Float64Array[] {
  return matrix.map((old, i) => {
    const row = old.slice();
    addInto(row, vector, vector[i] / divisor);
    return row;
  });
}

/** An estimate of the Lagrangian's second derivatives, learnt from how its slopes change. */
export class Curvature {
  #matrix: Float64Array[] = [];
  #factor: Float64Array[] = [];
  #updates = 0;

  /** @param first The curvature along every axis until there is a better guess. */
  constructor(
    private readonly size: number,
    first: number,
  ) {
    this.reset(first);
  }

  reset(curvature: number): void {
    const { size } = this;
    this.#matrix = Array.from({ length: size }, (_, i) => new Float64Array(size).fill(curvature, i, i + 1));
    this.#factor = cholesky(this.#matrix)!;
    this.#updates = 0;
  }

  along(axis: number): number {
    return this.#matrix[axis][axis];
  }

  times(step: Float64Array): Float64Array {
    return Float64Array.from(this.#matrix, (row) => dot(row, step));
  }

  /**
   * Corrects the estimate, so that it explains how the slopes changed over one step.
   * @param change How the slopes changed over the step.
   */
  learn(step: Float64Array, change: Float64Array): void {
    const seen = dot(step, change);
    // The first guess knew nothing of the problem, so the first measurement replaces it.
    if (this.#updates === 0 && seen > 0 && Number.isFinite(seen))
      this.reset(Math.max(seen / dot(step, step), 1e-2 * this.along(0)));
    this.#updates++;
    // An estimate that is too high gives short steps, which teach little. So all of it is lowered, not one direction.
    const share = seen / dot(step, this.times(step));
    if (share > 0 && share < FAR_TOO_HIGH)
      this.#adopt(this.#matrix.map((row) => row.map((value) => value * Math.max(share, MOST_LOWERED))));
    if (!this.#addRankOne(step, change)) this.#addRankTwo(step, change);
  }

  /**
   * The symmetric rank-one update, B += r rᵀ / (r · s), where r is the change of the slopes that B did not expect.
   * It keeps what earlier steps taught, so it learns a quadratic in as many steps as there are variables.
   * Returns false, and changes nothing, if the result would not be safely positive definite.
   */
  #addRankOne(step: Float64Array, change: Float64Array): boolean {
    const expectedChange = this.times(step);
    const surprise = change.map((value, i) => value - expectedChange[i]);
    const along = dot(step, surprise);
    const isDefined = Math.abs(along) > 1e-3 * Math.sqrt(dot(surprise, surprise) * dot(step, step));
    if (!isDefined || dot(step, change) < MOST_LOWERED * dot(step, expectedChange)) return false;
    const matrix = withOuterProduct(this.#matrix, surprise, along);
    const factor = cholesky(matrix);
    if (!factor) return false;
    const growth = factor.reduce((product, row, i) => product * (row[i] / this.#factor[i][i]) ** 2, 1);
    if (!(growth > SAFE_GROWTH.least && growth < SAFE_GROWTH.most)) return false;
    [this.#matrix, this.#factor] = [matrix, factor];
    return true;
  }

  /**
   * The BFGS update, damped so that the estimate stays positive definite (Powell 1978, Lecture Notes in
   * Mathematics 630, 144-157).
   */
  #addRankTwo(step: Float64Array, change: Float64Array): void {
    const expectedChange = this.times(step);
    const [seen, expected] = [dot(step, change), dot(step, expectedChange)];
    const trust = seen >= MOST_LOWERED * expected ? 1 : ((1 - MOST_LOWERED) * expected) / (expected - seen);
    const damped = change.map((value, i) => trust * value + (1 - trust) * expectedChange[i]);
    const raised = withOuterProduct(this.#matrix, damped, dot(step, damped));
    this.#adopt(withOuterProduct(raised, expectedChange, -expected));
  }

  #adopt(matrix: Float64Array[]): void {
    const factor = cholesky(matrix);
    if (factor) [this.#matrix, this.#factor] = [matrix, factor];
  }

  /** The step to the least of the quadratic model within the limits. Nothing if no step meets them. */
  bestStep(gradient: Float64Array, limits: readonly LinearLimit[]): QuadraticSolution | undefined {
    return solveQuadraticProgram(this.#factor, gradient, limits);
  }

  /**
   * `bestStep` for limits that contradict each other. One more unknown, from 0 to 1, is the share of
   * each violation that may stay, and it is made dear (Kraft 1988, DFVLR-FB 88-28).
   */
  relaxedStep(gradient: Float64Array, limits: readonly LinearLimit[]): QuadraticSolution | undefined {
    const { size } = this;
    const extended = (values: Float64Array, last: number): Float64Array => Float64Array.of(...values, last);
    const none = new Float64Array(size);
    const dearness = RELAXATION_COST * this.#matrix.reduce((most, row, i) => Math.max(most, row[i]), 0);
    const relaxed = limits.map(({ normal, offset, equality }) => ({
      normal: extended(normal, equality || offset > 0 ? -offset : 0),
      offset,
      equality,
    }));
    const found = solveQuadraticProgram(
      [...this.#factor, extended(none, Math.sqrt(dearness))],
      extended(gradient, 0),
      [...relaxed, { normal: extended(none, 1), offset: -1, equality: false }],
    );
    return found && { step: found.step.slice(0, size), multipliers: found.multipliers.slice(0, -1) };
  }
}
