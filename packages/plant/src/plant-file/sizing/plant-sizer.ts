import { finished, finishedInTurns, type Progress } from '#control/sizing';
import { InputError, type Problem } from '#core';
import { SHARE } from '#data/quantities';
import type { Frontier } from '../../resiliency/outage-findings.js';
import type { SizingRunOptions } from '../../study/sizing-run.js';
import type { KeyReader } from '../keys/key-reader.js';
import type { SizedLife, Sizer, SizingRequest, WeatherRequest } from '../operation/sizer.js';
import { chooseSizes } from './choose-sizes.js';
import type { OutageLimits } from './limit-outages.js';
import type { SearchSettings } from './size-view.js';

const GAP = { ...SHARE, example: '0.01%', most: 0.5 };
const TIME_LIMIT = { units: 's', noun: 'a time', example: '60 s', above: true };
const DEFAULT_GAP = 1e-4;

/** Sizes a plant within its model's run, as the plant file's `sizing` says. */
export class PlantSizer implements Sizer {
  /** Set if an outage has a `max_lolp`. */
  outageLimits: OutageLimits | undefined;
  /** For each weather year that the sizes must serve, what gives its request. */
  readonly weathers: (() => WeatherRequest)[] = [];
  readonly #gap: number | undefined;
  readonly #seconds: number;
  /** While it is set, `size` hands its request to it and ends the model's run. */
  #takeRequest: ((request: SizingRequest) => void) | undefined;
  #answer: SizedLife | undefined;

  /** @param keys Those of the whole file. */
  constructor(keys: KeyReader) {
    const read = (key: string, kind: typeof GAP | typeof TIME_LIMIT): number | undefined =>
      keys.get('sizing', key) === undefined ? undefined : keys.any(['sizing', key], [kind]).value;
    this.#gap = read('gap', GAP);
    this.#seconds = read('time_limit', TIME_LIMIT) ?? Infinity;
  }

  size(request: SizingRequest): SizedLife {
    if (this.#takeRequest) {
      this.#takeRequest(request);
      throw new Error('The sizes are still to be chosen.');
    }
    return this.#answer ?? finished(this.#search(request, () => this.#settings())).life;
  }

  /**
   * Runs the model with a sizing that shows its progress and can be stopped. `runModel` is synchronous, so no
   * abort signal could be heard during it. This therefore runs the model as far as the sizing, runs the search in
   * short turns with a pause between them, and then runs the rest of the model.
   */
  async runModel(
    problem: Problem,
    { signal, stopSizing, onSizing, frontier }: SizingRunOptions & { readonly frontier?: boolean },
  ): Promise<Frontier | undefined> {
    if (frontier && !this.outageLimits) throw new InputError('A frontier needs an outage with a max_lolp.');
    const request = this.requestOf(problem);
    if (request === undefined) return undefined;
    const answer = await finishedInTurns(
      this.#search(request, () => this.#settings(signal, stopSizing), frontier),
      onSizing,
    );
    try {
      this.#answer = answer.life;
      problem.runModel();
      return answer.frontier;
    } finally {
      this.#answer = undefined;
    }
  }

  /** Runs the model up to its sizing. Nothing, if no input has changed since it last ran to its end. */
  requestOf(problem: Problem): SizingRequest | undefined {
    let request: SizingRequest | undefined;
    try {
      this.#takeRequest = (given) => (request = given);
      problem.runModel();
    } catch (error) {
      if (request === undefined) throw error;
    } finally {
      this.#takeRequest = undefined;
    }
    return request;
  }

  *#search(
    request: SizingRequest,
    settingsOf: () => SearchSettings,
    wantsFrontier = false,
  ): Generator<Progress, { life: SizedLife; frontier?: Frontier }> {
    const [settings, { outageLimits }] = [settingsOf(), this];
    const weathers = this.weathers.length > 0 ? this.weathers.map((requestOf) => requestOf()) : undefined;
    const free = yield* chooseSizes({ ...request, weathers }, settings);
    if (!outageLimits) return { life: free };
    const life = yield* outageLimits.meet(request, free, settings);
    return {
      life,
      frontier: wantsFrontier ? yield* outageLimits.trace(request, free, life, settingsOf) : undefined,
    };
  }

  #settings(...signals: (AbortSignal | undefined)[]): SearchSettings {
    const deadline = performance.now() + 1000 * this.#seconds;
    return {
      gap: this.#gap ?? DEFAULT_GAP,
      isGapGiven: this.#gap !== undefined,
      mustStop: () => signals.some((signal) => signal?.aborted) || performance.now() > deadline,
    };
  }
}
