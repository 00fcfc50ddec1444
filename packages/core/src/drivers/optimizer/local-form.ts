import { clamp } from '../../support/arrays.js';
import { snap } from '../cases/factors.js';
import type { Limit } from '../cases/responses.js';
import type { Trial } from '../cases/trial.js';
import { StageOver, type Search } from './search.js';
import type { StandardForm } from './standard-form.js';
import { NO_RANGE, type DifferenceOptions } from './step-sizes.js';

/** Keeps an infinite output from turning the optimizer's arithmetic to NaN. */
const HUGE = 1e30;

/**
 * The problem around one point, in z = (x - origin) / step. A method's first steps are then the ones
 * asked for. Bounds are rows like any other limit, and the model sees x cut to them.
 */
export class LocalForm implements StandardForm {
  readonly size: number;
  readonly inequalities: number;
  readonly equalities: number;
  /** The first row is the cost over this. */
  readonly costScale: number;
  /** The latest point that the optimizer asked for. */
  latest: Trial;
  readonly #steps: readonly number[];
  readonly #limits: readonly Limit[];
  readonly #bounds: readonly { readonly factor: number; readonly sign: number; readonly at: number }[];
  /** For each limit, what turns its excess into a share of its size. */
  readonly #weights: readonly number[];
  /** The highest value of each of the model's rows so far. */
  readonly #worst: number[];
  #flatMoves = 0;

  /** @param margin How far inside each inequality to aim, in the units of its reading. */
  constructor(
    private readonly search: Search,
    private readonly origin: readonly number[],
    steps: readonly number[],
    private readonly differences: DifferenceOptions,
    private readonly margin: (limit: Limit) => number = () => 0,
  ) {
    const { factors, limits } = search.log.layout;
    // The first step goes to the side that has room for it.
    this.#steps = factors.map(({ lower, upper }, i) =>
      origin[i] + steps[i] > upper && origin[i] - lower > upper - origin[i] ? -steps[i] : steps[i],
    );
    this.#bounds = factors
      .flatMap(({ lower, upper }, factor) => [
        { factor, sign: -1, at: lower },
        { factor, sign: 1, at: upper },
      ])
      .filter(({ at }) => Number.isFinite(at));
    this.#limits = limits.toSorted((a, b) => Number(a.equality) - Number(b.equality));
    this.size = factors.length;
    this.equalities = limits.filter(({ equality }) => equality).length;
    this.inequalities = this.#bounds.length + limits.length - this.equalities;
    this.latest = search.evaluate(origin);
    this.costScale = Number.isFinite(this.latest.cost) ? Math.abs(this.latest.cost) || 1 : 1;
    const { sizes } = search.log.yardstick;
    this.#weights = this.#limits.map((limit) => 1 / sizes[limits.indexOf(limit)]);
    this.#worst = [0, ...limits.map(() => 0)];
  }

  rows(z: readonly number[]): number[] {
    this.#moveTo(this.search.evaluate(this.#unscale(z)));
    return this.rowsAside(z);
  }

  /** `rows` at a point that the optimizer does not move to. */
  rowsAside(z: readonly number[]): number[] {
    const x = this.#unscale(z);
    const [cost, ...limits] = this.#modelRows(this.search.evaluate(x));
    const bounds = this.#bounds.map(
      ({ factor, sign, at }) => (sign * (x[factor] - at)) / Math.abs(this.#steps[factor]),
    );
    return [cost, ...bounds, ...limits];
  }

  slopes(z: readonly number[]): number[][] {
    const { search } = this;
    const centre = search.evaluate(this.#unscale(z));
    const sizes = this.#sizesOf(centre.point as number[]);
    const { stepSize, form } = this.differences;
    const byFactor =
      ((stepSize ?? form) === undefined ? search.declaredSlopes(centre) : undefined) ??
      sizes.map((size, j) => this.#differences(centre, j, size));
    search.measure(byFactor, sizes);
    return byFactor.map((readings, j) => {
      const step = this.#steps[j];
      const row = (probe: number, weight: number): number =>
        clamp((readings[probe] || 0) * weight * step, -HUGE, HUGE);
      return [
        row(0, search.log.layout.sense / this.costScale),
        ...this.#bounds.map(({ factor, sign }) => (factor === j ? sign * Math.sign(step) : 0)),
        ...this.#limits.map(({ probe, scale }, i) => row(probe, Math.sign(scale) * this.#weights[i])),
      ];
    });
  }

  sizesAt(z: readonly number[]): number[] {
    return this.#sizesOf(this.#unscale(z)).map((size, i) => size / Math.abs(this.#steps[i]));
  }

  /** Whether a row stands for a bound, and not for something that the model gives. */
  isBound(row: number): boolean {
    return row > 0 && row <= this.#bounds.length;
  }

  /** A move of about a third of each range, or else of one step, towards its farther bound. The shares differ, so that effects do not cancel. */
  slantFrom(z: readonly number[]): number[] {
    return this.#unscale(z).map((x, i) => {
      const { lower, upper } = this.search.factors[i];
      const side = upper - x >= x - lower ? 1 : -1;
      const step = Math.abs(this.#steps[i]);
      // Many models fail where a value changes its sign.
      const open = side * x < 0 ? Math.min(step, Math.abs(x) / 2) : step;
      const share = 1 - ((i * Math.SQRT1_2) % 0.4);
      return (side * share * (upper - lower < NO_RANGE ? (upper - lower) / 3 : open)) / this.#steps[i];
    });
  }

  /** A value that is near 0, or far from 0 in a narrow range, takes its size from its step. */
  #sizesOf(x: readonly number[]): number[] {
    return this.#steps.map((step, i) => {
      const { lower, upper } = this.search.factors[i];
      return clamp(Math.abs(x[i]), Math.abs(step) / 30, upper - lower || Infinity);
    });
  }

  /** On a plateau, or in the noise of finite differences, a method would wander for long. */
  #moveTo(trial: Trial): void {
    const { latest } = this;
    if (trial.point === latest.point) return;
    const isFlat =
      Math.abs(trial.cost - latest.cost) <= 1e-11 * Math.abs(latest.cost) &&
      trial.violation === latest.violation;
    this.#flatMoves = isFlat ? this.#flatMoves + 1 : 0;
    this.latest = trial;
    if (this.#flatMoves > 2 * this.size + 2) throw new StageOver();
  }

  #unscale(z: readonly number[]): number[] {
    return z.map((value, i) => this.origin[i] + value * this.#steps[i]);
  }

  /** A failed point looks worse than any other in every way, which turns the optimizer back. */
  #modelRows({ failed, cost, readings }: Trial): number[] {
    if (failed) return this.#worst.map((worst) => 2 * worst + 1);
    const limits = this.#limits.map(
      (limit, i) =>
        ((readings[limit.probe] - limit.bound) * Math.sign(limit.scale) +
          (limit.equality ? 0 : this.margin(limit))) *
        this.#weights[i],
    );
    const rows = [cost / this.costScale, ...limits].map((value) => clamp(value, -HUGE, HUGE));
    rows.forEach((value, i) => (this.#worst[i] = Math.max(this.#worst[i], value)));
    return rows;
  }

  /** The slope of each reading with respect to one factor, by a finite difference. */
  #differences(centre: Trial, j: number, size: number): number[] {
    const { stepSize, relativeStep, form = 'forward' } = this.differences;
    const factor = this.search.factors[j];
    const x = centre.point as number[];
    const natural = 1e-7 * Math.max(Math.abs(x[j]), size);
    const asked = (stepSize ?? 0) * (relativeStep ? Math.abs(x[j]) : 1);
    const step = Math.max(factor.integer ? 1 : 0, asked || natural);
    const beside = (sign: number): Trial => {
      const trial = centre.failed
        ? centre
        : this.search.evaluate(x.with(j, snap(factor, x[j] + sign * step)));
      return trial.failed || trial.point === centre.point ? centre : trial;
    };
    const sign = form === 'backward' ? -1 : 1;
    const first = beside(sign);
    const second = form === 'central' || first === centre ? beside(-sign) : centre;
    const run = (first.point[j] as number) - (second.point[j] as number);
    return first.readings.map((value, i) => (run === 0 ? 0 : (value - second.readings[i]) / run));
  }
}
