// An expansion's LP, with some switches fixed and the rest of the either-or rules left out.
import type { Constraint, Solver } from '#control/modelling';
import { gapOf, searchLeastCost, type Progress } from '#control/sizing';
import { InputError, sum } from '#core';
import { nameOf, type ExpansionModel, type Pool } from './assets.js';
import {
  firstBundles,
  profitsAt,
  rebundled,
  regretOf,
  siteOf,
  sizesOf,
  split,
  type Bundle,
  type Profits,
} from './bundles.js';
import { readDesign, type Reading } from './design.js';
import { addSwitches, type Switches } from './either-or.js';
import type { CandidateSite, ExpansionSystem } from './inputs/system.js';
import { addRows } from './rows.js';
import { savingsAtMax, wordingOf } from './wording.js';

export interface Solved extends Reading {
  readonly cost: number;
  /** Of this LP, with every site free. */
  readonly bound: number;
  readonly servesAll: boolean;
  readonly atMax: ReturnType<typeof savingsAtMax>;
}

export interface LpSettings {
  readonly gap: number;
  /** Whether to bundle the sites. Default: if they are many. */
  readonly bundled?: boolean;
  mustStop(): boolean;
}

type ModelMaker = (system: ExpansionSystem) => ExpansionModel;
type Priced = Solved & { readonly profits: Profits; readonly sizes: ReadonlyMap<CandidateSite, number> };

/** Bundles pay from this many sites squared times hours: about 90 sites for a year. */
const MANY = 7e7;
/** The gap of the solves that only rank the sites, and the regret, as a share of the cost, at which those end. */
const [ROUGH_GAP, ROUGH_REGRET] = [0.01, 0.005];
const MOST_ROUGH_SOLVES = 8;

export class Relaxation {
  /** Absent until the first solve has ranked the sites, and if each site is by itself. */
  #bundles: readonly Bundle[] | undefined;
  #isBundled: boolean;

  constructor(
    private readonly solver: Solver,
    private readonly system: ExpansionSystem,
    private readonly settings: LpSettings,
  ) {
    const free = system.sites.filter(({ minMW }) => minMW === 0).length;
    this.#isBundled = settings.bundled ?? free ** 2 * system.hours > MANY;
  }

  /** Has every later solve size each site by itself. */
  unbundle(): void {
    [this.#isBundled, this.#bundles] = [false, undefined];
  }

  *solve(modelOf: ModelMaker, switches: Switches): Generator<Progress, Solved> {
    const { gap, mustStop } = this.settings;
    if (!this.#isBundled) return yield* this.#solveOnce(modelOf, switches, gap);
    // A switch's rows have prices of their own, so the profits are not known. No bound is wanted then.
    if (switches.size > 0) return { ...(yield* this.#solveOnce(modelOf, switches, gap)), bound: -Infinity };
    let best: Solved | undefined;
    try {
      best = yield* this.#rank(modelOf);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The reason why there is no design should name the user's own sites.
      this.unbundle();
      return yield* this.#solveOnce(modelOf, switches, gap);
    }
    while (!(best && mustStop())) {
      const solved = yield* this.#solveOnce(modelOf, switches, gap);
      // The prices of a search that was stopped prove nothing.
      if (mustStop())
        return { ...(best && best.cost < solved.cost ? best : solved), bound: best?.bound ?? -Infinity };
      const regret = this.#regret(solved);
      best = { ...solved, bound: solved.bound - regret };
      if (gapOf(solved.cost, solved.cost - regret) <= gap / 2) break;
      this.#bundles = split(this.#bundles!, solved.profits);
    }
    return best;
  }

  #regret({ profits }: Priced): number {
    return sum(this.#bundles!.map((bundle) => regretOf(bundle, profits)));
  }

  /** Finds good bundles by rough solves. It gives the best of their designs, with no bound. */
  *#rank(modelOf: ModelMaker): Generator<Progress, Solved> {
    const { sites } = this.system;
    let best: Solved | undefined;
    this.#bundles = firstBundles(sites);
    for (let round = 1; ; round++) {
      const solved = yield* this.#solveOnce(modelOf, new Map(), ROUGH_GAP);
      if (!best || solved.cost < best.cost) best = { ...solved, bound: -Infinity };
      const isSettled = gapOf(solved.cost, solved.cost - this.#regret(solved)) <= ROUGH_REGRET;
      if (this.settings.mustStop()) return best;
      const { sizes, profits } = solved;
      this.#bundles = isSettled ? split(this.#bundles, profits) : rebundled(this.#bundles, sizes, profits);
      if (isSettled || round === MOST_ROUGH_SOLVES) return best;
    }
  }

  *#solveOnce(modelOf: ModelMaker, switches: Switches, gap: number): Generator<Progress, Priced> {
    const [{ system }, bundles] = [this, this.#bundles];
    const model = modelOf(bundles ? { ...system, sites: bundles.map(siteOf) } : system);
    let offers: ReadonlyMap<Pool, Constraint>;
    let worths: (Pick<Pool, 'zone' | 'technology'> & { worth: Float64Array })[] = [];
    const steps = searchLeastCost(this.solver, model.plant, {
      gap,
      fixedCost: model.fixedCost,
      shouldStop: this.settings.mustStop,
      wording: wordingOf(model),
      extend(program) {
        offers = addRows(program, model);
        addSwitches(program, model, switches, false);
      },
      onSolution(solution) {
        worths = [...offers].map(([pool, rows]) => ({
          ...pool,
          worth: solution.duals(rows).map((dual) => -dual),
        }));
      },
    });
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield bundles ? { ...step.value, bound: -Infinity } : step.value;
    const { cost, bound, flows, atMax } = step.value;
    const reading = readDesign(model, step.value);
    const sizes = sizesOf(bundles ?? system.sites.map((site) => [site]), reading.design.sites);
    const profits = profitsAt(
      system.sites,
      (site) =>
        worths.find(({ zone, technology }) => zone === site.zone && technology === site.technology)!.worth,
    );
    const servesAll = [...flows.assets.values()].every(
      (own) => own.kind !== 'load' || !own.unmet.some(Boolean),
    );
    const solved = { ...reading, cost, bound, servesAll, atMax: savingsAtMax(model, atMax), sizes, profits };
    return bundles ? withOwnSites(solved, system) : solved;
  }
}

/** A bundled solve, told by the system's own sites. */
function withOwnSites(solved: Priced, system: ExpansionSystem): Priced {
  const { sizes, profits } = solved;
  const ordered = system.zones
    .flatMap(({ id }) => system.sites.filter(({ zone }) => zone === id))
    .toSorted((a, b) => Number(a.technology === 'Wind') - Number(b.technology === 'Wind'));
  const names = new Set(ordered.map(nameOf.plant));
  const full = ordered.filter((site) => sizes.get(site)! >= site.maxMW && profits.get(site)! > 0);
  const atMax = [
    ...full.map((site) => ({ name: nameOf.plant(site), saving: profits.get(site)! })),
    ...solved.atMax.filter(({ name }) => !names.has(name)),
  ];
  return {
    ...solved,
    design: { ...solved.design, sites: ordered.map((site) => ({ ...site, sizeMW: sizes.get(site)! })) },
    atMax: atMax.toSorted((a, b) => b.saving - a.saving),
  };
}
