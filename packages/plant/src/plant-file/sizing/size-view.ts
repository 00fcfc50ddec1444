// One sizing on the linear view, and the full models at its sizes.
import { isEngine } from '#control/operation';
import { searchLeastCost, type LeastCostPlan, type Progress } from '#control/sizing';
import type { Dispatcher } from '../operation/dispatcher.js';
import type { Built, Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { wordingFor } from '../operation/words.js';
import { lifeOfDesign, viewOfDesign } from './every-weather.js';
import { calendarAgeing } from './level-costs.js';
import type { Lesson, LinearView, ViewOptions } from './linear-view.js';

export interface SearchSettings {
  readonly gap: number;
  /** Whether the plant file asks for that gap. */
  readonly isGapGiven: boolean;
  mustStop(): boolean;
}

export interface Solved {
  readonly options: ViewOptions;
  readonly view: LinearView;
  readonly plan: LeastCostPlan;
  readonly built: readonly Built[];
  /** Whether the plan's flows are an exact dispatch of the view. */
  readonly hasFlows: boolean;
}

export interface Round extends Solved {
  readonly life: Life;
}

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

/** @param needsFlows Whether the caller will look at them, to see if a store burns energy. They take time. */
export function* solveView(
  request: SizingRequest,
  options: ViewOptions,
  { gap, mustStop }: SearchSettings,
  needsFlows: boolean = false,
): Generator<Progress, Solved> {
  const view = viewOfDesign(request, options);
  const plan = yield* searchLeastCost(request.dispatcher.solver, view.plant, {
    gap,
    fixedCost: view.fixedCost,
    lumpSums: view.lumpSums,
    sizesOnly: !needsFlows,
    stopsAtOnce: true,
    shouldStop: mustStop,
    wording: wordingFor(request.assets),
  });
  const built = builtOf(request, view, plan, options.lesson);
  return { options, view, plan, built, hasFlows: needsFlows && !mustStop() };
}

/** Where the view is simply the plant in every year, the plan already is the least-cost dispatch. */
function dispatcherFor(
  { assets, dispatcher, terms }: SizingRequest,
  { options, view, plan, hasFlows }: Solved,
): Dispatcher {
  const isPlain =
    hasFlows &&
    dispatcher.hasForesight &&
    !dispatcher.breaksTies &&
    options.groups.length === 1 &&
    !options.lesson &&
    !options.guarded &&
    plan.flows.spilled.size === 0 &&
    assets.every((asset, i) => {
      const { health } = calendarAgeing(asset, terms);
      const states = { sizes: view.sizes[i], health: 1, credits: asset.costs?.creditsIn(0) ?? [] };
      // Under a credit, dispatch has prices of its own that keep stores from wasting energy.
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

export function simulated(request: SizingRequest, solved: Solved): Round {
  return { ...solved, life: lifeOfDesign(request, solved.built, dispatcherFor(request, solved)) };
}
