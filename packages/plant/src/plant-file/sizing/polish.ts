// A search on the full models, from the best design that the linear view gave.
import { gapOf, PatternSearch, type PatternTask } from '#control/sizing';
import { InputError, sum } from '#core';
import { shortfallOf } from '../money/service.js';
import type { Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { lifeOfDesign } from './every-weather.js';
import { serves, ROUNDING } from './lessons.js';
import { openSizes, resized, sizesIn } from './open-sizes.js';

export interface Polished {
  readonly life: Life;
  readonly trials: number;
  /** What it took off the annual cost, in USD/year. */
  readonly saving: number;
  /** The shortest stride, as a share of each size. Absent if the search ended before it ran out of moves. */
  readonly share?: number;
}

type Effort = Pick<PatternTask, 'shares' | 'isThorough'> & { readonly trialsPerSize: number };

/** A view that is near has already weighed the sizes against each other, and a design takes long to simulate. */
const NEARBY: Effort = { shares: [0.04], isThorough: false, trialsPerSize: 8 };
/** Under rules, or with a view that is far off, the best design may be quite another. */
const WIDE: Effort = { shares: [0.3, 0.12, 0.04, 0.015, 0.005, 0.002], isThorough: true, trialsPerSize: 100 };
/** A view that misses the full models' cost by this share is far off. */
const FAR_OFF = 0.02;
/** A wide search that must solve LPs to simulate each design gets this many for each size. */
const SLOW_TRIALS = 20;
/** A size that accounts for less of the annual cost than this is moved as if it did. So one of zero can grow. */
const SMALL_SHARE = 0.01;
/** Each design has its own choice of simulated years, which moves its cost by about this share. */
const NOISE = 3e-4;

/** The output beyond the generators' `max_share`, which only least-cost dispatch keeps. */
function excessOf({ first: { plant, settled } }: Life): number {
  const demandOn = (bus: string): number =>
    sum(
      plant.assets.map((one, i) =>
        one.kind === 'load' && one.bus === bus ? settled[i].figures.potential! : 0,
      ),
    );
  const beyond = plant.assets.map((one, i) =>
    one.kind === 'converter' && one.maxShare !== undefined
      ? Math.max(0, settled[i].figures.output / (demandOn(one.bus) || 1) - one.maxShare)
      : 0,
  );
  return sum(beyond);
}

function effortFor({ dispatcher }: SizingRequest, misfit: number): Effort {
  if (dispatcher.isQuick) return WIDE;
  return misfit < FAR_OFF ? NEARBY : { ...WIDE, trialsPerSize: SLOW_TRIALS };
}

/**
 * Moves the sizes for as long as the full models show a gain. It yields the best annual cost so far.
 * @param start It serves its loads. No design is taken that serves them less, so the checks' tolerance earns nothing.
 * @param view What the linear view proves of the full models, which may be -Infinity, and its own least cost.
 */
export function* polish(
  start: Life,
  request: SizingRequest,
  { bound, cost: inView }: { readonly bound: number; readonly cost: number },
  { gap, mustStop }: { readonly gap: number; mustStop(): boolean },
): Generator<number, Polished> {
  const open = openSizes(request);
  const cost = start.cost.annualCost;
  const scale = Math.max(1, Math.abs(cost));
  const { shares, isThorough, trialsPerSize } = effortFor(request, Math.abs(cost - inView) / scale);
  const [shortfall, excess] = [shortfallOf(start), excessOf(start)].map((share) => Math.max(share, ROUNDING));
  let best = start;
  const task: PatternTask = {
    ranges: open.map((size) => ({
      ...size,
      small: size.unitCost > 0 ? (SMALL_SHARE * scale) / size.unitCost : 0,
    })),
    shares,
    isThorough,
    precision: scale * Math.max(gap, start.simulated.length > 1 ? NOISE : 0),
    mostTrials: trialsPerSize * open.length,
    mustStop: () => mustStop() || gapOf(best.cost.annualCost, bound) <= gap,
    evaluate(sizes) {
      try {
        const life = lifeOfDesign(request, resized(start, open, sizes));
        return {
          cost: life.cost.annualCost,
          isAllowed: () => serves(life) && shortfallOf(life) <= shortfall && excessOf(life) <= excess,
          accept: () => void (best = life),
        };
      } catch (error) {
        // At these sizes, what must run has nowhere to go or nothing to run on.
        if (!(error instanceof InputError)) throw error;
        return { cost: Infinity, isAllowed: () => false, accept() {} };
      }
    },
  };
  const search = new PatternSearch(task, { sizes: sizesIn(start.built, open), cost });
  const steps = search.run();
  for (let step = steps.next(); ; step = steps.next()) {
    const saving = cost - best.cost.annualCost;
    if (step.done)
      return { life: best, trials: search.trials, saving, share: step.value ? shares.at(-1) : undefined };
    yield best.cost.annualCost;
  }
}
