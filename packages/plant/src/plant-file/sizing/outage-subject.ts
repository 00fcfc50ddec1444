// A plant file as a subject of the branch and bound over sizes.
import { ELECTRICITY } from '#converters/assets';
import { clamp, convertUnits, InputError, maxOf, minOf, sum } from '#core';
import type { Resiliency } from '#resiliency';
import type { Evaluation, SizeRange, SizingSubject } from '#resiliency/size-search';
import { shortfallOf } from '../money/service.js';
import { simulateLife, type Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { runsEngine, serves } from './lessons.js';
import { isGenerator, openSizes, resized, sizesIn, type OpenSize } from './open-sizes.js';

/** Leaving all of a load unserved counts as this many times the plant's cost. */
const SHORTFALL_PENALTY = 100;

const series = (values: number | ArrayLike<number> = 0): Float64Array =>
  typeof values === 'number' ? Float64Array.of(values) : Float64Array.from(values);

/** Whether running the plant can bring in money, so that its cost may be less than that of owning its assets. */
export function canEarn({ first, built }: Life): boolean {
  return (
    built.some(({ asset }) => asset.costs?.creditsIn(0).some((credit) => credit > 0)) ||
    first.plant.assets.some(
      (asset) =>
        asset.kind === 'supply' &&
        (maxOf(series(asset.exportLimit)) > 0 || minOf(series(asset.buyPrice)) < 0),
    )
  );
}

/** The plant with its cheapest generator large enough for all the electric loads at their peaks, if it may choose one. */
function withFullBackup(
  { built, first }: Life,
  open: readonly OpenSize[],
  ranges: readonly SizeRange[],
): number[] | undefined {
  const [cheapest] = open
    .filter(({ asset }) => isGenerator(asset) && asset.commodity.name === ELECTRICITY)
    .sort((a, b) => a.unitCost - b.unitCost);
  if (!cheapest) return undefined;
  const peak = sum(
    first.plant.assets.map((one) =>
      one.kind === 'load' && one.bus === ELECTRICITY ? maxOf(series(one.demand)) : 0,
    ),
  );
  const [sizes, place] = [sizesIn(built, open), open.indexOf(cheapest)];
  const { upper, step } = ranges[place];
  return sizes.with(place, clamp(step ? step * Math.ceil(peak / step) : peak, sizes[place], upper));
}

export class OutageSubject implements SizingSubject {
  readonly ranges: readonly SizeRange[];
  readonly start: readonly number[];
  readonly fallback: readonly number[] | undefined;
  /** Whether some size has no `max`, so that the budget limits it. */
  readonly usesBudget: boolean;
  /** Whether an engine ran in some design. Its idling and least load are not convex in its size. */
  hasRunEngine = false;
  /** The life of the best design so far. */
  best: Life | undefined;
  readonly #open: readonly OpenSize[];
  readonly #design: Resiliency['design'];
  #life: Life;

  /**
   * @param free The cheapest plant with no limit on outages.
   * @param budget A size with no `max` is searched up to what this would pay for, in USD/year.
   */
  constructor(
    private readonly request: SizingRequest,
    private readonly free: Life,
    component: Resiliency,
    budget: number,
  ) {
    const open = (this.#open = openSizes(request));
    this.#life = free;
    this.start = sizesIn(free.built, open);
    this.usesBudget = open.some(({ upper }) => upper === Infinity);
    this.ranges = open.map(({ asset, key, lower, upper, step, unitCost }, i) => {
      if (upper < Infinity) return { lower, upper, step };
      if (!(unitCost > 0))
        throw new InputError(`${asset.name}.${key} costs nothing, so under a max_lolp it needs a max.`);
      const most = this.start[i] + budget / unitCost;
      return { lower, upper: step ? step * Math.floor(most / step + 1e-9) : most, step };
    });
    this.fallback = withFullBackup(free, open, this.ranges);
    // The component's own inputs follow the plant's operation, which has not ended while its sizes are chosen.
    this.#design = component.readerOf(([name, port], units) => {
      const place = request.assets.findIndex((asset) => asset.name === name);
      const factor = convertUnits(1, port.units ?? units, units);
      return () => {
        const { built, first } = this.#life;
        const value =
          built[place].sizes[port.name] ??
          first.settled[place].results[port.name] ??
          Reflect.get(port, 'value');
        return (typeof value === 'number' ? Float64Array.of(value) : (value as Float64Array)).map(
          (x) => x * factor,
        );
      };
    });
  }

  evaluate(sizes: readonly number[]): Evaluation {
    const { free, request } = this;
    return this.evaluationOf(
      simulateLife(resized(free, this.#open, sizes), request.dispatcher, request.terms),
    );
  }

  evaluationOf(life: Life): Evaluation {
    this.#life = life;
    this.hasRunEngine ||= runsEngine(life);
    const penalty = SHORTFALL_PENALTY * Math.abs(this.free.cost.annualCost) * shortfallOf(life);
    return { cost: life.cost.annualCost + penalty, design: this.#design(), isBarred: !serves(life) };
  }

  onBetter(): void {
    this.best = this.#life;
  }
}
