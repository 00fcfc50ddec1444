import { addInto, clamp, dot, maxOf, minOf } from '../../support/arrays.js';
import { Curvature } from './curvature.js';
import { Optimality, weighed } from './optimality.js';
import type { LinearLimit, QuadraticSolution } from './quadratic-program.js';
import type { StandardForm } from './standard-form.js';

/** A point that the method moved to, with the form's rows and their gradients there. */
export interface Iterate {
  readonly z: readonly number[];
  readonly rows: readonly number[];
  readonly gradients: readonly Float64Array[];
  /** The nearest point beyond it that the line search tried and refused. */
  readonly refused?: readonly number[];
}

type Move = Pick<Iterate, 'z' | 'refused'>;

export interface SqpSettings {
  readonly iterations: number;
  /** It ends when a step within the limits is no longer than this. */
  readonly tolerance: number;
  /** Below 1, it asks for that much more accuracy. Default: 1. */
  readonly strictness?: number;
  readonly onIterate?: (iterate: Iterate) => void;
}

/** How much looser the test for an optimum is once the error of finite differences stops all progress. */
const AT_NOISE = 10;
/** The share of its promised gain that a step must deliver (Armijo's rule). */
const SUFFICIENT = 0.01;
const MOST_BACKTRACKS = 10;

const moved = (z: readonly number[], step: Float64Array, share = 1): number[] =>
  z.map((value, i) => value + share * step[i]);
const longest = (step: Float64Array): number => maxOf(step.map(Math.abs));
const distance = (a: Float64Array, b: Float64Array): number => longest(a.map((value, i) => value - b[i]));

/**
 * Sequential quadratic programming, after Kraft's SLSQP (1988, DFVLR-FB 88-28). Each iteration minimizes
 * a quadratic model of the cost within the limits' tangents, and goes as far that way as pays. Every
 * test compares like with like, so no step depends on the units of the cost or of a limit.
 */
export class Sqp {
  #at: Iterate;
  readonly #curvature: Curvature;
  /** What a unit of each limit's violation adds to the cost, when steps are compared. */
  readonly #penalties: Float64Array;
  readonly #optimality = new Optimality();
  /** No step is longer. It grows with the steps that succeed. */
  #radius = 10;

  constructor(
    private readonly form: StandardForm,
    private readonly settings: SqpSettings,
  ) {
    const origin = Array.from({ length: form.size }, () => 0);
    this.#at = this.#visit({ z: origin });
    const [gradient] = this.#at.gradients;
    // This makes the first step one unit long.
    this.#curvature = new Curvature(form.size, Math.sqrt(dot(gradient, gradient)) || 1);
    this.#penalties = new Float64Array(form.inequalities + form.equalities);
  }

  /** Returns whether it reached a point that meets the conditions for an optimum. */
  run(): boolean {
    const { settings } = this;
    const curvature = this.#curvature;
    for (let iteration = 0, retried = false; iteration < settings.iterations; iteration++) {
      const from = this.#at;
      if (iteration === 0) this.#calibrate();
      const limits = this.#tangents(from.rows);
      const exact = curvature.bestStep(from.gradients[0], limits);
      const plan = exact ?? curvature.relaxedStep(from.gradients[0], limits);
      if (!plan) return false;
      if (exact && this.#isSettled(exact, settings.strictness ?? 1)) return this.#finish(exact.step);
      const found = this.#searchLine(plan);
      if (!found) {
        if (exact && this.#isSettled(exact, AT_NOISE, true)) return this.#finish(exact.step.fill(0));
        if (retried || iteration === 0) return false;
        retried = true;
        curvature.reset(longest(from.gradients[0]) || 1);
        continue;
      }
      const { z } = (this.#at = this.#visit(found));
      if (!exact) {
        // The multipliers of a relaxed step reflect what relaxing costs, and say nothing of the problem.
        this.#penalties.fill(0);
        continue;
      }
      const change = this.#lagrangian(this.#at, plan);
      addInto(change, this.#lagrangian(from, plan), -1);
      const step = Float64Array.from(z, (value, i) => value - from.z[i]);
      curvature.learn(step, change);
      this.#radius = Math.max(this.#radius, 4 * longest(step));
    }
    return false;
  }

  /**
   * Scales the first estimate of the curvature, which is only a guess, by trying the step that it suggests. A try
   * costs one evaluation and no gradient. If the cost falls almost as fast as its slope predicts, the step was too
   * timid, so the curvature is lowered. If the step restores the limits but costs far more than their multipliers
   * say that is worth, it was too bold, so the curvature is raised.
   */
  #calibrate(): void {
    const { z, rows, gradients } = this.#at;
    const curvature = this.#curvature;
    const before = this.#violations(rows);
    let lowered: { readonly from: number; readonly cost: number } | undefined;
    let tried: Float64Array | undefined;
    for (let tries = 0, wasRaised = false; tries < 6; tries++) {
      const plan = curvature.bestStep(gradients[0], this.#tangents(rows));
      if (!plan || longest(plan.step) > this.#radius) break;
      // Limits hold the step where it was, so trying it again would tell nothing.
      if (tried && distance(plan.step, tried) < 0.01 * longest(tried)) break;
      tried = plan.step;
      const found = this.form.rows(moved(z, plan.step));
      const [owed, left] = [before, this.#violations(found)].map((excess) =>
        weighed(plan.multipliers, excess),
      );
      const [rise, foreseen] = [found[0] - rows[0], dot(gradients[0], plan.step)];
      const isWithin = this.#isWithin(found, 1e-6);
      if (lowered && !(isWithin && found[0] < lowered.cost)) break;
      lowered = undefined;
      if (left < 0.01 * owed && rise >= owed) {
        wasRaised = true;
        curvature.reset(10 * curvature.along(0));
      } else if (!wasRaised && isWithin && foreseen < 0 && rise < 0.8 * foreseen) {
        lowered = { from: curvature.along(0), cost: found[0] };
        curvature.reset(lowered.from * clamp(2 * (1 - rise / foreseen), 0.1, 1));
      } else return;
    }
    if (lowered) curvature.reset(lowered.from);
  }

  /** Takes the last step, and returns to the limits along the last gradients. Neither needs new ones. */
  #finish(step: Float64Array): true {
    const sizes = this.form.sizesAt(this.#at.z);
    const isRounding = step.every((move, i) => Math.abs(move) < 1e-11 * sizes[i]);
    let z = moved(this.#at.z, step, isRounding ? 0 : 1);
    let rows = this.form.rows(z);
    for (let tries = 0; tries < 3 && !this.#isWithin(rows, 1e-11); tries++) {
      const back = this.#curvature.bestStep(new Float64Array(z.length), this.#tangents(rows));
      if (!back) break;
      z = moved(z, back.step);
      rows = this.form.rows(z);
    }
    return true;
  }

  /** Whether each violation is at most this share of its limit's terms. */
  #isWithin(rows: readonly number[], share: number): boolean {
    const { z, gradients } = this.#at;
    const sizes = this.form.sizesAt(z);
    return this.#violations(rows).every((excess, i) => excess <= share * weighed(gradients[i + 1], sizes));
  }

  #visit({ z, refused }: Move): Iterate {
    const rows = this.form.rows(z);
    const slopes = this.form.slopes(z);
    const gradients = rows.map((_, row) => Float64Array.from(slopes, (column) => column[row]));
    this.#optimality.see(rows[0], gradients[0], this.form.sizesAt(z));
    const iterate = { z, rows, gradients, refused };
    this.settings.onIterate?.(iterate);
    return iterate;
  }

  #tangents(rows: readonly number[]): LinearLimit[] {
    return this.#at.gradients
      .slice(1)
      .map((normal, i) => ({ normal, offset: rows[i + 1], equality: i >= this.form.inequalities }));
  }

  #lagrangian({ gradients }: Iterate, { multipliers }: QuadraticSolution): Float64Array {
    const slopes = gradients[0].slice();
    multipliers.forEach((multiplier, i) => multiplier !== 0 && addInto(slopes, gradients[i + 1], multiplier));
    return slopes;
  }

  #violations(rows: readonly number[]): number[] {
    return rows
      .slice(1)
      .map((value, i) => (i < this.form.inequalities ? Math.max(0, value) : Math.abs(value)));
  }

  #merit(rows: readonly number[]): number {
    return rows[0] + dot(this.#penalties, this.#violations(rows));
  }

  #isSettled(plan: QuadraticSolution, looseness: number, isStuck?: boolean): boolean {
    const { z, rows, gradients } = this.#at;
    if (!this.#isWithin(rows, 1e-5)) return false;
    if (longest(plan.step) <= this.settings.tolerance) return true;
    const standing = {
      cost: rows[0],
      slopes: gradients[0],
      slopesLeft: this.#lagrangian(this.#at, plan),
      sizes: this.form.sizesAt(z),
      curvatures: z.map((_, i) => this.#curvature.along(i)),
      gain: dot(plan.step, this.#curvature.times(plan.step)),
    };
    return this.#optimality.holdsAt(standing, looseness, isStuck);
  }

  /** A point along the plan with a lower cost and penalty, or nothing. */
  #searchLine({ step, multipliers }: QuadraticSolution): Move | undefined {
    const { z, rows, gradients } = this.#at;
    multipliers.forEach((value, i) => {
      const least = 1.1 * Math.abs(value);
      this.#penalties[i] = Math.max(least, (this.#penalties[i] + least) / 2);
    });
    const start = this.#merit(rows);
    const foreseen = rows.map((value, i) => value + dot(gradients[i], step));
    const promise = start - this.#merit(foreseen);
    let share = Math.min(1, this.#radius / longest(step));
    // Below the step of the finite differences, their slopes say nothing.
    const shortest = 1e-8 * minOf(this.form.sizesAt(z));
    let refused: number[] | undefined;
    for (let tries = 0; promise > 0 && tries < MOST_BACKTRACKS; tries++) {
      const trial = moved(z, step, share);
      const found = this.form.rows(trial);
      const gain = start - this.#merit(found);
      if (gain >= SUFFICIENT * share * promise) return { z: trial, refused };
      refused = trial;
      if (share === 1) {
        const bent = this.#bend(step, found);
        if (bent && start - this.#merit(this.form.rows(bent)) >= SUFFICIENT * promise) return { z: bent };
      }
      // The lowest point of the parabola through what is known.
      share *= clamp((share * promise) / (2 * (share * promise - gain)), 0.1, 0.5);
      if (share * longest(step) < shortest) break;
    }
    return undefined;
  }

  /**
   * A good step along a curved limit leaves it, and would be refused (the Maratos effect). This plans the
   * step again, with each limit shifted by the error of its tangent.
   */
  #bend(step: Float64Array, found: readonly number[]): number[] | undefined {
    const { z, rows, gradients } = this.#at;
    if (!(this.#merit(found) - found[0] > 0.1 * (this.#merit(found) - this.#merit(rows)))) return undefined;
    const shifted = found.map((value, i) => value - dot(gradients[i], step));
    const bent = this.#curvature.bestStep(gradients[0], this.#tangents(shifted))?.step;
    const isNear = bent && distance(bent, step) < longest(step);
    return isNear ? moved(z, bent) : undefined;
  }
}
