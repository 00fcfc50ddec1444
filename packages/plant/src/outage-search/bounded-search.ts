// An H2Integrate-style study as a subject of the branch and bound over sizes.
import { loadSolver } from '#control/modelling';
import { finishedInTurns, type Progress } from '#control/sizing';
import { EvaluationError, InputError, type Design } from '#core';
import { CaseLog, CaseRunner, type CaseLayout, type Readings } from '#core/drivers';
import { LimitSearch, type LimitedDesign, type SizingSubject } from '#resiliency/size-search';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { readDesign } from '../drivers/read-design.js';
import { RESILIENCY } from '../study/resiliency-schema.js';
import { checkOnEveryStart } from './full-check.js';
import { followMargins, isLolp, limitsByScenario, scenarioOfLolp, type LossLimit } from './loss-limits.js';
import { onSample, type SearchSettings, type VerifiedDesign } from './verified-search.js';

/** Why the branch and bound cannot be used on a study. */
export interface Obstacle {
  readonly obstacle: string;
}

const NO_STARTS = { starts: [], weights: [] };

/** Searches one plant at limit after limit. Its cases are the designs that were the best so far. Dispose of it when done. */
export class BoundedSearch {
  readonly #layout: CaseLayout;
  readonly #design: Design;
  readonly #runner: CaseRunner;
  readonly #scenarios: readonly string[];
  #search: LimitSearch | undefined;
  #log: CaseLog | undefined;
  /** The runs of the full models in the present search, and how many of them were logged. */
  #runs = 0;
  #cases = 0;

  constructor(private readonly plant: AssembledPlant) {
    ({ design: this.#design, layout: this.#layout } = readDesign(plant));
    this.#runner = new CaseRunner(plant.problem, this.#layout);
    this.#scenarios = Object.keys(plant.outages!.config.scenarios);
  }

  async run(limits: readonly LossLimit[], settings: SearchSettings): Promise<VerifiedDesign | Obstacle> {
    const { plant } = this;
    const { sense, factors } = this.#layout;
    // The limits may differ from the study's own, and every case that is logged meets them.
    const log = (this.#log = new CaseLog({ ...this.#layout, limits: [] }, settings.options, (message) =>
      plant.problem.warn(message),
    ));
    const design = followMargins(plant, limits)(this.#design);
    this.#runs = this.#cases = 0;
    log.start();
    let found: LimitedDesign | undefined;
    try {
      found = await onSample(plant, NO_STARTS, () => this.#solve(limits, settings));
      // With no design to show, the largest says by how much the limit is missed.
      if (!found.sizes && !found.doubt) {
        const largest = factors.map(({ upper }) => upper);
        log.add(largest, { ok: true, value: this.#runner.run(largest) });
      }
    } catch (error) {
      if (!(error instanceof EvaluationError || error instanceof InputError)) throw error;
      return { obstacle: `the model failed at a design within the bounds (${error.message})` };
    } finally {
      log.finish();
    }
    if (found.doubt) return { obstacle: found.doubt };
    const { sizes, bound, gap, isEnded } = found;
    this.#runner.place(sizes ?? log.winner().point);
    const check = checkOnEveryStart(
      plant,
      { ...design, constraints: this.#unbounded() },
      limits,
      log.result(isEnded),
    );
    const round = {
      starts: plant.time.steps,
      evaluations: this.#runs,
      objective: sense * check.cost,
      LOLP: plant.problem.getScalar(`${RESILIENCY}.LOLP`),
      feasible: check.driver.feasible,
    };
    const proof = sizes && Number.isFinite(bound) ? { bound: sense * bound, gap } : undefined;
    return {
      ...check,
      driver: { ...check.driver, evaluations: this.#runs, bestCase: Math.max(1, this.#cases) },
      plant,
      rounds: [round],
      proof,
    };
  }

  dispose(): void {
    this.#search?.dispose();
  }

  /** The study's constraints, as columns only. */
  #unbounded(): Design['constraints'] {
    return this.#design.constraints?.map((constraint) => ({ ...constraint, upper: Infinity }));
  }

  async #solve(
    limits: readonly LossLimit[],
    { config, options, sizing = {} }: SearchSettings,
  ): Promise<LimitedDesign> {
    const { gap, time_limit: seconds = Infinity } = this.plant.outages!.config.sizing;
    const deadline = performance.now() + 1000 * seconds;
    const lastRun = config.max_evaluations ?? Infinity;
    const mustStop = (): boolean =>
      sizing.stopSizing?.aborted === true || performance.now() > deadline || this.#runs >= lastRun;
    const { sense, probes } = this.#layout;
    const report = ({ cost, bound, gap }: Progress): void => {
      options.signal?.throwIfAborted();
      sizing.onSizing?.({ cost: sense * cost, bound: sense * bound, gap, units: probes[0].units ?? '' });
    };
    this.#search ??= new LimitSearch(await loadSolver(), this.#subject(), this.#scenarios);
    const shares = limitsByScenario(this.#scenarios, limits);
    return finishedInTurns(this.#search.search(shares, { gap, mustStop, needsProof: true }), report);
  }

  #subject(): SizingSubject {
    const { factors, probes, sense } = this.#layout;
    let last: [sizes: readonly number[], readings: Readings];
    const warnings: string[] = [];
    return {
      ranges: factors.map(({ lower, upper, integer }) => ({
        lower,
        upper,
        ...(integer && { step: 1, isListed: true }),
      })),
      start: factors.map(({ start }) => Number(start)),
      evaluate: (sizes) => {
        this.#runs++;
        last = [sizes, this.#runner.run(sizes)];
        warnings.push(...last[1].warnings);
        return { cost: sense * last[1].values[0], design: this.plant.outages!.component.design() };
      },
      onBetter: (lolps) => {
        const values = probes.map(({ name }, i) => {
          if (!name.startsWith(`${RESILIENCY}.`)) return last[1].values[i];
          if (!isLolp(name) || name.endsWith('rule_LOLP')) return NaN;
          const only = scenarioOfLolp(name);
          return only === undefined ? Math.max(...lolps) : lolps[this.#scenarios.indexOf(only)];
        });
        this.#cases++;
        this.#log!.evaluations = this.#runs - 1;
        this.#log!.add(last[0], { ok: true, value: { values, warnings: warnings.splice(0) } });
      },
    };
  }
}
