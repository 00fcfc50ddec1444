// If the cheapest plant loses load in too many outages, the search for sizes goes on under those limits.
import { gapOf, type Progress } from '#control/sizing';
import { formatPercent, InputError } from '#core';
import { LimitSearch, MOST_SIZES } from '#resiliency/size-search';
import type { Frontier } from '../../resiliency/outage-findings.js';
import type { PlantOutages } from '../../resiliency/plant-outages.js';
import type { SizedLife, SizingRequest } from '../operation/sizer.js';
import type { SearchSettings } from './size-view.js';
import { sizingOf, type Outcome } from './limit-findings.js';
import { frontierOf, type Level } from './outage-frontier.js';
import { canEarn, OutageSubject } from './outage-subject.js';

/** Sizes with no `max` are searched up to what these multiples of the cheapest plant's cost pay for, in turn. */
const BUDGETS = [2, 40];

/** Until the search has a bound of its own, that with no limit on outages holds. */
function* withBound<T>(search: Generator<Progress, T>, least: number = -Infinity): Generator<Progress, T> {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    const [{ cost }, bound] = [step.value, Math.max(step.value.bound, least)];
    yield { cost, bound, gap: cost < Infinity ? gapOf(cost, bound) : Infinity };
  }
}

/** The `max_lolp` of a plant file's outages. */
export class OutageLimits {
  /** @param limits By scenario. */
  constructor(
    private readonly outages: PlantOutages,
    private readonly limits: Readonly<Record<string, number>>,
  ) {}

  /** @param free The cheapest plant with no such limit. */
  *meet(request: SizingRequest, free: SizedLife, settings: SearchSettings): Generator<Progress, SizedLife> {
    const life = yield* this.#search(request, free, settings, Object.values(this.limits));
    if (life) return life;
    const named = Object.entries(this.limits).map(
      ([name, share]) => `outages.${name}.max_lolp of ${formatPercent(share, 6)}`,
    );
    throw new InputError(
      `No sizes were found that meet ${named.join(' and ')}. Raise a size's max or a generator's fuel, give a store a reserve, or lower the critical_load.`,
    );
  }

  /**
   * Repeats the search with the first limit at other values.
   * @param own What `meet` found.
   * @param settingsOf Gives each search its own time limit.
   */
  *trace(
    request: SizingRequest,
    free: SizedLife,
    own: SizedLife,
    settingsOf: () => SearchSettings,
  ): Generator<Progress, Frontier> {
    const { component, config } = this.outages;
    const [[scenario], [first, ...others]] = [Object.keys(this.limits), Object.values(this.limits)];
    const levels: Level[] = [];
    for (const limit of [...new Set([...config.frontier_limits, first])].sort((a, b) => a - b)) {
      const settings = settingsOf();
      if (limit !== first && settings.mustStop()) continue;
      const life = limit === first ? own : yield* this.#search(request, free, settings, [limit, ...others]);
      const design = life && new OutageSubject(request, free, component, 1).evaluationOf(life).design;
      levels.push({ limit, plant: design && { life, ...component.metricsOf(design, scenario) } });
    }
    return frontierOf(scenario, levels);
  }

  *#search(
    request: SizingRequest,
    free: SizedLife,
    settings: SearchSettings,
    shares: readonly number[],
  ): Generator<Progress, SizedLife | undefined> {
    const scenarios = Object.keys(this.limits);
    let outcome: Outcome | undefined;
    for (const multiple of BUDGETS) {
      const budget = multiple * Math.max(1, Math.abs(free.cost.annualCost));
      const subject = new OutageSubject(request, free, this.outages.component, budget);
      const search = new LimitSearch(request.dispatcher.solver, subject, scenarios);
      try {
        if (search.meets(subject.evaluationOf(free).design, shares)) return free;
        if (subject.ranges.length > MOST_SIZES)
          throw new InputError(
            `Under a max_lolp at most ${MOST_SIZES} sizes can be chosen, but ${subject.ranges.length} are left to optimize. Fix some of them.`,
          );
        const found = yield* withBound(
          search.search(shares, { ...settings, needsProof: false }),
          free.sizing!.bound,
        );
        const isDear = subject.usesBudget && found.cost > budget;
        if (subject.best && !(outcome && outcome.found.cost < found.cost))
          outcome = {
            found,
            life: subject.best,
            hasRunEngine: subject.hasRunEngine,
            isCramped: isDear || (subject.usesBudget && canEarn(free)),
          };
        if (!isDear || (outcome && settings.mustStop())) break;
      } finally {
        search.dispose();
      }
    }
    return outcome && { ...outcome.life, sizing: sizingOf(request, free, outcome, settings.mustStop()) };
  }
}
