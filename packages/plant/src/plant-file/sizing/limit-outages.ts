// If the cheapest plant loses load in too many outages, the search for sizes goes on under those limits.
import { gapOf, type Progress } from '#control/sizing';
import { InputError } from '#core';
import type { Resiliency } from '#resiliency';
import { LimitSearch, MOST_SIZES, type LimitedDesign } from '#resiliency/size-search';
import type { Life } from '../operation/simulate-life.js';
import type { SizedLife, Sizing, SizingRequest } from '../operation/sizer.js';
import type { SearchSettings } from './choose-sizes.js';
import { dollars, percent } from './findings.js';
import { calendarAgeing, owningCost } from './level-costs.js';
import { canEarn, OutageSubject } from './outage-subject.js';

/** Sizes with no `max` are searched up to what these multiples of the cheapest plant's cost pay for, in turn. */
const BUDGETS = [2, 40];

interface Outcome {
  readonly found: LimitedDesign;
  readonly life: Life;
  /** Whether a design beyond the ranges that were searched might be cheaper. */
  readonly isCramped: boolean;
  readonly hasRunEngine: boolean;
}

/** Why the search's bound may not be one for the full models. */
function doubtOf(
  { assets, terms, dispatcher }: SizingRequest,
  free: Sizing,
  { found, isCramped, hasRunEngine }: Outcome,
): string | undefined {
  if (found.doubt) return found.doubt;
  const hasLumpSum = assets.some(
    (asset) =>
      asset.sizes.some(({ range }) => range) &&
      owningCost(asset, { fixed: 1 }, calendarAgeing(asset, terms), terms) > 0,
  );
  if (free.bound === undefined || hasLumpSum || hasRunEngine || !dispatcher.hasForesight)
    return 'the cost need not be convex in the sizes';
  if (isCramped) return 'a size has no max';
  return found.bound === -Infinity ? 'the search was stopped' : undefined;
}

function atMaxNotes({ built }: Life): string[] {
  return built.flatMap(({ asset, sizes }) =>
    asset.sizes
      .filter(({ key, range }) => range?.max !== undefined && sizes[key] >= range.max * (1 - 1e-3))
      .map(({ key }) => `${asset.name}.${key} is at its max, so a higher one may allow a cheaper plant.`),
  );
}

/** Until the search has a bound of its own, that with no limit on outages holds. */
function* withBound<T>(search: Generator<Progress, T>, least: number = -Infinity): Generator<Progress, T> {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    const [{ cost }, bound] = [step.value, Math.max(step.value.bound, least)];
    yield { cost, bound, gap: cost < Infinity ? gapOf(cost, bound) : Infinity };
  }
}

function sizingOf(request: SizingRequest, free: SizedLife, outcome: Outcome, isStopped: boolean): Sizing {
  const [{ found, life }, before] = [outcome, free.sizing!];
  const cost = life.cost.annualCost;
  const doubt = doubtOf(request, before, outcome);
  const own = doubt ? -Infinity : found.bound;
  const bound = before.bound === undefined ? undefined : Math.min(cost, Math.max(before.bound, own));
  const notes = [
    ...(isStopped ? ['Sizing was stopped early, and these are the best sizes so far.'] : []),
    `Meeting max_lolp adds ${dollars(cost - free.cost.annualCost)} USD/year to the cheapest plant, whose marginal prices are the ones given.`,
    bound === undefined
      ? `No bound is proven under max_lolp, because ${doubt}.`
      : `No sizes that meet it can cost less than ${dollars(bound)} USD/year, so these are within ${percent(gapOf(cost, bound))} of the cheapest.`,
  ];
  if (bound !== undefined && own <= before.bound!)
    notes.push(`That is the bound with no limit on outages${doubt ? `, because ${doubt}` : ''}.`);
  else if (bound !== undefined && found.assumesFullStores)
    notes.push(
      'That bound lets the stores meet every outage full, since dispatch may leave them at any charge.',
    );
  return { ...before, bound, notes: [...notes, ...atMaxNotes(life)] };
}

/** The `max_lolp` of a plant file's outages. */
export class OutageLimits {
  /** @param limits By scenario. */
  constructor(
    private readonly component: Resiliency,
    private readonly limits: Readonly<Record<string, number>>,
  ) {}

  /** @param free The cheapest plant with no such limit. */
  *meet(request: SizingRequest, free: SizedLife, settings: SearchSettings): Generator<Progress, SizedLife> {
    const [scenarios, shares] = [Object.keys(this.limits), Object.values(this.limits)];
    let outcome: Outcome | undefined;
    for (const multiple of BUDGETS) {
      const budget = multiple * Math.max(1, Math.abs(free.cost.annualCost));
      const subject = new OutageSubject(request, free, this.component, budget);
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
    if (outcome) return { ...outcome.life, sizing: sizingOf(request, free, outcome, settings.mustStop()) };
    const named = scenarios.map(
      (name, i) => `outages.${name}.max_lolp of ${Number((100 * shares[i]).toPrecision(6))}%`,
    );
    throw new InputError(
      `No sizes were found that meet ${named.join(' and ')}. Raise a size's max or a generator's fuel, give a store a reserve, or lower the critical_load.`,
    );
  }
}
