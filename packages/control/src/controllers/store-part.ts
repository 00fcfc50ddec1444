import type { PortMaker, StoreDeclaration } from '#converters';
import { IdealStore, StoreLog, type StoreMaker, type StoreRatings } from '#converters/storage/generic';
import { minOf, type ArrayOutput, type ScalarOutput } from '#core';
import type { RatingInputs } from './store-ratings.js';

export interface StoreOptions {
  readonly commodity: string;
  readonly rateUnits: string;
  readonly ratingInputs: RatingInputs;
  /** Declares the output that holds discharge less charge. Each dialect has its own name for it. */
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

  constructor(ports: PortMaker, { commodity, rateUnits, ratingInputs, netOutput }: StoreOptions) {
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
    return {
      kind: 'store',
      bus: this.#commodity,
      ...this.ratingInputs,
      output: this.netOutput,
      soc: this.soc,
      ageing: this.maker?.storeAgeing?.(),
    };
  }

  /** The store at its first state of charge. */
  start(ratings: StoreRatings): StoreLog {
    const { steps, stepHours } = this.#ports.time;
    const { name, value } = this.ratingInputs.initialSoc;
    if (value !== ratings.initialSoc)
      this.#ports.warn(
        `${name} is outside min_charge_percent and max_charge_percent, so the store starts at the nearer of them.`,
      );
    return new StoreLog(this.maker?.makeStore(ratings) ?? new IdealStore(ratings, stepHours), steps);
  }

  report({ capacity, dischargeRate }: StoreRatings, { soc, netOutput, headroom }: StoreLog): void {
    this.soc.value = soc;
    this.netOutput.value = netOutput;
    this.headroom.value = headroom;
    this.leastReserveMargin.value = minOf(headroom);
    this.dischargeRating.value = dischargeRate;
    this.duration.value = dischargeRate > 0 ? capacity / dischargeRate : 0;
  }
}
