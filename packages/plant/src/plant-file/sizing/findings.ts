// What may be said of a design: which bound is proven, and of what.
import { gapOf, type LeastCostPlan } from '#control/sizing';
import { addInto, formatNumber, formatPercent } from '#core';
import { SIZING_STOPPED } from '../money/appraisal.js';
import type { Life } from '../operation/simulate-life.js';
import type { Sizing, SizingRequest } from '../operation/sizer.js';
import type { Enlarged } from './enlarge.js';
import { serves } from './lessons.js';
import { everyYear, levelCost } from './level-costs.js';
import type { Polished } from './polish.js';
import type { Round } from './size-view.js';
import { atMaxNotes } from './at-max-notes.js';
import { creditsOf } from './year-groups.js';

export interface Outcome {
  readonly best: Round;
  /** The best round's, or that of its sizes after they grew or were polished. */
  readonly life: Life;
  readonly growth?: Pick<Enlarged, 'growth' | 'names'>;
  readonly polished?: Polished;
  readonly stopped: boolean;
}

/** By this share, interpolating years may put the annual cost below a true bound. */
const INTERPOLATION = 0.003;

/** Why some real design might cost less than the linear view's least. Nothing, if none can. */
function doubtsOf({ assets, baseline }: SizingRequest, { options, life }: Round): string[] {
  const own = assets.flatMap((asset, i) => {
    const isSimplified = [baseline[i], life.first.settled[i]].some((year) => year?.notes?.length);
    const { life: span, degradation } = asset.wear();
    const wears =
      asset.kind === 'converter' && (degradation > 0 || (span !== undefined && 'runHours' in span));
    const simplified = asset.kind === 'supply' ? 'the tariff' : 'the model';
    const doubt = asset.curve() ?? (isSimplified ? simplified : wears ? 'the wear' : undefined);
    return doubt ? [`${doubt} of '${asset.name}'`] : [];
  });
  const mixesCredits = options.groups.some(
    (group) => new Set(group.map((year) => creditsOf(assets, year))).size > 1,
  );
  return own.length === 0 && mixesCredits ? ['the years of the credits'] : own;
}

function meanPrices({ view, plan }: Round, { assets, terms }: SizingRequest): Sizing['prices'] {
  const dollar = levelCost(everyYear(1, terms), terms);
  const entries = assets.map(({ commodity: { name: bus }, time }) => {
    const prices = new Float64Array(time.steps);
    for (const suffix of view.suffixes) addInto(prices, plan.prices[bus + suffix], 1 / dollar);
    return [bus, prices];
  });
  return Object.fromEntries(entries);
}

/** Rounded down, so that a bound stays one. */
export function dollars(amount: number): string {
  return formatNumber(Math.floor(amount));
}

/** A gap finer than the solver's tolerance is not claimed. */
export function nearness(cost: number, bound: number): string {
  return `within ${formatPercent(Math.max(gapOf(cost, bound), 1e-5), 2)} of the cheapest`;
}

function proofNote(
  cost: number,
  bound: number | undefined,
  plan: LeastCostPlan,
  doubts: readonly string[],
): string {
  if (plan.bound === -Infinity) return 'Nothing is proven of how far they are from the cheapest.';
  if (bound !== undefined)
    return `No sizes can cost less than ${dollars(bound)} USD/year, so these are ${nearness(cost, bound)}.`;
  const of = doubts.length > 0 ? `, which simplifies ${doubts.join(' and ')}` : '';
  return (
    `The sizes were chosen on a linear view of the plant${of}. In that view none cost less than ${dollars(plan.bound)} USD/year. ` +
    `The full models give ${dollars(Math.round(cost))}, and for them no bound is proven.`
  );
}

/** The highest bound on the full models' cost that the rounds prove, if any does. */
export function provenBound(request: SizingRequest, rounds: readonly Round[]): number | undefined {
  // A corrected or guarded view is no longer one that every real plant fits in.
  const bounds = rounds
    .filter(({ options }) => !options.lesson && !options.guarded)
    .map(({ plan }) => plan.bound);
  const proven = Math.max(...bounds);
  return proven > -Infinity && doubtsOf(request, rounds[0]).length === 0 ? proven : undefined;
}

/** What the full models did to the view's sizes. */
function searchNotes({ growth, polished }: Outcome): string[] {
  if (polished && polished.trials > 0) {
    const { trials, saving, share } = polished;
    const gain = saving >= 1 ? `which saved ${dollars(saving)} USD/year` : 'and none was cheaper';
    const end =
      share === undefined
        ? ''
        : ` Moving a size by ${formatPercent(share, 2)}, or by one unit if that is more, gains next to nothing.`;
    return [`The full models tried ${trials} other ${trials === 1 ? 'design' : 'designs'}, ${gain}.${end}`];
  }
  if (!growth) return [];
  const names = growth.names.map((name) => `'${name}'`).join(', ');
  return [
    `The full models left a load short at the view's sizes, so those of ${names} were raised by ${formatPercent(growth.growth - 1, 2)}.`,
  ];
}

export function sizingOf(request: SizingRequest, rounds: readonly Round[], outcome: Outcome): Sizing {
  const { best, life, stopped } = outcome;
  const cost = life.cost.annualCost;
  const proven = provenBound(request, rounds);
  const holds = proven !== undefined && serves(life) && gapOf(proven, cost) <= INTERPOLATION;
  const bound = holds ? Math.min(proven, cost) : undefined;
  const isRough = stopped && best.plan.status === 'stopped';
  const { hasForesight } = request.dispatcher;
  const notes = [
    ...(stopped ? [SIZING_STOPPED] : []),
    proofNote(cost, bound, best.plan, doubtsOf(request, rounds[0])),
    ...searchNotes(outcome),
    ...(hasForesight
      ? []
      : ['The bound and the marginal prices assume foresight, which this dispatch lacks.']),
    ...(isRough ? ['The marginal prices are those of an unfinished search.'] : []),
    ...atMaxNotes(life, hasForesight && !isRough ? { view: best.view, atMax: best.plan.atMax } : undefined),
  ];
  return { bound, linearBound: best.plan.bound, prices: meanPrices(best, request), notes };
}
