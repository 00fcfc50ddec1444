// Size on the linear view, simulate the full models at those sizes, correct the view, and size again.
import { gainFromWaste, isEngine } from '#control/operation';
import { gapOf, searchLeastCost, type LeastCostPlan, type Progress } from '#control/sizing';
import { EvaluationError, InputError } from '#core';
import type { Dispatcher } from '../operation/dispatcher.js';
import type { Built, Life } from '../operation/simulate-life.js';
import { simulateYear } from '../operation/simulate-year.js';
import type { SizedLife, SizingRequest } from '../operation/sizer.js';
import { enlarge } from './enlarge.js';
import { inOwnWeather, lifeOfDesign, viewOfDesign } from './every-weather.js';
import { sizingOf, type Round } from './findings.js';
import { engineSurcharges, serves, shortestYear } from './lessons.js';
import { calendarAgeing } from './level-costs.js';
import type { Lesson, LinearView, ViewOptions } from './linear-view.js';
import { wordingFor } from '../operation/words.js';
import { groupYears, weakestYear } from './year-groups.js';

export interface SearchSettings {
  readonly gap: number;
  /** When `time_limit` passes, by `performance.now()`. HiGHS needs it beforehand, since it never asks `mustStop`. */
  readonly deadline: number;
  mustStop(): boolean;
}

/** The first rough sizing only tells the full models where to look. */
const ROUGH_GAP = 0.03;
const MOST_ROUNDS = 4;
/** A view that is within this share of the full models' cost has nothing more to learn from them. */
const CLOSE = 0.003;

function builtOf(
  { assets, baseline }: SizingRequest,
  view: LinearView,
  plan: LeastCostPlan,
  lesson?: Lesson,
): Built[] {
  return assets.map((asset, i) => {
    const sizes = Object.entries(view.sizes[i]).map(([key, size]) => [
      key,
      typeof size === 'number' ? size : plan.sizes.get(size)!,
    ]);
    return {
      asset,
      sizes: Object.fromEntries(sizes),
      learned: (lesson ? lesson.first.settled[i] : baseline[i])?.learned,
    };
  });
}

function* solve(
  request: SizingRequest,
  options: ViewOptions,
  settings: SearchSettings,
): Generator<Progress, Omit<Round, 'life'> & { built: Built[] }> {
  const view = viewOfDesign(request, options);
  const plan = yield* searchLeastCost(request.dispatcher.solver, view.plant, {
    gap: settings.gap,
    fixedCost: view.fixedCost,
    lumpSums: view.lumpSums,
    // Only an unguarded view's flows are looked at, to see whether a store burns energy.
    sizesOnly: options.guarded,
    shouldStop: settings.mustStop,
    timeLimit: Math.max(0, settings.deadline - performance.now()) / 1000,
    wording: wordingFor(request.assets),
  });
  return { options, view, plan, built: builtOf(request, view, plan, options.lesson) };
}

/** Where the view is simply the plant in every year, the plan already is the least-cost dispatch. */
function dispatcherFor(
  { assets, dispatcher, terms }: SizingRequest,
  { options, view, plan }: Omit<Round, 'life'>,
): Dispatcher {
  const isPlain =
    dispatcher.hasForesight &&
    options.groups.length === 1 &&
    !options.lesson &&
    !options.guarded &&
    plan.flows.spilled.size === 0 &&
    assets.every((asset, i) => {
      const { health } = calendarAgeing(asset, terms);
      const states = { sizes: view.sizes[i], health: 1, credits: asset.costs?.creditsIn(0) ?? [] };
      // Tax makes a credit worth more to the view than to dispatch.
      return (
        health.every((share) => share === 1) &&
        states.credits.length === 0 &&
        !(asset.kind === 'converter' && isEngine(asset.linear(states)))
      );
    });
  let calls = 0;
  return isPlain
    ? { ...dispatcher, run: (plant) => (calls++ === 0 ? plan.flows : dispatcher.run(plant)) }
    : dispatcher;
}

/** A plant that cannot buy whatever it lacks must be sized for its weakest year too. */
function yearsAlone({ assets, terms }: SizingRequest, lesson?: Lesson): number[] {
  const isCovered = (bus: string): boolean =>
    assets.some(
      (asset) => asset.kind === 'supply' && asset.supplies.includes(bus) && !asset.keys.has('import_limit'),
    );
  if (assets.every(({ kind, commodity }) => kind !== 'load' || isCovered(commodity.name))) return [];
  const weakest = weakestYear(
    assets.map((asset, i) => calendarAgeing(asset, terms, lesson?.first.settled[i]).health),
  );
  return weakest === undefined ? [] : [weakest];
}

/** Sizes roughly on one year, and shows the result to the full models. */
function* firstLesson(request: SizingRequest, settings: SearchSettings): Generator<Progress, Lesson> {
  const { assets, terms, dispatcher } = request;
  const alone = yearsAlone(request);
  const groups = alone.length > 0 ? [alone] : groupYears(assets, terms.life, [], false);
  const { built } = yield* solve(
    request,
    { groups, relaxed: true, guarded: true },
    { ...settings, gap: ROUGH_GAP },
  );
  const states = built.map(({ asset, sizes, learned }) => ({
    sizes,
    learned,
    health: 1,
    credits: asset.costs?.creditsIn(0) ?? [],
  }));
  return { built, first: simulateYear(assets, states, dispatcher) };
}

function isBetter(life: Life, than: Life): boolean {
  return serves(life) === serves(than)
    ? !serves(life) || life.cost.annualCost < than.cost.annualCost
    : serves(life);
}

/** The plant at the cheapest sizes that are found, as its full models give it. */
export function* chooseSizes(
  request: SizingRequest,
  settings: SearchSettings,
): Generator<Progress, SizedLife> {
  const { assets, terms, dispatcher } = request;
  const isCurved = assets.some((asset) => asset.curve() !== undefined);
  let lesson = isCurved ? yield* firstLesson(request, settings) : undefined;
  let guarded = isCurved;
  const alone = yearsAlone(request, lesson);
  const rounds: Round[] = [];
  let best: Round | undefined;
  while (rounds.length < MOST_ROUNDS) {
    const options = { groups: groupYears(assets, terms.life, alone, !isCurved), lesson, guarded };
    let solved: Omit<Round, 'life'> & { built: Built[] };
    try {
      solved = yield* solve(request, options, settings);
    } catch (error) {
      // A corrected view may have no optimum though the plant has one, as the rounds so far have shown.
      if (best && serves(best.life) && error instanceof InputError) break;
      // The time limit can end HiGHS before it has any plan.
      if (best && settings.mustStop() && error instanceof EvaluationError) break;
      throw error;
    }
    const life = lifeOfDesign(request, solved.built, dispatcherFor(request, solved));
    rounds.push({ ...solved, life });
    const gain =
      best && serves(best.life) ? gapOf(best.life.cost.annualCost, life.cost.annualCost) : Infinity;
    if (!best || isBetter(life, best.life)) best = rounds.at(-1)!;
    yield solved.plan;
    const burns =
      !guarded &&
      [...solved.plan.flows.spilled.keys()].some((bus) => gainFromWaste(solved.view.plant, bus) !== 0);
    const isOff =
      gapOf(life.cost.annualCost, solved.plan.cost) > CLOSE ||
      gapOf(solved.plan.cost, life.cost.annualCost) > CLOSE;
    const year = serves(life) ? undefined : shortestYear(life);
    const isNewYear = year !== undefined && dispatcher.hasForesight && !alone.includes(year);
    const surcharges = engineSurcharges(life, terms);
    const canLearn =
      isCurved || surcharges.some(Boolean) || life.first.settled.some(({ notes = [] }) => notes.length > 0);
    const mayGain = serves(life) ? isOff && gain > CLOSE : dispatcher.hasForesight;
    if (settings.mustStop() || !(burns || isNewYear || (canLearn && mayGain))) break;
    if (isNewYear) alone.push(year);
    if (canLearn) lesson = { built: life.built, first: life.first, surcharges };
    guarded ||= burns;
  }
  const { plan, life } = best!;
  let enlarged;
  if (!serves(life)) {
    const growing = enlarge(life, request, settings.mustStop);
    for (enlarged = growing.next(); !enlarged.done; enlarged = growing.next()) yield plan;
  }
  const chosen = enlarged?.value?.life ?? life;
  const outcome = {
    best: best!,
    life: chosen,
    growth: enlarged?.value,
    stopped: settings.mustStop(),
  };
  return inOwnWeather(request, { ...chosen, sizing: sizingOf(request, rounds, outcome) });
}
