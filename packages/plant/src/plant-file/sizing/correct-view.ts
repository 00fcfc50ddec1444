// Size on the linear view, simulate the full models at those sizes, correct the view, and size again.
import { gainFromWaste } from '#control/operation';
import { gapOf, UnboundedPlantError, type Progress } from '#control/sizing';
import { EvaluationError, InputError } from '#core';
import type { Built } from '../operation/simulate-life.js';
import { simulateYear } from '../operation/simulate-year.js';
import type { SizingRequest } from '../operation/sizer.js';
import { bestOf, engineSurcharges, serves, shortestYear } from './lessons.js';
import { calendarAgeing } from './level-costs.js';
import type { Lesson } from './linear-view.js';
import { simulated, solveView, type Round, type SearchSettings, type Solved } from './size-view.js';
import { groupYears, weakestYear } from './year-groups.js';

/** The first rough sizing only tells the full models where to look. */
const ROUGH_GAP = 0.03;
const MOST_ROUNDS = 4;
/** A view that is within this share of the full models' cost is not corrected again. Polishing does the rest. */
const CLOSE = 0.005;

/** For each asset, in each year. */
function healthsIn({ assets, terms }: SizingRequest, lesson?: Lesson): (readonly number[])[] {
  return assets.map((asset, i) => calendarAgeing(asset, terms, lesson?.first.settled[i]).health);
}

/** A plant that cannot buy whatever it lacks must be sized for its weakest year too. */
function yearsAlone(request: SizingRequest, lesson?: Lesson): number[] {
  const { assets } = request;
  const isCovered = (bus: string): boolean =>
    assets.some(
      (asset) => asset.kind === 'supply' && asset.supplies.includes(bus) && !asset.keys.has('import_limit'),
    );
  if (assets.every(({ kind, commodity }) => kind !== 'load' || isCovered(commodity.name))) return [];
  const weakest = weakestYear(healthsIn(request, lesson));
  return weakest === undefined ? [] : [weakest];
}

/** On one year, and with sizes that may lie between their steps. */
function sizeRoughly(request: SizingRequest, settings: SearchSettings): Generator<Progress, Solved> {
  const alone = yearsAlone(request);
  const groups = alone.length > 0 ? [alone] : groupYears(request.assets, request.terms.life, [], false);
  return solveView(request, { groups, relaxed: true, guarded: true }, { ...settings, gap: ROUGH_GAP });
}

function firstLesson({ assets, dispatcher }: SizingRequest, built: readonly Built[]): Lesson {
  const states = built.map(({ asset, sizes, learned }) => ({
    sizes,
    learned,
    health: 1,
    credits: asset.costs?.creditsIn(0) ?? [],
  }));
  return { built, first: simulateYear(assets, states, dispatcher) };
}

/** The rough sizes as a design, in whole units. The bound of its one year says nothing of the plant's life. */
function asDesign(rough: Solved): Solved {
  const built = rough.built.map((one) => {
    const sizes = one.asset.sizes.map(({ key, range: { step, max = Infinity } = {} }) => [
      key,
      step
        ? step * Math.min(Math.ceil(one.sizes[key] / step - 1e-4), Math.floor(max / step + 1e-9))
        : one.sizes[key],
    ]);
    return { ...one, sizes: Object.fromEntries(sizes) };
  });
  return { ...rough, built, plan: { ...rough.plan, bound: -Infinity } };
}

function atLargeSizes<Request extends SizingRequest>(request: Request): Request {
  const baseline = request.assets.map((asset, i) => {
    const learned = asset.learnedAtLargeSizes?.();
    return learned ? { figures: { output: 0 }, results: {}, learned } : request.baseline[i];
  });
  return { ...request, baseline, weathers: request.weathers?.map(atLargeSizes) };
}

/** Every design that was sized and simulated. There is at least one. */
export function* correctView(request: SizingRequest, settings: SearchSettings): Generator<Progress, Round[]> {
  try {
    return yield* roundsFrom(request, settings);
  } catch (error) {
    // The first view may earn without end where the plant does not, as under net metering.
    if (!(
      error instanceof UnboundedPlantError && request.assets.some((asset) => asset.learnedAtLargeSizes?.())
    ))
      throw error;
    return yield* roundsFrom(atLargeSizes(request), settings);
  }
}

function* roundsFrom(request: SizingRequest, settings: SearchSettings): Generator<Progress, Round[]> {
  const { assets, terms, dispatcher } = request;
  const { mustStop } = settings;
  const isCurved = assets.some((asset) => asset.curve() !== undefined);
  const rough = isCurved ? yield* sizeRoughly(request, settings) : undefined;
  let lesson = rough && !mustStop() ? firstLesson(request, rough.built) : undefined;
  if (rough && mustStop()) return [simulated(request, asDesign(rough))];
  let guarded = isCurved;
  let alone = yearsAlone(request, lesson);
  const rounds: Round[] = [];
  while (rounds.length < MOST_ROUNDS) {
    const best = bestOf(rounds);
    const options = { groups: groupYears(assets, terms.life, alone, !isCurved), lesson, guarded };
    let solved: Solved | undefined;
    try {
      solved = yield* solveView(request, options, settings, !guarded);
    } catch (error) {
      // A corrected view may have no optimum though the plant has one, as the rounds so far have shown.
      if (best && serves(best.life) && error instanceof InputError) break;
      // A stop can end HiGHS before it has any plan.
      if (!((best || rough) && mustStop() && error instanceof EvaluationError)) throw error;
    }
    if (mustStop() && best && (!solved || serves(best.life))) break;
    if (!solved || (mustStop() && rough && solved.plan.gap > ROUGH_GAP)) solved = asDesign(rough!);
    rounds.push(simulated(request, solved));
    const { life, plan, view, hasFlows } = rounds.at(-1)!;
    const cost = life.cost.annualCost;
    yield plan;
    const gain = best && serves(best.life) ? gapOf(best.life.cost.annualCost, cost) : Infinity;
    const burns =
      hasFlows && [...plan.flows.spilled.keys()].some((bus) => gainFromWaste(view.plant, bus) !== 0);
    const isOff = gapOf(cost, plan.cost) > CLOSE || gapOf(plan.cost, cost) > CLOSE;
    const year = serves(life) ? undefined : shortestYear(life);
    const isNewYear = year !== undefined && dispatcher.hasForesight && !alone.includes(year);
    const surcharges = engineSurcharges(life, terms);
    const canLearn =
      isCurved || surcharges.some(Boolean) || life.first.settled.some(({ notes = [] }) => notes.length > 0);
    const mayGain = serves(life) ? isOff && gain > CLOSE : dispatcher.hasForesight;
    if (mustStop() || !(burns || isNewYear || (canLearn && mayGain))) break;
    const before = healthsIn(request, lesson).join();
    if (canLearn) lesson = { built: life.built, first: life.first, surcharges };
    // A stack that lasts another time is at its oldest in other years.
    if (healthsIn(request, lesson).join() !== before) alone = yearsAlone(request, lesson);
    if (year !== undefined && dispatcher.hasForesight && !alone.includes(year)) alone.push(year);
    guarded ||= burns;
  }
  return rounds;
}
