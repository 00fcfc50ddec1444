// What may be said of a design that was sized under `max_lolp`: which bound is proven, and of what.
import type { LimitedDesign } from '#resiliency/size-search';
import { SIZING_STOPPED } from '../money/appraisal.js';
import type { Life } from '../operation/simulate-life.js';
import type { SizedLife, Sizing, SizingRequest } from '../operation/sizer.js';
import { atMaxNotes } from './at-max-notes.js';
import { dollars, nearness } from './findings.js';
import { calendarAgeing, owningCost } from './level-costs.js';

export interface Outcome {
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

export function sizingOf(
  request: SizingRequest,
  free: SizedLife,
  outcome: Outcome,
  isStopped: boolean,
): Sizing {
  const [{ found, life }, before] = [outcome, free.sizing!];
  const cost = life.cost.annualCost;
  const doubt = doubtOf(request, before, outcome);
  const own = doubt ? -Infinity : found.bound;
  const bound = before.bound === undefined ? undefined : Math.min(cost, Math.max(before.bound, own));
  const notes = [
    ...(isStopped ? [SIZING_STOPPED] : []),
    `Meeting max_lolp adds ${dollars(cost - free.cost.annualCost)} USD/year to the cheapest plant, whose marginal prices are the ones given.`,
    bound === undefined
      ? `No bound is proven under max_lolp, because ${doubt}.`
      : `No sizes that meet it can cost less than ${dollars(bound)} USD/year, so these are ${nearness(cost, bound)}.`,
  ];
  if (bound !== undefined && own <= before.bound!)
    notes.push(`That is the bound with no limit on outages${doubt ? `, because ${doubt}` : ''}.`);
  else if (bound !== undefined && found.assumesFullStores)
    notes.push(
      'That bound lets the stores meet every outage full, since dispatch may leave them at any charge.',
    );
  return { ...before, bound, notes: [...notes, ...atMaxNotes(life)] };
}
