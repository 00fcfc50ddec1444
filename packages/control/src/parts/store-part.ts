import type { PortMaker, StoreDeclaration, TechnologyModel } from '#converters';
import {
  closeCycle,
  IdealStore,
  StoreLog,
  type StoreMaker,
  type StoreRatings,
} from '#converters/storage/generic';
import { minOf, type ArrayOutput, type ScalarOutput } from '#core';
import { ratingsOf, type RatingInputs } from './store-ratings.js';

export interface StoreOptions {
  readonly commodity: string;
  readonly rateUnits: string;
  readonly ratingInputs: RatingInputs;
  /** The share of its capacity that it loses each year. Default: as its physics say. */
  readonly degradation: number | undefined;
  /** The model that it is a part of. */
  readonly owner: Pick<TechnologyModel, 'context' | 'laterYear'>;
  /** Declares the output that holds discharge less charge. Its owner names it. */
  netOutput(): ArrayOutput;
}

/** The ports of a store, and no more: it knows neither its supply nor the load that it serves. */
export class StorePart {
  readonly ratingInputs: RatingInputs;
  readonly soc: ArrayOutput;
  readonly netOutput: ArrayOutput;
  readonly headroom: ArrayOutput;
  readonly leastReserveMargin: ScalarOutput;
  readonly dischargeRating: ScalarOutput;
  readonly duration: ScalarOutput;
  /** The physics to run. Default: an `IdealStore`. */
  maker: StoreMaker | undefined;
  readonly #ports: PortMaker;
  readonly #commodity: string;
  readonly #degradation: number | undefined;
  readonly #owner: StoreOptions['owner'];
  /** The state of charge from which the first year was run. */
  #started: number | undefined;

  constructor(ports: PortMaker, options: StoreOptions) {
    const { commodity, rateUnits, ratingInputs, netOutput } = options;
    [this.#degradation, this.#owner] = [options.degradation, options.owner];
    [this.#ports, this.#commodity, this.ratingInputs] = [ports, commodity, ratingInputs];
    this.soc = ports.seriesOutput(`${commodity}_soc`, 'unitless', 'State of charge');
    this.netOutput = netOutput();
    this.headroom = ports.seriesOutput(
      `${commodity}_headroom`,
      rateUnits,
      'What the store could deliver, less its net output',
    );
    this.leastReserveMargin = ports.output(
      'least_reserve_margin',
      rateUnits,
      'The least headroom, in any step, of all that this controller dispatches',
    );
    this.dischargeRating = ports.output('discharge_rating', rateUnits, 'The greatest rate given out');
    this.duration = ports.output(
      'storage_duration',
      'h',
      'Capacity over the discharge rating, or 0 without one',
    );
  }

  asset(): StoreDeclaration {
    const degradation = this.#degradation;
    return {
      kind: 'store',
      bus: this.#commodity,
      ...this.ratingInputs,
      output: this.netOutput,
      soc: this.soc,
      startedAt: () => this.#started,
      ageing: degradation === undefined ? this.maker?.storeAgeing?.() : { degradation },
    };
  }

  /** Its ratings in the year that is being run. */
  ratings(): StoreRatings {
    const ratings = ratingsOf(this.ratingInputs);
    const { initialSoc, minSoc, maxSoc } = this.ratingInputs;
    if (initialSoc.value !== ratings.initialSoc && !this.#owner.context.corrected)
      this.#ports.warn(
        `${initialSoc.name} is outside ${minSoc.name} and ${maxSoc.name}, so the store starts at the nearer of them.`,
      );
    const { laterYear } = this.#owner;
    return laterYear ? { ...ratings, capacity: ratings.capacity * laterYear.health } : ratings;
  }

  /** Runs it alone between a supply and a demand. */
  follow(supply: ArrayLike<number>, demand: ArrayLike<number>): { ratings: StoreRatings; log: StoreLog } {
    return this.run((log) => log.follow(supply, demand));
  }

  /** Has `operate` step it through the period. In a corrected study that repeats until it ends as it began. */
  run(operate: (log: StoreLog, ratings: StoreRatings) => void): { ratings: StoreRatings; log: StoreLog } {
    const run = ([store]: readonly StoreRatings[]): { logs: StoreLog[] } => {
      const log = this.start(store);
      operate(log, store);
      return { logs: [log] };
    };
    const given = [this.ratings()];
    const [{ logs }, [ratings]] = this.#owner.context.corrected
      ? closeCycle(given, this.#ports.time.stepHours, run)
      : [run(given), given];
    return { ratings, log: logs[0] };
  }

  /** The store at its first state of charge. */
  start(ratings: StoreRatings): StoreLog {
    const { steps, stepHours } = this.#ports.time;
    return new StoreLog(this.maker?.makeStore(ratings) ?? new IdealStore(ratings, stepHours), steps);
  }

  report(
    { capacity, dischargeRate, initialSoc }: StoreRatings,
    { soc, netOutput, headroom }: StoreLog,
  ): void {
    if (!this.#owner.laterYear) this.#started = initialSoc;
    this.soc.value = soc;
    this.netOutput.value = netOutput;
    this.headroom.value = headroom;
    this.leastReserveMargin.value = minOf(headroom);
    this.dischargeRating.value = dischargeRate;
    this.duration.value = dischargeRate > 0 ? capacity / dischargeRate : 0;
  }
}
