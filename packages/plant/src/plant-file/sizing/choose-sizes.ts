import { gapOf, UnboundedPlantError, type Progress } from '#control/sizing';
import { EvaluationError, InputError } from '#core';
import type { Life } from '../operation/simulate-life.js';
import type { SizedLife, SizingRequest } from '../operation/sizer.js';
import { correctView } from './correct-view.js';
import { enlarge, type Enlarged } from './enlarge.js';
import { inOwnWeather } from './every-weather.js';
import { provenBound, sizingOf } from './findings.js';
import { bestOf, runsEngine, serves, servesFully } from './lessons.js';
import { calendarAgeing } from './level-costs.js';
import { polish } from './polish.js';
import { simulated, solveView, type Round, type SearchSettings } from './size-view.js';
import { splitYears } from './year-groups.js';

/** The LP's time and memory grow with the hourly years that it holds. Each weather year has its own. */
const MOST_MEAN_YEARS = 4;
/** Interpolating years may put the annual cost off by this share. So a smaller gap is narrowed only on request. */
const INTERPOLATION = 0.002;

/** Runs a search to its end, and reports its progress in other terms. */
function* showing<P, T>(search: Generator<P, T>, progressOf: (step: P) => Progress): Generator<Progress, T> {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    yield progressOf(step.value);
  }
}

function progressAt(cost: number, bound: number): Progress {
  return { cost, bound, gap: gapOf(cost, bound) };
}

/**
 * A mean year flatters a plant that ages, by about the square of the range of health that it averages. So where
 * that is all that parts the bound from the cost, the plant is sized again with its years in more groups.
 */
function* withFinerYears(
  request: SizingRequest,
  rounds: readonly Round[],
  settings: SearchSettings,
): Generator<Progress, Round[]> {
  const { assets, terms, dispatcher, weathers } = request;
  const [{ life, options }, bound] = [bestOf(rounds)!, provenBound(request, rounds)];
  if (bound === undefined || options.guarded || !dispatcher.hasForesight || !serves(life) || runsEngine(life))
    return [];
  const healths = life.built
    .filter(({ sizes }) => Object.values(sizes).every((size) => size > 0))
    .map(({ asset }) => calendarAgeing(asset, terms).health);
  const most = Math.floor((MOST_MEAN_YEARS * 8784) / assets[0].time.steps / (weathers?.length ?? 1));
  const groups = splitYears(options.groups, healths, terms, Math.min(most, MOST_MEAN_YEARS));
  if (groups.length === options.groups.length) return [];
  const cost = life.cost.annualCost;
  try {
    const solving = solveView(
      request,
      { groups },
      { ...settings, gap: Math.max(settings.gap, INTERPOLATION / 4) },
    );
    const solved = yield* showing(solving, (step) => progressAt(cost, Math.max(bound, step.bound)));
    return settings.mustStop() ? [] : [simulated(request, solved)];
  } catch (error) {
    // The design in hand stands, whatever becomes of this view.
    if (error instanceof InputError || error instanceof EvaluationError) return [];
    throw error;
  }
}

/**
 * Under a feed-in price above the buy price, a small plant saves the one and a large plant earns the other. No LP
 * holds both, and a search among nearby sizes need not lead from the first to the second. So the plant is sized once
 * more, as a seller.
 */
function* asSeller(
  request: SizingRequest,
  { options, plan }: Round,
  settings: SearchSettings,
): Generator<Progress, Round[]> {
  if (settings.mustStop() || !request.assets.some((asset) => asset.overpays?.())) return [];
  try {
    const solving = solveView(request, { ...options, guarded: true, isSelling: true }, settings);
    const solved = yield* showing(solving, () => plan);
    return settings.mustStop() ? [] : [simulated(request, solved)];
  } catch (error) {
    // This view never flatters a design, so if it earns without end then the plant does.
    if (error instanceof UnboundedPlantError) throw error;
    if (error instanceof InputError || error instanceof EvaluationError) return [];
    throw error;
  }
}

/**
 * The cheapest of the rounds' designs that serves the loads, once it has grown if need be. Without foresight most
 * fall short, and the one that does may still be the nearest to the best.
 */
function* servingDesign(
  request: SizingRequest,
  rounds: readonly Round[],
  mustStop: () => boolean,
): Generator<void, { readonly life: Life; readonly growth?: Enlarged }> {
  const best = bestOf(rounds)!;
  const { hasForesight } = request.dispatcher;
  if (serves(best.life) && (hasForesight || mustStop())) return best;
  const designs = [];
  for (const { life } of hasForesight ? [best] : new Set([best, ...rounds])) {
    if (designs.length > 0 && mustStop()) break;
    const growth = servesFully(life) ? undefined : yield* enlarge(life, request, mustStop);
    designs.push({ life: growth?.life ?? life, growth });
  }
  return bestOf(designs.toReversed())!;
}

/** The plant at the cheapest sizes that are found, as its full models give it. */
export function* chooseSizes(
  request: SizingRequest,
  settings: SearchSettings,
): Generator<Progress, SizedLife> {
  const { mustStop } = settings;
  const rounds = yield* correctView(request, settings);
  rounds.push(...(yield* asSeller(request, bestOf(rounds)!, settings)));
  const mayGain = ({ cost, simulated: years }: Life): boolean => {
    const floor = years.length > 1 && !settings.isGapGiven ? INTERPOLATION : 0;
    const gap = gapOf(cost.annualCost, provenBound(request, rounds) ?? -Infinity);
    return !mustStop() && gap > Math.max(settings.gap, floor);
  };
  if (mayGain(bestOf(rounds)!.life)) rounds.push(...(yield* withFinerYears(request, rounds, settings)));
  const [best, bound] = [bestOf(rounds)!, provenBound(request, rounds) ?? -Infinity];
  const { life: start, growth } = yield* showing(servingDesign(request, rounds, mustStop), () => best.plan);
  const polished =
    serves(start) && mayGain(start)
      ? yield* showing(polish(start, request, { bound, cost: best.plan.cost }, settings), (cost) =>
          progressAt(cost, bound),
        )
      : undefined;
  const life = polished?.life ?? start;
  const outcome = { best, life, growth, polished, stopped: mustStop() };
  return inOwnWeather(request, { ...life, sizing: sizingOf(request, rounds, outcome) });
}
