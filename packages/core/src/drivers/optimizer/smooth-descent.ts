import { dot } from '../../support/arrays.js';
import { improves } from '../cases/trial.js';
import { Chord, type Sounding } from './chord.js';
import type { LocalForm } from './local-form.js';
import { StageOver, type Search } from './search.js';
import { Sqp, type Iterate, type SqpSettings } from './sqp.js';

function along({ rows, gradients }: Iterate, line: readonly number[], at: number): Sounding {
  return { at, rows, slopes: gradients.map((gradient) => dot(gradient, line)) };
}

/**
 * Descends by gradients for as long as the model behaves like a smooth one. Three things show that it is
 * not: a design value that has no effect nearby (a stair's tread), a change between two points that the
 * slopes cannot explain (its riser), and an end at which the slopes do not vanish (a kink, or noise).
 */
export class SmoothDescent {
  /** The first iterate and the latest. */
  readonly #path: Iterate[] = [];
  #hasSlope: boolean[] = [];
  /** The greatest size of each row's terms, against which a gap is large or mere noise. */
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
    const [first, last] = [this.#path[0], this.#path.at(-1)!];
    if (first !== last && this.#jumpsBetween(first, last)) return false;
    const slant = form.slantFrom(last.z);
    if (
      this.#jumpsAhead(
        last,
        last.z.map((value, i) => value + slant[i]),
      )
    )
      return false;
    return !improves(search.log.best, end, 1e-2 * this.#rowSizes[0] * form.costScale);
  }

  #watch(iterate: Iterate): void {
    const previous = this.#path.at(-1);
    this.#path[previous ? 1 : 0] = iterate;
    const modelRows = iterate.gradients.filter((_, row) => !this.form.isBound(row));
    this.#hasSlope = this.search.factors.map(
      ({ lower, upper }, i) => lower === upper || this.#hasSlope[i] || modelRows.some((row) => row[i] !== 0),
    );
    const sizes = this.form.sizesAt(iterate.z);
    this.#rowSizes = iterate.gradients.map((gradient, row) =>
      Math.max(this.#rowSizes[row] ?? 0, Math.abs(iterate.rows[row]) + dot(gradient.map(Math.abs), sizes)),
    );
    if (!previous) return;
    if (this.#hasSlope.includes(false) || this.#jumpsBetween(previous, iterate, true)) throw new StageOver();
    // A descent that meets a riser creeps up to it in ever shorter steps, and never crosses it.
    if (previous.refused && iterate.refused && this.#jumpsAhead(iterate, iterate.refused, true))
      throw new StageOver();
  }

  #jumpsAhead(start: Iterate, end: readonly number[], onSuspicion = false): boolean {
    const line = end.map((value, i) => value - start.z[i]);
    const chord = new Chord(this.form, start.z, line, this.#rowSizes);
    const [from, to] = [along(start, line, 0), chord.sound(1)];
    return (!onSuspicion || chord.looksOdd(from, to)) && chord.jumps(from, to);
  }

  /** @param onSuspicion Spend no evaluations on it unless the two ends alone look odd. */
  #jumpsBetween(start: Iterate, end: Iterate, onSuspicion = false): boolean {
    const line = end.z.map((value, i) => value - start.z[i]);
    const chord = new Chord(this.form, start.z, line, this.#rowSizes);
    const [from, to] = [along(start, line, 0), along(end, line, 1)];
    return (!onSuspicion || chord.looksOdd(from, to)) && chord.jumps(from, to);
  }
}
