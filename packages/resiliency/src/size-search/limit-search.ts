import type { Solver } from '#control/modelling';
import type { Progress } from '#control/sizing';
import { maxOf } from '#core';
import { BoxTree } from './box-tree.js';
import type { Certificate } from './certificate.js';
import { ChargeHabits } from './charge-habits.js';
import { CutPool, type Charges } from './cut-pool.js';
import { familiesOf, type Family } from './family.js';
import { OutageTest } from './outage-test.js';
import { OutageView, VIEW_FIT } from './outage-view.js';
import type { Evaluation, SizingSubject } from './subject.js';

export interface LimitSettings {
  /** The share by which the result may cost more than the bound. */
  readonly gap: number;
  /** End at the first doubt. Otherwise the search goes on, as a local one. */
  readonly needsProof: boolean;
  /** It is heeded once some design meets the limits. */
  mustStop(): boolean;
}

export interface LimitedDesign extends Progress {
  /** The cheapest that were found to meet the limits on every start, if any were. */
  readonly sizes?: readonly number[];
  /** False if it was stopped, or reached one of its limits, while it was still searching. */
  readonly isEnded: boolean;
  /** What the bound takes for granted and the full models did not bear out. The bound is then -Infinity. */
  readonly doubt?: string;
  /** Whether the bound is that of a plant whose stores meet every outage full. */
  readonly assumesFullStores: boolean;
}

/** Limits on one search, which keep its time and memory in hand. It then ends with the gap that it has. */
const [MOST_BOXES, MOST_DESIGNS, MOST_GUESSES] = [1e6, 600, 30];
const [BOXES_PER_TURN, PATIENCE] = [100, 800];

/** The cost may be in any units, such as 0.11 USD/kWh, so no least cost is assumed. */
function progressOf(cost: number, bound: number): Progress {
  return { cost, bound, gap: cost < Infinity ? (cost - bound) / (Math.abs(cost) || 1) : Infinity };
}

/** The state of the search at one set of limits. */
interface Run {
  readonly allowed: readonly number[];
  readonly settings: LimitSettings;
  readonly trees: Map<Family, BoxTree>;
  best?: { readonly sizes: readonly number[]; readonly cost: number };
  margin: number;
  boxes: number;
  /** The count of boxes when a design was last evaluated, and how many more may pass before another is. */
  probedAt: number;
  patience: number;
}

/**
 * Finds the cheapest sizes at which few enough outages lose load. Tangents to the cost and certificates of lost
 * outages make a relaxation, which a branch and bound over boxes of sizes solves. The full models evaluate the
 * designs that it proposes, and each gives a better design, a new tangent or new certificates. None of these
 * depends on the limits, so a frontier reuses them. Dispose of it when done.
 */
export class LimitSearch {
  readonly #families: readonly Family[];
  readonly #certificates: Certificate[] = [];
  readonly #tests: readonly OutageTest[];
  readonly #habits = new ChargeHabits();
  readonly #pools = new Map<Family, CutPool>();
  #doubt: string | undefined;
  #steps = 0;
  #peak = 0;

  constructor(
    solver: Solver,
    private readonly subject: SizingSubject,
    private readonly scenarios: readonly string[],
  ) {
    this.#families = familiesOf(subject);
    this.#tests = scenarios.map((name, place) => new OutageTest(solver, name, place, this.#certificates));
  }

  /** @param limits The greatest LOLP of each scenario. */
  *search(limits: readonly number[], settings: LimitSettings): Generator<Progress, LimitedDesign> {
    const allowed: number[] = [];
    const run: Run = {
      allowed,
      settings,
      trees: new Map(),
      margin: 0,
      boxes: 0,
      probedAt: 0,
      patience: PATIENCE,
    };
    const [first] = this.#families;
    if (!first.view) yield* this.#during(run, this.#open(run, first, first.free(this.subject.start)));
    allowed.push(...limits.map((limit) => Math.floor(limit * this.#steps + 1e-9)));
    let isEnded = false;
    for (let designs = 0; run.boxes < MOST_BOXES;) {
      const isGuessing = !this.#habits.isExact || this.#doubt !== undefined;
      if ((isGuessing && settings.needsProof) || (run.best && settings.mustStop())) break;
      if (designs >= (isGuessing ? MOST_GUESSES : MOST_DESIGNS)) break;
      const cost = run.best?.cost ?? Infinity;
      const cutoff = run.best ? cost - 0.999 * settings.gap * Math.abs(cost) : Infinity;
      const [family, tree] = this.#lowest(run);
      const closed = this.#families.find(({ view }) => !view);
      const isDone = tree.frontier >= cutoff;
      // The other families wait for a first design, so that their tangents are taken near good ones.
      if (closed && (isDone || run.best)) {
        yield* this.#during(run, this.#open(run, closed, closed.free(run.best?.sizes ?? this.subject.start)));
        continue;
      }
      if ((isEnded = isDone)) break;
      const reach = run.best ? (cost - tree.frontier) / 4 : 0.05 * Math.abs(tree.frontier);
      const slack = run.best ? cost - cutoff : 0;
      const aim = {
        cutoff,
        margin: run.margin,
        tolerance: Math.max(reach, slack),
        isFine: reach < 10 * slack,
      };
      let sizes;
      for (let box = 0; box < BOXES_PER_TURN && !sizes && tree.frontier < cutoff; box++, run.boxes++)
        sizes = tree.step(tree.frontier > -Infinity ? aim : { ...aim, tolerance: 0 });
      // A long wait means that the relaxation is weak where the bound is least, so the full models are asked there.
      const isProbe = !sizes && run.boxes - run.probedAt > run.patience && tree.frontier < cutoff;
      if (isProbe) sizes = tree.middle();
      if (sizes) run.probedAt = run.boxes;
      if (sizes) {
        designs++;
        const known = this.#certificates.length;
        yield* this.#during(run, this.#try(run, family, sizes, tree.costAt(sizes), aim.tolerance));
        if (isProbe) run.patience = this.#certificates.length - known > 10 ? PATIENCE : 2 * run.patience;
      }
      yield this.#progress(run);
    }
    const assumesFullStores = !this.#habits.isExact;
    const doubt = this.#doubt ?? (assumesFullStores && settings.needsProof ? NO_RULE : undefined);
    const { cost, bound: proven } = this.#progress(run);
    const overshoot = Math.max(...this.#families.map((family) => family.overshoot()));
    const bound = (assumesFullStores && !doubt ? this.#boundWithFullStores(run) : proven) - overshoot;
    return { ...progressOf(cost, bound), sizes: run.best?.sizes, isEnded, doubt, assumesFullStores };
  }

  dispose(): void {
    for (const test of this.#tests) test.dispose();
  }

  *#during(run: Run, work: Generator<void>): Generator<Progress> {
    while (!work.next().done) yield this.#progress(run);
  }

  #progress({ best, trees }: Run): Progress {
    const cost = best?.cost ?? Infinity;
    const isProven = trees.size === this.#families.length && this.#habits.isExact && !this.#doubt;
    const bound = isProven ? Math.min(cost, ...[...trees.values()].map((tree) => tree.bound)) : -Infinity;
    return progressOf(cost, bound);
  }

  #poolOf(family: Family, charges: Charges): CutPool {
    return new CutPool(family.view!, charges, this.scenarios.length);
  }

  /** The open family whose bound is least, with its tree brought up to date. */
  #lowest({ trees, allowed }: Run): [Family, BoxTree] {
    for (const family of this.#families.filter((one) => one.view && !trees.has(one))) {
      const pool = this.#pools.get(family) ?? this.#poolOf(family, this.#habits.charges);
      this.#pools.set(family, pool);
      trees.set(family, new BoxTree(family.ranges, family.planes, pool, allowed));
    }
    const lowest = [...trees].reduce((a, b) => (b[1].frontier < a[1].frontier ? b : a));
    this.#pools.get(lowest[0])!.takeIn(this.#certificates);
    return lowest;
  }

  #forget({ trees }: Run): void {
    trees.clear();
    this.#pools.clear();
  }

  /** Takes a family's linear view of the outages, and a tangent, at one design. */
  *#open(run: Run, family: Family, sizes: readonly number[], known?: Evaluation): Generator<void> {
    const [stencil, evaluations] = yield* family.addTangent(sizes, known);
    const designs = evaluations.map(({ design }) => design);
    family.view = new OutageView(stencil, designs, this.scenarios);
    const { load } = designs[0].system;
    [this.#steps, this.#peak] = [load.length, maxOf(load)];
    if (!known && this.#habits.learn(designs[0])) this.#forget(run);
  }

  /** Evaluates a design on the full models, and mends whatever the relaxation had wrong about it. */
  *#try(
    run: Run,
    family: Family,
    sizes: readonly number[],
    expected: number,
    tolerance: number,
  ): Generator<void> {
    const evaluation = family.evaluate(sizes);
    const { cost, design } = evaluation;
    const isDearer = cost - expected > tolerance / 4 || evaluation.isBarred;
    if (cost < (run.best?.cost ?? Infinity) && !evaluation.isBarred)
      this.#test(run, family.whole(sizes), evaluation);
    const misfit = family.view!.misfit(sizes, design);
    if (this.#habits.learn(design) || misfit) this.#forget(run);
    this.#doubt ??= misfit;
    if (misfit) yield* this.#open(run, family, sizes, evaluation);
    else if (isDearer || cost > (run.best?.cost ?? Infinity)) yield* family.addTangent(sizes, evaluation);
    if (family.overshoot() <= VIEW_FIT * Math.abs(cost)) return;
    this.#doubt ??= 'the cost is not convex in the sizes';
    family.lowerTangents();
    this.#forget(run);
  }

  #test(run: Run, sizes: readonly number[], { cost, design }: Evaluation): void {
    const known = this.#certificates.length;
    const losses = this.#tests.map((test, i) =>
      run.allowed[i] < this.#steps ? test.countLosses(design, run.allowed[i]) : NaN,
    );
    const meets = !losses.some((count, i) => count > run.allowed[i]);
    if (meets) run.best = { sizes, cost };
    // The cuts passed a design that the same certificates fail, so the view is a little off.
    else if (known === this.#certificates.length && this.#habits.isExact)
      run.margin = Math.max(2 * run.margin, 1e-5 * this.#peak);
    if (meets) this.subject.onBetter?.(losses.map((count) => count / this.#steps));
  }

  /** No dispatch leaves a store fuller than full, so this holds whatever runs the stores. */
  #boundWithFullStores({ allowed, best, settings }: Run): number {
    const cost = best?.cost ?? Infinity;
    const bounds = this.#families.map((family) => {
      if (!family.view) return -Infinity;
      const pool = this.#poolOf(family, {});
      pool.takeIn(this.#certificates);
      const tree = new BoxTree(family.ranges, family.planes, pool, allowed);
      const aim = {
        cutoff: cost,
        tolerance: best ? settings.gap * Math.abs(cost) : 0,
        margin: 0,
        isFine: false,
      };
      for (let box = 0; box < MOST_BOXES / 20 && tree.frontier < cost && !tree.step(aim);) box++;
      return tree.bound;
    });
    return Math.min(cost, ...bounds);
  }
}

const NO_RULE =
  'the stores do not simply follow the load, so a larger plant may meet an outage with less charge';
