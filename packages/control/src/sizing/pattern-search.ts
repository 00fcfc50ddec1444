// A local search over sizes that needs no slopes, and of a limit only whether a design keeps it.
// After R. Hooke and T. A. Jeeves, "'Direct search' solution of numerical and statistical problems", J. ACM 8, 1961.
import { clamp } from '#core';
import { jointMoves, modelMove, type Axis, type Move } from './pattern-moves.js';

/** What the full models give at some sizes. */
export interface Trial {
  readonly cost: number;
  /** Asked only of a design that is cheap enough to matter, and before the next is evaluated. */
  isAllowed(): boolean;
  /** Called if it is the best so far. */
  accept(): void;
}

export interface PatternTask {
  /** `lower` and `upper` are multiples of any `step`. A size below `small` takes the strides of that size. */
  readonly ranges: readonly {
    readonly lower: number;
    readonly upper: number;
    readonly step?: number;
    readonly small: number;
  }[];
  /** The strides, as shares of each size, from the longest. */
  readonly shares: readonly number[];
  /** Whether to try moves of several sizes at once, of which there are many. */
  readonly isThorough: boolean;
  /** A gain in cost that is too small to follow. */
  readonly precision: number;
  readonly mostTrials: number;
  evaluate(sizes: readonly number[]): Trial;
  mustStop(): boolean;
}

export interface CostedSizes {
  readonly sizes: readonly number[];
  readonly cost: number;
}

/** Shorter strides only bring each size up to its limit or its kink, so they are made one size at a time. */
const LEAST_JOINT_SHARE = 0.01;

/** Yields after each evaluation. */
type Searching<T> = Generator<void, T>;

export class PatternSearch {
  trials = 0;
  /** The cost of each design that was tried, and whether it was cheap enough to be tested and broke a limit. */
  readonly #known = new Map<string, { cost: number; isBarred: boolean }>();

  /** @param best A design that is allowed. */
  constructor(
    private readonly task: PatternTask,
    public best: CostedSizes,
  ) {
    this.#known.set(best.sizes.join(), { cost: best.cost, isBarred: false });
  }

  /** Returns whether it ended at a design that none of its moves improves, and not at one of its limits. */
  *run(): Searching<boolean> {
    for (const share of this.task.shares) while (yield* this.#improve(share));
    return !this.#isSpent();
  }

  #isSpent(): boolean {
    return this.trials >= this.task.mostTrials || this.task.mustStop();
  }

  /** One pattern around the best design. Returns whether it gained enough to try another. */
  *#improve(share: number): Searching<boolean> {
    const { precision, isThorough, ranges } = this.task;
    const centre = this.best;
    const hasGained = (): boolean => this.best.cost < centre.cost - precision;
    const axes: Axis[] = [];
    for (const place of ranges.keys()) axes.push(yield* this.#probe(centre, place, share));
    const { move, gain } = modelMove(axes);
    if (gain > precision / 4) yield* this.#try(centre, move);
    for (const joint of isThorough && share >= LEAST_JOINT_SHARE ? jointMoves(axes, share / 2) : []) {
      if (hasGained()) break;
      yield* this.#try(centre, joint);
    }
    // What paid once may pay again, so it goes on, ever faster.
    for (let from = centre; hasGained() && from !== this.best;) {
      from = this.best;
      yield* this.#try(
        from,
        from.sizes.map((size, i) => size - centre.sizes[i]),
      );
    }
    return hasGained();
  }

  *#probe(centre: CostedSizes, place: number, share: number): Searching<Axis> {
    const { step, small, upper } = this.task.ranges[place];
    const wanted = share * Math.max(centre.sizes[place], small);
    const stride = step ? step * Math.max(1, Math.round(wanted / step)) : wanted;
    const along = (by: number): Move => centre.sizes.map((_, i) => (i === place ? by : 0));
    const below = yield* this.#try(centre, along(-stride));
    const isBlocked = below?.isBarred ?? false;
    const above =
      below && below.cost < centre.cost && !isBlocked ? undefined : yield* this.#try(centre, along(stride));
    const [down, up] = [below, above].map((tried) => tried && tried.cost - centre.cost);
    const canGrow = centre.sizes[place] < upper;
    return { stride, step, down, up: above?.isBarred ? undefined : up, isBlocked, canGrow };
  }

  /** Nothing, if the move goes nowhere within the ranges, or the search is spent. */
  *#try(from: CostedSizes, move: Move): Searching<{ cost: number; isBarred: boolean } | undefined> {
    const sizes = this.task.ranges.map(({ lower, upper, step }, i) => {
      const size = from.sizes[i] + move[i];
      return move[i] === 0 ? size : clamp(step ? step * Math.round(size / step) : size, lower, upper);
    });
    if (sizes.every((size, i) => size === from.sizes[i])) return undefined;
    const known = this.#known.get(sizes.join());
    if (known || this.#isSpent()) return known;
    this.trials++;
    const trial = this.task.evaluate(sizes);
    const tried = { cost: trial.cost, isBarred: trial.cost < from.cost && !trial.isAllowed() };
    this.#known.set(sizes.join(), tried);
    if (!tried.isBarred && tried.cost < this.best.cost) {
      this.best = { sizes, cost: tried.cost };
      trial.accept();
    }
    yield;
    return tried;
  }
}
