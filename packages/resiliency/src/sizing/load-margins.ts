import { sum } from '#core';
import { LOSS_THRESHOLD } from '../results/records.js';

/** Margins nearer to each other than this count as one. */
const TOLERANCE = 1e-6;
/** The margins tried in turn on a design that has slack. The last is the most that is reported. */
const PROBES = [0.004, 0.012, 0.03, 0.07, 0.15, 0.3, 0.6, 1.2, 3, 9];

/** The starts of a sample, by their places in it. */
export interface MarginSubject {
  readonly weights: readonly number[];
  /** The unserved energy of each at the usual load, MWh. */
  readonly unserved: ArrayLike<number>;
  /** The energy that the load asks for in an outage, MWh. */
  demand(place: number): number;
  /** The unserved energy with the load raised by a share, MWh. */
  unservedAt(place: number, margin: number): number;
}

/**
 * Finds quantiles of the starts' load margins. A start's margin is the greatest share by which the load could
 * grow and still be served: 0.1 if it could be 10% higher, and -0.05 if it must be 5% lower. Unlike LOLP, it
 * changes continuously with the design, so an optimizer can follow it.
 *
 * Each trial margin costs an LP. So this uses quickselect, in which most starts need only be placed above or
 * below a few trial values.
 */
export class LoadMargins {
  /**
   * What is known of each start: it is served at margins up to `served`, and loses load from `failing` on.
   */
  private readonly served: Float64Array;
  private readonly failing: Float64Array;
  private readonly places: readonly number[];

  constructor(private readonly subject: MarginSubject) {
    this.places = subject.weights.map((_, place) => place);
    this.served = new Float64Array(this.places.length).fill(-1);
    this.failing = new Float64Array(this.places.length).fill(Infinity);
    for (const place of this.places) this.note(place, 0, subject.unserved[place]);
  }

  /**
   * The greatest margin at which at most this share of starts lose load. It is at least 0 exactly when LOLP
   * <= share.
   */
  quantile(share: number): number {
    const most = PROBES[PROBES.length - 1];
    if (share >= 1) return most;
    let allowed = Math.floor(share * sum(this.subject.weights) + 1e-9);
    let pool = this.places;
    for (const probe of [0, ...PROBES]) {
      const [failing, served] = this.split(pool, probe);
      if (this.weigh(failing) > allowed) {
        const margin = this.select(failing, allowed);
        return probe === 0 ? Math.min(margin, -TOLERANCE) : margin;
      }
      allowed -= this.weigh(failing);
      pool = served;
    }
    return most;
  }

  /** The places of the starts that lose load at a margin. */
  failingAt(margin: number): number[] {
    return this.split(this.places, margin)[0];
  }

  /** Quickselect. The pool's weight is more than `allowed`. */
  private select(pool: readonly number[], allowed: number): number {
    for (;;) {
      let weight = 0;
      const likelyOrder = pool.toSorted((a, b) => this.failing[a] - this.failing[b]);
      const pivot = likelyOrder.find((place) => (weight += this.subject.weights[place]) > allowed)!;
      const margin = this.marginOf(pivot);
      const [lower, rest] = this.split(
        pool.filter((place) => place !== pivot),
        margin,
      );
      if (this.weigh(lower) > allowed) {
        pool = lower;
        continue;
      }
      allowed -= this.weigh([...lower, pivot]);
      if (allowed < 0) return margin;
      const [tied, higher] = this.split(rest, margin + TOLERANCE);
      allowed -= this.weigh(tied);
      if (allowed < 0) return margin;
      pool = higher;
    }
  }

  /**
   * One start's margin, by the secant method on its unserved energy. That is convex and piecewise linear in
   * the margin, so secants from above reach the root exactly. Bisection is the fallback.
   */
  private marginOf(place: number): number {
    const { served, failing } = this;
    let last: readonly [margin: number, unserved: number] | undefined;
    let next = failing[place];
    for (let round = 0; failing[place] - served[place] > 1.5 * TOLERANCE; round++) {
      const isUsable = round < 20 && next > served[place] && next <= failing[place];
      const margin = isUsable ? next : (served[place] + failing[place]) / 2;
      const unserved = this.note(place, margin, this.subject.unservedAt(place, margin));
      if (unserved === 0) next = isUsable && round % 4 !== 3 ? margin + TOLERANCE : NaN;
      else {
        next = last ? margin - (unserved * (last[0] - margin)) / (last[1] - unserved) : margin - 1e-3;
        next = Math.min(next, failing[place]);
        last = [margin, unserved];
      }
    }
    return served[place];
  }

  private split(pool: readonly number[], margin: number): [failing: number[], served: number[]] {
    const sides: [number[], number[]] = [[], []];
    for (const place of pool) {
      if (margin > this.served[place] && margin < this.failing[place])
        this.note(place, margin, this.subject.unservedAt(place, margin));
      sides[margin > this.served[place] ? 0 : 1].push(place);
    }
    return sides;
  }

  private note(place: number, margin: number, unserved: number): number {
    if (unserved === 0) this.served[place] = Math.max(this.served[place], margin);
    else {
      // Each MWh less of load saves at most one MWh of loss.
      const relief = Math.max(0, unserved - 2 * LOSS_THRESHOLD) / this.subject.demand(place);
      this.failing[place] = Math.min(this.failing[place], margin - relief);
    }
    return unserved;
  }

  private weigh(places: readonly number[]): number {
    return sum(places.map((place) => this.subject.weights[place]));
  }
}
