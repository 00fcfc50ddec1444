import { dot } from '../../support/arrays.js';
import { improves } from '../cases/trial.js';
import { Chord, type Sounding } from './chord.js';
import type { LocalForm } from './local-form.js';
import { StageOver, type Search } from './search.js';
import { Sqp, type Iterate, type SqpSettings } from './sqp.js';

/** A chord with what is known at its two ends. */
interface Span {
  readonly chord: Chord;
  readonly from: Sounding;
  readonly to: Sounding;
}

const isParabola = ({ chord, from, to }: Span, share = 0): boolean => chord.isParabola(from, to, share);
const looksOdd = ({ chord, from, to }: Span): boolean => chord.looksOdd(from, to);
/** Of these three tests, only this one spends evaluations. */
const jumps = ({ chord, from, to }: Span): boolean => chord.jumps(from, to);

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
  /** The first step along which the model was plainly not quadratic. */
  #unexplained: Span | undefined;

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
    const slant = form.slantFrom(last.z);
    const behind = this.#between(first, last);
    if (jumps(behind)) return false;
    const ahead = this.#ahead(
      last,
      last.z.map((value, i) => value + slant[i]),
    );
    if (jumps(ahead)) return false;
    // Jumps up and down can cancel along a line. If both lines look quadratic, a step that did not is suspect.
    if (this.#unexplained && isParabola(behind) && isParabola(ahead) && jumps(this.#unexplained))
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
    const step = this.#between(previous, iterate);
    if (this.#hasSlope.includes(false) || (looksOdd(step) && jumps(step))) throw new StageOver();
    if (!isParabola(step, 0.01)) this.#unexplained ??= step;
    if (!previous.refused || !iterate.refused) return;
    // A descent that meets a riser creeps up to it in ever shorter steps, and never crosses it.
    const refusal = this.#ahead(iterate, iterate.refused);
    if (looksOdd(refusal) && jumps(refusal)) throw new StageOver();
  }

  /** Takes up to two evaluations, at the end. */
  #ahead(start: Iterate, end: readonly number[]): Span {
    const line = end.map((value, i) => value - start.z[i]);
    const chord = new Chord(this.form, start.z, line, this.#rowSizes);
    return { chord, from: along(start, line, 0), to: chord.sound(1) };
  }

  #between(start: Iterate, end: Iterate): Span {
    const line = end.z.map((value, i) => value - start.z[i]);
    const chord = new Chord(this.form, start.z, line, this.#rowSizes);
    return { chord, from: along(start, line, 0), to: along(end, line, 1) };
  }
}
