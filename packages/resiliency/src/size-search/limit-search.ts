import type { Solver } from '#control/modelling';
import type { Progress, Trial } from '#control/sizing';
import { maxOf } from '#core';
import type { PlantDesign } from '../component/plant-design.js';
import { BoxTree } from './box-tree.js';
import type { Certificate } from './certificate.js';
import { ChargeHabits } from './charge-habits.js';
import { CutPool, type Charges } from './cut-pool.js';
import { familiesOf, type Family } from './family.js';
import { polish, survey } from './last-search.js';
import { OutageTest } from './outage-test.js';
import { OutageView, VIEW_FIT } from './outage-view.js';
import { SearchRun, type Proposal } from './search-run.js';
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

const NO_RULE =
  'the stores do not simply follow the load, so a larger plant may meet an outage with less charge';

/** How many starts may lose load under each limit. */
function allowedBy(limits: readonly number[], steps: number): number[] {
  return limits.map((limit) => Math.floor(limit * steps + 1e-9));
}

/** The cost may be in any units, such as 0.11 USD/kWh, so no least cost is assumed. */
function progressOf(cost: number, bound: number): Progress {
  return { cost, bound, gap: cost < Infinity ? (cost - bound) / (Math.abs(cost) || 1) : Infinity };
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
    const run = new SearchRun(settings.gap);
    const [first] = this.#families;
    if (!first.view) yield* this.#during(run, this.#open(run, first, first.free(this.subject.start)));
    run.allowed = allowedBy(limits, this.#steps);
    const fallback = this.subject.fallback && this.#trialOf(run, this.subject.fallback);
    if (fallback?.isAllowed()) fallback.accept();
    let isEnded = false;
    while (!isEnded) {
      const isGuessing = this.#isGuessing;
      if ((isGuessing && settings.needsProof) || run.isSpent(isGuessing) || (run.best && settings.mustStop()))
        break;
      const [family, tree] = this.#lowest(run);
      const closed = this.#families.find(({ view }) => !view);
      const isDone = tree.frontier >= run.cutoff;
      // The other families wait for a first design, so that their tangents are taken near good ones.
      if (closed && (isDone || run.best))
        yield* this.#during(run, this.#open(run, closed, closed.free(run.best?.sizes ?? this.subject.start)));
      else if (!(isEnded = isDone)) {
        const proposal = run.propose(tree);
        if (proposal) yield* this.#during(run, this.#try(run, family, proposal));
        yield this.#progress(run);
      }
    }
    if (!settings.needsProof && this.#isGuessing) yield* this.#during(run, this.#searchOn(run, settings));
    return this.#resultOf(run, settings, isEnded);
  }

  /** Whether one design meets the limits on every start. */
  meets(design: PlantDesign, limits: readonly number[]): boolean {
    const allowed = allowedBy(limits, design.system.load.length);
    return this.#tests.every((test, i) => test.countLosses(design, allowed[i]) <= allowed[i]);
  }

  dispose(): void {
    for (const test of this.#tests) test.dispose();
  }

  /** Whether the relaxation is only a local one, which may rule out better designs. */
  get #isGuessing(): boolean {
    return !this.#habits.isExact || this.#doubt !== undefined;
  }

  #trialOf(run: SearchRun, sizes: readonly number[]): Trial {
    const { cost, design, isBarred } = this.subject.evaluate(sizes);
    let losses: number[] | undefined;
    return {
      cost,
      isAllowed: () => !isBarred && (losses = this.#lossesOf(run, design)) !== undefined,
      accept: () => this.#accept(run, { sizes, cost }, losses!),
    };
  }

  *#searchOn(run: SearchRun, { gap, mustStop }: LimitSettings): Generator<void> {
    const evaluate = (sizes: readonly number[]): Trial => this.#trialOf(run, sizes);
    const search = { run, ranges: this.subject.ranges, gap, evaluate, mustStop };
    if (!this.#habits.isExact) {
      const open = this.#families.filter(({ view }) => view);
      // That no design meets the limits is said only if full stores would not help either.
      const charges = run.best ? this.#habits.fullest : {};
      const pools = new Map(open.map((family) => [family, this.#poolOf(family, charges)]));
      yield* survey(search, pools, this.#certificates);
    }
    yield* polish(search);
  }

  #resultOf(run: SearchRun, { needsProof }: LimitSettings, isEnded: boolean): LimitedDesign {
    const assumesFullStores = !this.#habits.isExact;
    const doubt = this.#doubt ?? (assumesFullStores && needsProof ? NO_RULE : undefined);
    const { cost, bound: proven } = this.#progress(run);
    const overshoot = Math.max(...this.#families.map((family) => family.overshoot()));
    const bound = (assumesFullStores && !doubt ? this.#boundWithFullStores(run) : proven) - overshoot;
    return { ...progressOf(cost, bound), sizes: run.best?.sizes, isEnded, doubt, assumesFullStores };
  }

  *#during(run: SearchRun, work: Generator<void>): Generator<Progress> {
    while (!work.next().done) yield this.#progress(run);
  }

  #progress({ best, trees }: SearchRun): Progress {
    const cost = best?.cost ?? Infinity;
    const isProven = trees.size === this.#families.length && this.#habits.isExact && !this.#doubt;
    const bound = isProven ? Math.min(cost, ...[...trees.values()].map((tree) => tree.bound)) : -Infinity;
    return progressOf(cost, bound);
  }

  #poolOf(family: Family, charges: Charges): CutPool {
    return new CutPool(family.view!, charges, this.scenarios.length);
  }

  /** The open family whose bound is least, with its tree brought up to date. */
  #lowest({ trees, allowed }: SearchRun): [Family, BoxTree] {
    for (const family of this.#families.filter((one) => one.view && !trees.has(one))) {
      const pool = this.#pools.get(family) ?? this.#poolOf(family, this.#habits.charges);
      this.#pools.set(family, pool);
      trees.set(family, new BoxTree(family.ranges, family.planes, pool, allowed));
    }
    const lowest = [...trees].reduce((a, b) => (b[1].frontier < a[1].frontier ? b : a));
    this.#pools.get(lowest[0])!.takeIn(this.#certificates);
    return lowest;
  }

  #forget({ trees }: SearchRun): void {
    trees.clear();
    this.#pools.clear();
  }

  /** Takes a family's linear view of the outages, and a tangent, at one design. */
  *#open(run: SearchRun, family: Family, sizes: readonly number[], known?: Evaluation): Generator<void> {
    const [stencil, evaluations] = yield* family.addTangent(sizes, known);
    const designs = evaluations.map(({ design }) => design);
    family.view = new OutageView(stencil, designs, this.scenarios);
    const { load } = designs[0].system;
    [this.#steps, this.#peak] = [load.length, maxOf(load)];
    if (!known && this.#habits.learn(designs[0])) this.#forget(run);
  }

  /** Evaluates a design on the full models, and mends whatever the relaxation had wrong about it. */
  *#try(run: SearchRun, family: Family, { sizes, expected, tolerance, isProbe }: Proposal): Generator<void> {
    const known = this.#certificates.length;
    const evaluation = family.evaluate(sizes);
    const { cost, design } = evaluation;
    const isDearer = cost - expected > tolerance / 4 || evaluation.isBarred;
    if (cost < (run.best?.cost ?? Infinity) && !evaluation.isBarred)
      this.#test(run, family.whole(sizes), evaluation, isProbe);
    if (isProbe) run.probed(this.#certificates.length - known);
    const misfit = family.view!.misfit(sizes, design);
    if (this.#habits.learn(design) || misfit) this.#forget(run);
    this.#doubt ??= misfit;
    if (misfit) yield* this.#open(run, family, sizes, evaluation);
    else if (isDearer || cost > (run.best?.cost ?? Infinity)) yield* family.addTangent(sizes, evaluation);
    if (family.overshoot() <= VIEW_FIT * family.costScale) return;
    this.#doubt ??= 'the cost is not convex in the sizes';
    family.lowerTangents();
    this.#forget(run);
  }

  /** The starts that lose load in each scenario. Nothing, if they are too many in some scenario. */
  #lossesOf({ allowed }: SearchRun, design: PlantDesign): number[] | undefined {
    const losses = this.#tests.map((test, i) =>
      allowed[i] < this.#steps ? test.countLosses(design, allowed[i]) : NaN,
    );
    return losses.some((count, i) => count > allowed[i]) ? undefined : losses;
  }

  #accept(run: SearchRun, best: SearchRun['best'], losses: readonly number[]): void {
    run.best = best;
    this.subject.onBetter?.(losses.map((count) => count / this.#steps));
  }

  #test(run: SearchRun, sizes: readonly number[], { cost, design }: Evaluation, isProbe: boolean): void {
    const known = this.#certificates.length;
    const losses = this.#lossesOf(run, design);
    if (losses) {
      this.#accept(run, { sizes, cost }, losses);
    } else if (!isProbe && known === this.#certificates.length && this.#habits.isExact) {
      // The cuts passed a design that their own certificates fail, so the view is a little off.
      run.margin = Math.max(2 * run.margin, 1e-5 * this.#peak);
    }
  }

  /** No dispatch leaves a store fuller than full, so this holds whatever runs the stores. */
  #boundWithFullStores(run: SearchRun): number {
    const bounds = this.#families.map((family) => {
      if (!family.view) return -Infinity;
      const pool = this.#poolOf(family, {});
      pool.takeIn(this.#certificates);
      return run.boundOf(new BoxTree(family.ranges, family.planes, pool, run.allowed));
    });
    return Math.min(run.best?.cost ?? Infinity, ...bounds);
  }
}
