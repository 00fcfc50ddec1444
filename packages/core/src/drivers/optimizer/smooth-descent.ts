import { dot } from '../../support/arrays.js';
import { improves } from '../cases/trial.js';
import type { LocalForm } from './local-form.js';
import { StageOver, type Search } from './search.js';
import { Sqp, type Iterate, type SqpSettings } from './sqp.js';

/** The form's rows at a point, and their slopes along a line through it. */
interface Sounding {
  readonly z: readonly number[];
  readonly rows: readonly number[];
  readonly slopes: readonly number[];
}

/** Beyond the optimum, the model is sounded at these shares of a first step. */
const SOUNDINGS = [1 / 6, 1];
/** A gap that outlasts this many halvings of its interval is a jump. */
const HALVINGS = 3;

/**
 * Descends by gradients for as long as the model behaves like a smooth one. Three things show that it is
 * not: a design value that has no effect nearby (a stair's tread), a change between two points that their
 * slopes cannot explain (its riser), and an end at which the slopes do not vanish (a kink, or noise).
 */
export class SmoothDescent {
  #previous: Iterate | undefined;
  #hasSlope: boolean[] = [];
  /** The size of each row's terms, against which a gap is large or mere noise. */
  #rowSizes: number[] = [];

  constructor(
    private readonly search: Search,
    private readonly form: LocalForm,
  ) {}

  /** Returns whether it ended at a feasible optimum with no sign of roughness. */
  run(settings: SqpSettings): boolean {
    const { form, search } = this;
    const settled = new Sqp(form, { ...settings, onIterate: (iterate) => this.#watch(iterate) }).run();
    const end = search.current(form.latest);
    if (!settled || end.violation > 0 || this.#hasSlope.includes(false)) return false;
    if (this.#jumpsBeyond(this.#previous!)) return false;
    return !improves(search.log.best, end, 1e-2 * this.#rowSizes[0] * form.costScale);
  }

  #watch(iterate: Iterate): void {
    const previous = this.#previous;
    this.#previous = iterate;
    const modelRows = iterate.gradients.filter((_, row) => !this.form.isBound(row));
    this.#hasSlope = this.search.factors.map(
      ({ lower, upper }, i) => lower === upper || this.#hasSlope[i] || modelRows.some((row) => row[i] !== 0),
    );
    const sizes = this.form.sizesAt(iterate.z);
    this.#rowSizes = iterate.gradients.map((gradient, row) =>
      Math.max(this.#rowSizes[row] ?? 0, Math.abs(iterate.rows[row]) + dot(gradient.map(Math.abs), sizes)),
    );
    if (!previous) return;
    const line = iterate.z.map((value, i) => value - previous.z[i]);
    if (this.#hasSlope.includes(false) || this.#jumps(along(previous, line), along(iterate, line), line))
      throw new StageOver();
  }

  /** Looks along one slanted line from the optimum, which moves every design value. */
  #jumpsBeyond(end: Iterate): boolean {
    const line = this.form.slantFrom(end.z);
    let near = along(end, line);
    return SOUNDINGS.some((share) => {
      const z = end.z.map((value, i) => value + share * line[i]);
      const [from, to] = [near, (near = this.#sound(z, line))];
      return this.#jumps(from, to, line);
    });
  }

  /**
   * Where a row curves one way, its mean slope between two points lies between its slopes at them. If it
   * does not, the interval is halved: a gap that comes from an S-bend then shrinks eightfold, and a jump stays.
   */
  #jumps(from: Sounding, to: Sounding, line: readonly number[]): boolean {
    const gaps = this.#gaps(from, to, line);
    return gaps.some((first, row) => {
      let ends = [from, to];
      for (let halvings = 0; first > 0 && halvings < HALVINGS; halvings++) {
        const z = ends[0].z.map((value, i) => (value + ends[1].z[i]) / 2);
        const middle = this.#sound(z, line);
        const [left, right] = [
          this.#gaps(ends[0], middle, line)[row],
          this.#gaps(middle, ends[1], line)[row],
        ];
        if (Math.max(left, right) < first / 10) return false;
        ends = left > right ? [ends[0], middle] : [middle, ends[1]];
      }
      return first > 0;
    });
  }

  /** For each row, how much of its change neither end's slope explains. */
  #gaps(from: Sounding, to: Sounding, line: readonly number[]): number[] {
    const length = (dot(to.z, line) - dot(from.z, line)) / dot(line, line);
    return from.rows.map((start, row) => {
      if (this.form.isBound(row)) return 0;
      const change = to.rows[row] - start;
      const [a, b] = [from.slopes[row] * length, to.slopes[row] * length];
      const gap = Math.max(change - Math.max(a, b), Math.min(a, b) - change);
      // Finite differences are not exact.
      return gap > 0.02 * Math.max(Math.abs(a), Math.abs(b)) + 1e-7 * this.#rowSizes[row] ? gap : 0;
    });
  }

  #sound(z: readonly number[], line: readonly number[]): Sounding {
    const nudge = 1e-5;
    const rows = this.form.rowsAside(z);
    const behind = this.form.rowsAside(z.map((value, i) => value - nudge * line[i]));
    return { z, rows, slopes: rows.map((value, row) => (value - behind[row]) / nudge) };
  }
}

function along({ z, rows, gradients }: Iterate, line: readonly number[]): Sounding {
  return { z, rows, slopes: gradients.map((gradient) => dot(gradient, line)) };
}
