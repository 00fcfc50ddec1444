import { Heap } from './heap.js';
import { valueAt, type Affine, type Box } from './affine.js';
import { boundBox, passes, type BoxBound, type Undecided } from './box-bound.js';
import type { CutPool } from './cut-pool.js';
import type { SizeRange } from './subject.js';

/** The outages that a box and the boxes around it lose. */
interface Losses {
  readonly outages: readonly number[];
  readonly around: Losses | undefined;
}

interface Node extends Box, Undecided {
  readonly bound: number;
  readonly losses: Losses | undefined;
  /** How many of the pool's cuts `open` takes account of. */
  readonly seen: number;
}

export interface Aim {
  /** Boxes that cannot cost less than this are dropped. */
  readonly cutoff: number;
  /** A design is worth evaluating if it seems to cost no more than this above the bound. */
  readonly tolerance: number;
  /** The surplus that it must seem to have in the outages that it serves, MWh. */
  readonly margin: number;
  /** Whether to propose the cheapest design that seems to serve. Otherwise it is an ample one, which is likelier to. */
  readonly isFine: boolean;
}

/** A box is not split in a size once it is narrower than this share of the range. */
const FINEST = 1e-9;

/** Best-first branch and bound over boxes of sizes. It knows the plant only through the planes and the cuts, which may grow. */
export class BoxTree {
  readonly #queue = new Heap<Node>();
  /** The least bound of the boxes that were dropped for their cost. */
  #dropped = Infinity;

  /** @param allowed How many starts may lose load in each scenario. */
  constructor(
    private readonly ranges: readonly SizeRange[],
    private readonly planes: readonly Affine[],
    private readonly pool: CutPool,
    private readonly allowed: readonly number[],
  ) {
    const [lower, upper] = [ranges.map((range) => range.lower), ranges.map((range) => range.upper)];
    const undecided = { open: new Int32Array(0), spare: allowed, losses: undefined, seen: 0 };
    this.#queue.push({ lower, upper, bound: -Infinity, ...undecided });
  }

  /** The least bound of the boxes that are still to be searched. */
  get frontier(): number {
    return this.#queue.peek()?.bound ?? Infinity;
  }

  get bound(): number {
    return Math.min(this.frontier, this.#dropped);
  }

  /** A design in the middle of the box of least bound. */
  middle(): readonly number[] {
    const { lower, upper } = this.#queue.peek()!;
    return this.ranges.map(({ step }, i) => {
      const size = (lower[i] + upper[i]) / 2;
      return step ? step * Math.round(size / step) : size;
    });
  }

  costAt(sizes: readonly number[]): number {
    return valueAt(this.#planeAt(sizes), sizes);
  }

  /** Bounds and splits the box of least bound. Returns a design in it, if that is worth evaluating. */
  step(aim: Aim): readonly number[] | undefined {
    const node = this.#queue.pop()!;
    const { lower, upper } = node;
    const plane = this.#planeAt(lower.map((size, i) => (size + upper[i]) / 2));
    const found = boundBox(this.pool, node, plane, this.#withNewCuts(node));
    if (!found) return undefined;
    const bound = Math.max(node.bound, found.bound);
    if (bound >= aim.cutoff) {
      this.#dropped = Math.min(this.#dropped, bound);
      return undefined;
    }
    const { open, spare, lost } = found;
    const losses = lost.length > 0 ? { outages: lost, around: node.losses } : node.losses;
    const halves = this.#halves(node);
    const seen = this.pool.outages.length;
    for (const half of halves)
      this.#queue.push({ lower: half.lower, upper: half.upper, bound, open, spare, losses, seen });
    // A box of one design is settled by evaluating that.
    if (halves.length === 0) return lower;
    const most = Math.min(node.bound + aim.tolerance, aim.cutoff);
    return bound <= most ? this.#designIn(node, plane, found, most, aim) : undefined;
  }

  #planeAt(sizes: readonly number[]): Affine {
    let [best, highest] = [this.planes[0], -Infinity];
    for (const plane of this.planes) {
      const value = valueAt(plane, sizes);
      if (value > highest) [best, highest] = [plane, value];
    }
    return best;
  }

  #withNewCuts(node: Pick<Node, 'open' | 'spare' | 'seen' | 'losses'>): Undecided {
    const { outages, latest } = this.pool;
    if (node.seen === outages.length) return node;
    const isOpen = new Uint8Array(latest.length);
    for (const outage of node.open) isOpen[outage] = 1;
    for (let i = node.seen; i < outages.length; i++) isOpen[outages[i]] = 1;
    for (let losses = node.losses; losses; losses = losses.around)
      for (const outage of losses.outages) isOpen[outage] = 0;
    const open: number[] = [];
    for (let outage = isOpen.indexOf(1); outage >= 0; outage = isOpen.indexOf(1, outage + 1))
      open.push(outage);
    return { open: Int32Array.from(open), spare: node.spare };
  }

  /** It splits the size that spans the greatest share of its range. */
  #halves({ lower, upper }: Box): Box[] {
    let [widest, most] = [-1, FINEST];
    this.ranges.forEach((range, i) => {
      const share = (upper[i] - lower[i]) / (range.upper - range.lower);
      if (share > most) [widest, most] = [i, share];
    });
    if (widest < 0) return [];
    const [middle, { step }] = [(lower[widest] + upper[widest]) / 2, this.ranges[widest]];
    const below = step ? step * Math.floor(middle / step + 1e-9) : middle;
    return [
      { lower, upper: upper.with(widest, below) },
      { lower: lower.with(widest, below + (step ?? 0)), upper },
    ];
  }

  /** Looks on the line from the box's cheapest sizes to its largest, as far as the cost stays within `most`. */
  #designIn(
    { upper }: Box,
    plane: Affine,
    found: BoxBound,
    most: number,
    { margin, isFine }: Aim,
  ): readonly number[] | undefined {
    const { pool, ranges } = this;
    const at = (share: number): number[] =>
      found.cheapest.map((size, i) => {
        const [wanted, { step }] = [size + share * (upper[i] - size), ranges[i]];
        return Math.min(upper[i], step ? step * Math.ceil(wanted / step - 1e-9) : wanted);
      });
    const rise = valueAt(plane, upper) - found.bound;
    let [short, enough] = [0, rise > 0 ? Math.min(1, (0.9 * (most - found.bound)) / rise) : 1];
    if (!passes(pool, at(enough), found, margin)) return undefined;
    if (isFine && passes(pool, at(0), found, margin)) enough = 0;
    for (let halving = 0; isFine && halving < 8 && enough > 0; halving++) {
      const share = (short + enough) / 2;
      if (passes(pool, at(share), found, margin)) enough = share;
      else short = share;
    }
    let sizes = at(enough);
    if (this.costAt(sizes) > most) return undefined;
    // What is of no use is left out, and not kept at a trace.
    const all = this.#withNewCuts({
      open: new Int32Array(0),
      spare: this.allowed,
      seen: 0,
      losses: undefined,
    });
    ranges.forEach(({ lower }, i) => {
      const without = sizes.with(i, lower);
      if (this.costAt(without) <= this.costAt(sizes) && passes(pool, without, all, margin)) sizes = without;
    });
    return sizes;
  }
}
