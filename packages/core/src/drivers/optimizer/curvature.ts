import { addInto, dot } from '../../support/arrays.js';
import {
  cholesky,
  solveQuadraticProgram,
  type LinearLimit,
  type QuadraticSolution,
} from './quadratic-program.js';

/** What giving up the whole of a violation costs, over the cost of a step of one unit. */
const RELAXATION_COST = 1e4;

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
   * The BFGS update, damped so that the estimate stays positive definite (Powell 1978, Lecture Notes in
   * Mathematics 630, 144-157).
   * @param change How the slopes changed over the step.
   */
  learn(step: Float64Array, change: Float64Array): void {
    const seen = dot(step, change);
    // The first guess knew nothing of the problem, so the first measurement replaces it.
    if (this.#updates === 0 && seen > 0 && Number.isFinite(seen))
      this.reset(Math.max(seen / dot(step, step), 1e-2 * this.along(0)));
    this.#updates++;
    const expectedChange = this.times(step);
    const expected = dot(step, expectedChange);
    const trust = seen >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - seen);
    const damped = change.map((value, i) => trust * value + (1 - trust) * expectedChange[i]);
    const gained = dot(step, damped);
    const matrix = this.#matrix.map((old, i) => {
      const row = old.slice();
      addInto(row, damped, damped[i] / gained);
      addInto(row, expectedChange, -expectedChange[i] / expected);
      return row;
    });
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
