// A plant file as a subject of the branch and bound over sizes.
import { isEngine } from '#control/operation';
import { convertUnits, InputError, maxOf, minOf, sum } from '#core';
import type { Resiliency } from '#resiliency';
import type { Evaluation, SizeRange, SizingSubject } from '#resiliency/size-search';
import { shortfallsOf } from '../money/service.js';
import { simulateLife, type Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { serves } from './lessons.js';
import { calendarAgeing, owningCost } from './level-costs.js';

/** Leaving all of a load unserved counts as this many times the plant's cost. */
const SHORTFALL_PENALTY = 100;

/** The shares by which the loads go without more than they may in normal running, added up. */
function shortfallOf(life: Life): number {
  return sum(shortfallsOf(life).map(({ shares, allowed }) => Math.max(0, maxOf(shares) - allowed)));
}

/** Whether running the plant can bring in money, so that its cost may be less than that of owning its assets. */
export function canEarn({ first, built }: Life): boolean {
  const series = (values: number | ArrayLike<number> = 0): Float64Array =>
    typeof values === 'number' ? Float64Array.of(values) : Float64Array.from(values);
  return (
    built.some(({ asset }) => asset.costs?.creditsIn(0).some((credit) => credit > 0)) ||
    first.plant.assets.some(
      (asset) =>
        asset.kind === 'supply' &&
        (maxOf(series(asset.exportLimit)) > 0 || minOf(series(asset.buyPrice)) < 0),
    )
  );
}

export class OutageSubject implements SizingSubject {
  readonly ranges: readonly SizeRange[];
  readonly start: readonly number[];
  /** Whether some size has no `max`, so that the budget limits it. */
  readonly usesBudget: boolean;
  /** Whether an engine ran in some design. Its idling and least load are not convex in its size. */
  hasRunEngine = false;
  /** The life of the best design so far. */
  best: Life | undefined;
  readonly #chosen: readonly { place: number; key: string }[];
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
    const { assets, terms } = request;
    const open = assets.flatMap((asset, place) =>
      asset.sizes.flatMap(({ key, range }) => (range ? [{ asset, place, key, range }] : [])),
    );
    this.#chosen = open;
    this.#life = free;
    this.start = open.map(({ place, key }) => free.built[place].sizes[key]);
    this.usesBudget = open.some(({ range }) => range.max === undefined);
    this.ranges = open.map(({ asset, key, range: { min = 0, max, step } }, i) => {
      const unitCost = owningCost(asset, { [key]: 1, fixed: 0 }, calendarAgeing(asset, terms), terms);
      if (max === undefined && !(unitCost > 0))
        throw new InputError(`${asset.name}.${key} costs nothing, so under a max_lolp it needs a max.`);
      const most = max ?? this.start[i] + budget / unitCost;
      return step
        ? { lower: step * Math.ceil(min / step - 1e-9), upper: step * Math.floor(most / step + 1e-9), step }
        : { lower: min, upper: most };
    });
    // The component's own inputs follow the plant's operation, which has not ended while its sizes are chosen.
    this.#design = component.readerOf(([name, port], units) => {
      const place = assets.findIndex((asset) => asset.name === name);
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
    const built = free.built.map((one, place) => ({
      ...one,
      sizes: { ...one.sizes },
      learned: free.first.settled[place].learned,
    }));
    this.#chosen.forEach(({ place, key }, i) => (built[place].sizes[key] = sizes[i]));
    return this.evaluationOf(simulateLife(built, request.dispatcher, request.terms));
  }

  evaluationOf(life: Life): Evaluation {
    this.#life = life;
    this.hasRunEngine ||= life.first.plant.assets.some(
      (asset, place) => isEngine(asset) && maxOf(life.figure(place, 'output')) > 0,
    );
    const penalty = SHORTFALL_PENALTY * Math.abs(this.free.cost.annualCost) * shortfallOf(life);
    return { cost: life.cost.annualCost + penalty, design: this.#design(), isBarred: !serves(life) };
  }

  onBetter(): void {
    this.best = this.#life;
  }
}
