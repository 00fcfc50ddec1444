import { clamp } from '#core';
import { affineThrough, valueAt, type Affine, type Stencil } from './affine.js';
import type { OutageView } from './outage-view.js';
import type { Evaluation, SizeRange, SizingSubject } from './subject.js';

/** Slopes are taken over this share of each range. */
const STEP = 1e-6;

function isFree({ lower, upper, isListed }: SizeRange): boolean {
  return !isListed && upper > lower;
}

/** The designs that share the value of each listed size, and what the full models have shown of their cost. */
export class Family {
  /** Those of the other sizes. */
  readonly ranges: readonly SizeRange[];
  /** Tangents, which lie below the cost if that is convex. */
  readonly planes: Affine[] = [];
  view: OutageView | undefined;
  readonly #costs: [sizes: readonly number[], cost: number][] = [];

  /** @param fixed A value for every size, of which those that are not free are used. */
  constructor(
    private readonly subject: SizingSubject,
    readonly fixed: readonly number[],
  ) {
    this.ranges = subject.ranges.filter(isFree);
  }

  /** What an error is a share of. The latest cost alone will not do, since a design with nothing in it may cost 0. */
  get costScale(): number {
    return Math.max(Math.abs(this.#costs[0][1]), Math.abs(this.#costs.at(-1)![1]));
  }

  /** All of a design's sizes, from the free ones. */
  whole(sizes: readonly number[]): number[] {
    let next = 0;
    return this.subject.ranges.map((range, i) => (isFree(range) ? sizes[next++] : this.fixed[i]));
  }

  free(whole: readonly number[]): number[] {
    return whole.filter((_, i) => isFree(this.subject.ranges[i]));
  }

  evaluate(sizes: readonly number[]): Evaluation {
    const evaluation = this.subject.evaluate(this.whole(sizes));
    this.#costs.push([sizes, evaluation.cost]);
    return evaluation;
  }

  /**
   * Adds the tangent at a design, by finite differences. It is taken a little inside the ranges: a store with
   * neither power nor energy gains nothing from more of either alone, and slopes taken there would say so.
   */
  *addTangent(sizes: readonly number[], known?: Evaluation): Generator<void, [Stencil, Evaluation[]]> {
    const steps = this.ranges.map(({ lower, upper }) => STEP * (upper - lower));
    const base = this.ranges.map(({ lower, upper }, i) => {
      const inset = (300 + 70 * Math.sqrt(i)) * steps[i];
      return clamp(sizes[i], lower + inset, upper - inset);
    });
    const evaluations = [known && base.every((size, i) => size === sizes[i]) ? known : this.evaluate(base)];
    for (const i of [...base.keys()].reverse()) {
      yield;
      evaluations[i + 1] = this.evaluate(base.with(i, base[i] + steps[i]));
    }
    const stencil = { base, steps };
    const costs = evaluations.map(({ cost }) => cost);
    this.planes.push(affineThrough(stencil, costs));
    return [stencil, evaluations];
  }

  /** The most by which a tangent lies above the cost of a design that was evaluated. It is 0 for a convex cost. */
  overshoot(): number {
    return Math.max(0, ...this.planes.map((plane) => this.#overshootOf(plane)));
  }

  /** Lowers each tangent until it lies below every cost that was seen. */
  lowerTangents(): void {
    for (const plane of this.planes) plane[this.ranges.length] -= Math.max(0, this.#overshootOf(plane));
  }

  #overshootOf(plane: Affine): number {
    return this.#costs.reduce(
      (most, [sizes, cost]) => Math.max(most, valueAt(plane, sizes) - cost),
      -Infinity,
    );
  }
}

/** One for each choice of the listed sizes, from the nearest to the subject's start. */
export function familiesOf(subject: SizingSubject): Family[] {
  let choices: number[][] = [[]];
  for (const { lower, upper, step = 1, isListed } of subject.ranges) {
    const count = isListed ? Math.round((upper - lower) / step) + 1 : 1;
    choices = choices.flatMap((choice) =>
      Array.from({ length: count }, (_, k) => [...choice, lower + k * step]),
    );
  }
  const distance = (choice: number[]): number =>
    Math.hypot(...choice.map((size, i) => (subject.ranges[i].isListed ? size - subject.start[i] : 0)));
  return choices.sort((a, b) => distance(a) - distance(b)).map((choice) => new Family(subject, choice));
}
