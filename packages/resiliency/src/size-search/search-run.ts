import type { Aim, BoxTree } from './box-tree.js';
import type { Family } from './family.js';

/** A design for the full models to evaluate. */
export interface Proposal {
  readonly sizes: readonly number[];
  /** Its cost by the tangents, and how far off that may be before another tangent is worth taking. */
  readonly expected: number;
  readonly tolerance: number;
  /** It is not expected to meet the limits, and is evaluated to strengthen the relaxation. */
  readonly isProbe: boolean;
}

/** Limits on one search, which keep its time and memory in hand. It then ends with the gap that it has. */
const [MOST_BOXES, MOST_DESIGNS, MOST_GUESSES] = [5e5, 600, 25];
const BOXES_PER_TURN = 100;
/**
 * After this many boxes with no design to propose, the search evaluates a probe: the relaxation probably
 * needs more cuts where its bound is least.
 */
const PATIENCE = 800;

/** The state of the search at one set of limits, and the pace at which it asks the full models. */
export class SearchRun {
  /** How many starts may lose load in each scenario. */
  allowed: readonly number[] = [];
  readonly trees = new Map<Family, BoxTree>();
  best: { readonly sizes: readonly number[]; readonly cost: number } | undefined;
  /** As in `Aim`. */
  margin = 0;
  #boxes = 0;
  #designs = 0;
  #designsSinceFirst = 0;
  #waited = 0;
  #patience = PATIENCE;

  constructor(private readonly gap: number) {}

  /** A design must cost less than this to be worth finding. */
  get cutoff(): number {
    return this.best ? this.best.cost - 0.999 * this.gap * Math.abs(this.best.cost) : Infinity;
  }

  /** @param isGuessing Whether the relaxation is only a local one, which may never close its gap. */
  isSpent(isGuessing: boolean): boolean {
    return (
      this.#boxes >= MOST_BOXES ||
      this.#designs >= MOST_DESIGNS ||
      (isGuessing && this.#designsSinceFirst >= MOST_GUESSES)
    );
  }

  /** Works on a tree for a short while. */
  propose(tree: BoxTree): Proposal | undefined {
    for (let box = 0; box < BOXES_PER_TURN && tree.frontier < this.cutoff; box++) {
      const aim = this.#aimAt(tree.frontier);
      const isProbe = this.#waited++ > this.#patience;
      const sizes = isProbe ? tree.middle() : tree.step(aim);
      this.#boxes++;
      if (!sizes) continue;
      this.#waited = 0;
      this.#designs++;
      if (this.best) this.#designsSinceFirst++;
      return { sizes, expected: tree.costAt(sizes), tolerance: aim.tolerance, isProbe };
    }
    return undefined;
  }

  /** Probes become rarer while they teach little. */
  probed(newCertificates: number): void {
    this.#patience = newCertificates > 10 ? PATIENCE : 2 * this.#patience;
  }

  /** The bound that a tree reaches with no help from the full models. */
  boundOf(tree: BoxTree): number {
    const cost = this.best?.cost ?? Infinity;
    const aim = { cutoff: cost, tolerance: this.best ? cost - this.cutoff : 0, margin: 0, isFine: false };
    for (let box = 0; box < MOST_BOXES / 50 && tree.frontier < cost; box++) {
      const { bound } = tree;
      if (tree.step(aim)) return bound;
    }
    return tree.bound;
  }

  /**
   * How cheap a design must seem to be worth evaluating: within a quarter of the way from the bound to the
   * best cost so far. Until there is a best, it is within 5% of the bound.
   */
  #aimAt(bound: number): Aim {
    const { best, cutoff, margin } = this;
    const reach = bound === -Infinity ? 0 : best ? (best.cost - bound) / 4 : 0.05 * Math.abs(bound);
    const slack = best ? best.cost - cutoff : 0;
    return { cutoff, margin, tolerance: Math.max(reach, slack), isFine: reach < 10 * slack };
  }
}
