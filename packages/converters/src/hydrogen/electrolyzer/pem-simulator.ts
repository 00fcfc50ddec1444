import { addInto, InputError, mean, sum } from '#core';
import { TimeGrid } from '#data';
import { addRenewals } from '../stack-replacements.js';
import { excessFatigue } from './cluster-history.js';
import type { Clusters } from './cluster-loads.js';
import { simulatedYears, type SimulatedYear } from './simulated-year.js';
import { designPemStack, type PemStack, type PemStackOptions } from './stack.js';

export interface PemOptions extends PemStackOptions {
  /** Default: 8,760 hourly steps. */
  readonly time?: TimeGrid;
  /** In years. Default: 30. */
  readonly plantLife?: number;
  /** Whether wear lowers the hydrogen of the simulated steps. Default: true. */
  readonly wearInSteps?: boolean;
  /** @internal Whether the yearly figures have wear, or are the steps' means. Default: true. */
  readonly wearInYears?: boolean;
  /** Whether a new stack starts without wear. Default: as in H2Integrate, with all that its year has caused. */
  readonly renewsStacks?: boolean;
  /** Whether each week's own voltage cycles count. Default: as in H2Integrate, the first week's stand for all. */
  readonly countsEachWeek?: boolean;
}

export interface PemResult {
  /** In each step, in kg/h. */
  readonly hydrogen: Float64Array;
  /** In each step, in kW. */
  readonly electricityConsumed: Float64Array;
  /** The mean of each year of the plant's life, in kg/h. */
  readonly yearlyHydrogen: Float64Array;
  /** When new and at full power, in kg/h. */
  readonly ratedHydrogen: number;
  /** The mean time in which the clusters that run wear out, in h. Absent if none runs. */
  readonly hoursToReplacement: number | undefined;
  /** With `renewsStacks`: the replacements that `yearlyHydrogen` rests on. Each cluster has its own dates. */
  readonly replacements?: {
    /** The share of the capacity that wears out in each year. */
    readonly schedule: Float64Array;
    /** The share of the last replacements' life that is left at the end, as a mean over all clusters. */
    readonly left: number;
  };
}

/**
 * Simulates clusters of PEM stacks on a varying supply, without a `Problem`. A run reuses the arrays of the run
 * before it.
 *
 * @example
 * ```ts
 * const supply = new Float64Array(8760).fill(75_000); // kW
 * const { hydrogen } = new PemSimulator().run(supply, { count: 5, rating: 20 }); // five clusters of 20 MW
 * console.log(mean(hydrogen)); // 1492 kg/h
 * ```
 */
export class PemSimulator {
  /** @internal */
  readonly stack: PemStack;
  private readonly time: TimeGrid;
  private readonly wearInSteps: boolean;
  private readonly years: readonly SimulatedYear[];
  private readonly hydrogen: Float64Array;
  private readonly electricityConsumed: Float64Array;
  private readonly yearlyHydrogen: Float64Array;
  /** Of one stack of the cluster being followed, in each year. */
  private readonly stackHydrogen: Float64Array;

  readonly #renewsStacks: boolean;
  readonly #wearInYears: boolean;
  /** Of all clusters together in the last run, in V. */
  #wear = 0;

  constructor(options: PemOptions = {}) {
    const {
      time = new TimeGrid(),
      plantLife = 30,
      wearInSteps = true,
      wearInYears = true,
      renewsStacks = false,
      countsEachWeek = false,
      ...stack
    } = options;
    [this.#renewsStacks, this.#wearInYears] = [renewsStacks, wearInYears];
    this.stack = designPemStack(stack);
    this.time = time;
    this.wearInSteps = wearInSteps;
    this.years = simulatedYears(time, this.stack, countsEachWeek);
    this.hydrogen = new Float64Array(time.steps);
    this.electricityConsumed = new Float64Array(time.steps);
    this.yearlyHydrogen = new Float64Array(plantLife);
    this.stackHydrogen = new Float64Array(Math.max(plantLife, this.years.length));
  }

  /** @param supply The power on offer in each step, in kW. */
  run(supply: ArrayLike<number>, clusters: Clusters): PemResult {
    const { stack, time, hydrogen, electricityConsumed, yearlyHydrogen } = this;
    if (supply.length !== time.steps)
      throw new InputError(`The supply has ${supply.length} values, but there are ${time.steps} steps.`);
    yearlyHydrogen.fill(0);
    let used = 0;
    let lives = 0;
    this.#wear = 0;
    const replacements = this.#renewsStacks
      ? { schedule: new Float64Array(yearlyHydrogen.length), left: 0 }
      : undefined;
    const lifeUsed = (year: number): number =>
      this.years[year % this.years.length].total.wear / stack.wearLimit;
    for (const place of this.share(supply, clusters)) {
      const alike = place - used;
      const wear = this.follow(place);
      this.live(alike * clusters.rating);
      lives += (alike * time.hours * stack.wearLimit) / wear;
      if (replacements)
        replacements.left += addRenewals(replacements.schedule, lifeUsed, alike / clusters.count);
      this.#wear += alike * wear;
      used = place;
    }
    for (const { start, end, steps } of this.years)
      steps.write(hydrogen.subarray(start, end), this.wearInSteps);
    if (!this.#wearInYears) {
      const means = this.years.map(({ start, end }) => mean(hydrogen.subarray(start, end)));
      yearlyHydrogen.forEach((_, year) => (yearlyHydrogen[year] = means[year % means.length]));
    }
    return {
      hydrogen,
      electricityConsumed,
      yearlyHydrogen,
      ratedHydrogen: clusters.count * clusters.rating * stack.ratedHydrogen,
      hoursToReplacement: used > 0 ? lives / used : undefined,
      ...(replacements && { replacements }),
    };
  }

  /** @internal The share of the last run's wear that is due to taking each week's fatigue to be the first week's. */
  firstWeekError(): number {
    return sum(this.years.map(({ loads }) => excessFatigue(loads, this.time.stepSeconds))) / this.#wear;
  }

  /** Returns the numbers of running clusters that occur, ascending. The clusters between two are alike. */
  private share(supply: ArrayLike<number>, clusters: Clusters): number[] {
    const levels = new Set<number>();
    this.electricityConsumed.set(supply);
    for (const { start, end, loads, steps, total } of this.years) {
      loads.share(this.electricityConsumed.subarray(start, end), clusters);
      for (const level of loads.levels) levels.add(level);
      total.updateLoads();
      steps.clear();
    }
    return [...levels].filter((level) => level > 0).toSorted((a, b) => a - b);
  }

  /** Follows one cluster through the period, and returns its wear in V. */
  private follow(place: number): number {
    let wear = 0;
    for (const { history, total } of this.years) {
      history.follow(place);
      total.updateHistory();
      wear += history.wear;
    }
    return wear;
  }

  /**
   * Runs `stacks` stacks through the plant's life with the last cluster's history, and adds their hydrogen to
   * each year's. The simulated years repeat, and `carried` is the wear in V that one year hands to the next.
   */
  private live(stacks: number): void {
    const { years, yearlyHydrogen, stackHydrogen } = this;
    const { wearLimit } = this.stack;
    let known = 0;
    for (let carried = 0; known < stackHydrogen.length; known++) {
      const { steps, total } = years[known % years.length];
      // The stack starts this year with the wear that it had after its first year, so the years from here
      // repeat those from the second.
      if (known > 1 && (known - 1) % years.length === 0 && carried === years[0].total.wear) break;
      // What to add to the year's own wear after a replacement. H2Integrate adds 0, so a new stack has all
      // the wear of its year so far. For it to start unworn, this takes off the wear up to the replacement.
      const renewed = this.#renewsStacks && carried > 0 ? carried - wearLimit : 0;
      if (known < years.length) steps.add(stacks, carried, wearLimit, renewed);
      stackHydrogen[known] = total.hydrogen(carried, wearLimit, renewed);
      carried = total.wear + (carried + total.wear > wearLimit ? renewed : carried);
      if (this.#renewsStacks) carried %= wearLimit;
    }
    for (let year = known; year < stackHydrogen.length; year++)
      stackHydrogen[year] = stackHydrogen[year - known + 1];
    addInto(yearlyHydrogen, stackHydrogen, stacks);
  }
}
