import type { Solver, Variable } from '#control/modelling';
import { gapOf, InfeasiblePlantError, solveMixedInteger } from '#control/sizing';
import type { Progress } from '#control/sizing';
import { EvaluationError, InputError } from '#core';
import { modelOf, type ExpansionModel } from './assets.js';
import type { ExpansionDesign } from './design.js';
import { addSwitches, brokenRules, isOnlyTrade, merged, switchCount, type Switches } from './either-or.js';
import { Relaxation, type LpSettings, type Solved } from './relaxation.js';
import { addRows } from './rows.js';
import { mayNeedNoStores, modelWithoutStores, withUnbuiltStores } from './without-stores.js';

export interface SearchSettings extends Pick<LpSettings, 'bundled'> {
  readonly gap: number;
  /** On the clock of `performance.now`. */
  readonly deadline: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly interruptibly?: <T>(work: () => T) => T | undefined;
}

export interface Found extends Progress {
  readonly design: ExpansionDesign;
  readonly atMax: Solved['atMax'];
  /** How many binaries it took. */
  readonly binaries: number;
}

/** After so many repairs of single hours, every hour is given its switch. */
const MOST_REPAIRS = 4;
/** The share of the gap that each solve may use. */
const GAP_SHARE = 0.5;
/** In ms. A year's binaries can take days to close the last of a gap, so without a time limit they get this long. */
const PATIENCE = 300_000;
/**
 * Over more hours than this, HiGHS takes minutes before it so much as branches. So unless it has a time limit, such a run
 * does without binaries if its gap is no wider than this.
 */
const [LONG_RUN, LONG_RUN_GAP] = [2200, 0.005];

/**
 * Finds the cheapest design that obeys the either-or rules, with as few binaries as it can.
 *
 * 1. The LP without the rules gives a bound, and usually obeys them.
 * 2. If not, each hour that breaks one is switched the way that it leans, and the LP is solved again.
 * 3. If that costs more than the gap allows, the switches of those hours become binaries. Their MILP gives a better
 *    bound, and settings with which to go back to step 2.
 */
export class ExpansionSearch {
  private readonly relaxation: Relaxation;
  private best?: Solved;
  private bound = -Infinity;
  /** Every switch that any plan has needed. */
  private needed: Switches = new Map();
  private binaries = 0;
  private patienceEnds = Infinity;

  constructor(
    private readonly solver: Solver,
    private readonly model: ExpansionModel,
    private readonly settings: SearchSettings,
  ) {
    const { gap, bundled } = settings;
    this.relaxation = new Relaxation(solver, model.system, {
      gap: GAP_SHARE * gap,
      bundled,
      mustStop: () => this.mustStop(),
    });
  }

  *run(): Generator<Progress, Found> {
    yield* this.tryWithoutStores();
    if (!this.best) yield* this.repair(new Map());
    if (this.best && this.settings.deadline === Infinity) this.patienceEnds = performance.now() + PATIENCE;
    const isGoodEnough =
      this.settings.deadline === Infinity &&
      this.model.system.hours > LONG_RUN &&
      this.isWithin(LONG_RUN_GAP);
    while (!isGoodEnough && !this.isWithin(this.settings.gap)) {
      if (this.mustStop() || performance.now() > this.patienceEnds) break;
      if (switchCount(this.needed) === this.binaries) break;
      const settings = this.chooseSwitches();
      if (settings === undefined) break;
      this.relaxation.unbundle();
      yield* this.repair(settings);
    }
    if (this.best === undefined) throw this.failure();
    const { design, cost, atMax } = this.best;
    const bound = Math.min(this.bound, cost);
    return {
      design,
      cost,
      bound,
      gap: gapOf(cost, bound),
      atMax,
      binaries: this.binaries,
    };
  }

  private isWithin(gap: number): boolean {
    return gapOf(this.best?.cost ?? Infinity, this.bound) <= gap;
  }

  private mustStop(): boolean {
    return performance.now() > this.settings.deadline || this.settings.signal?.aborted === true;
  }

  private progress(estimate: number, proven: number = -Infinity): Progress {
    const [cost, bound] = [this.best?.cost ?? estimate, Math.max(this.bound, proven)];
    return { cost, bound, gap: gapOf(cost, bound) };
  }

  private *tryWithoutStores(): Generator<Progress, void> {
    const { system } = this.model;
    if (!mayNeedNoStores(system)) return;
    try {
      const solved = yield* this.solve(new Map(), modelWithoutStores);
      // The prices of a search that was stopped prove nothing.
      const design = solved.servesAll && !this.mustStop() && withUnbuiltStores(system, solved.design);
      if (design) [this.best, this.bound] = [{ ...solved, design }, solved.bound];
    } catch (error) {
      // It may need stores to take a surplus.
      if (!(error instanceof InputError)) throw error;
    }
  }

  private *solve(switches: Switches, makeModel: typeof modelOf = modelOf): Generator<Progress, Solved> {
    const steps = this.relaxation.solve(makeModel, switches);
    for (let step = steps.next(); ; step = steps.next()) {
      // With a switch fixed or a store left out, the LP's bound is not the system's.
      if (switches.size === 0 && makeModel === modelOf) this.bound = Math.max(this.bound, step.value.bound);
      if (step.done) return step.value;
      yield this.progress(step.value.cost);
    }
  }

  /** Solves the LP, and fixes more switches until it obeys the rules. */
  private *repair(given: Switches): Generator<Progress, void> {
    for (let round = 0, switches = given; ; round++) {
      let solved: Solved;
      try {
        solved = yield* this.solve(switches);
      } catch (error) {
        // These settings allow no design, but others may.
        if (switches.size > 0 && error instanceof InputError) return;
        // A stop can end HiGHS before it has a plan.
        if (this.best && this.mustStop() && error instanceof EvaluationError) return;
        throw this.explained(error);
      }
      const broken = brokenRules(this.model, solved);
      if (broken.size === 0) {
        if (solved.cost < (this.best?.cost ?? Infinity)) this.best = solved;
        return;
      }
      this.needed = merged(this.needed, broken);
      // Rules on trade are fixed only in the hours that break them. A store gets switches in every hour,
      // since it would otherwise move its waste to the hours that have none.
      const isByHour = round < MOST_REPAIRS && isOnlyTrade(broken) && !this.mustStop();
      const more = merged(switches, isByHour ? broken : brokenRules(this.model, solved, true));
      if (switchCount(more) === switchCount(switches)) return;
      switches = more;
    }
  }

  /** The best settings of the switches that have been needed. Nothing, if there are none or it was stopped. */
  private chooseSwitches(): Switches | undefined {
    const { model, needed } = this;
    const { gap, deadline, onProgress, interruptibly = (work) => work() } = this.settings;
    this.binaries = switchCount(needed);
    let variables = new Map<string, Variable>();
    const solution = interruptibly(() =>
      solveMixedInteger(this.solver, model.plant, {
        gap: GAP_SHARE * gap,
        deadline: Math.min(deadline, this.patienceEnds),
        fixedCost: model.fixedCost,
        extend(program) {
          addRows(program, model);
          variables = addSwitches(program, model, needed, true);
        },
        onBound: (bound) => {
          // With a design in hand, a claim that there is none is the solver's error, and proves nothing.
          if (bound < Infinity || !this.best) this.bound = Math.max(this.bound, bound);
          const progress = this.progress(Infinity);
          if (this.best) onProgress?.(progress);
          return progress.gap <= gap || this.mustStop();
        },
      }),
    );
    if (solution === undefined || solution.objective >= (this.best?.cost ?? Infinity)) return undefined;
    return new Map(
      [...needed].map(([name, hours]) => {
        const values = solution.values(variables.get(name)!);
        return [name, new Map([...hours.keys()].map((hour) => [hour, values[hour] > 0.5 ? 1 : 0]))];
      }),
    );
  }

  private explained(error: unknown): unknown {
    const target = this.model.system.scalars.GenMix_Target;
    const isShort =
      error instanceof InfeasiblePlantError &&
      error.infeasibility.imbalances.some(({ kind }) => kind === 'load');
    if (isShort && target > 0)
      error.message += ` The GenMix_Target of ${target} also limits thermal units and imports.`;
    return error;
  }

  private failure(): Error {
    if (this.bound < Infinity)
      return new EvaluationError('The search ended before it found a design that obeys the hourly rules.');
    return new InputError(
      'No design obeys the hourly rules: a store would have to charge and discharge at once, or trade go against ' +
        'the net load. Look for more must-run output than the load can take.',
    );
  }
}
