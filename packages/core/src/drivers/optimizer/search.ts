import { EvaluationError, isSlip } from '../../errors.js';
import { failureOf } from '../../executors/batch.js';
import type { Outcome } from '../../host/executor.js';
import type { CaseLog } from '../cases/case-log.js';
import type { PointRunner, Readings } from '../cases/case-runner.js';
import { snap, type Factor } from '../cases/factors.js';
import type { Trial } from '../cases/trial.js';
import { yardstickFromSlopes } from '../cases/yardstick.js';

/** Thrown to end a stage of the search that has used its evaluations, or is getting nowhere. */
export class StageOver extends Error {}

/** A value that misses a bound by rounding alone is put on it. */
function onBound({ lower, upper }: Factor, value: number): number {
  const reach = 1e-12 * (Number.isFinite(upper - lower) ? upper - lower : Math.abs(value));
  return [lower, upper].find((bound) => Math.abs(value - bound) <= reach) ?? value;
}

/** The only way from an optimizer to the model: within bounds, each point once, up to a limit. */
export class Search {
  readonly factors: readonly Factor[];
  readonly #trials = new Map<string, Trial>();
  #limit: number;

  constructor(
    private readonly runner: PointRunner,
    readonly log: CaseLog,
    readonly budget: number,
    private readonly signal?: AbortSignal,
  ) {
    this.factors = log.layout.factors;
    this.#limit = budget;
  }

  get exhausted(): boolean {
    return this.log.evaluations >= this.budget;
  }

  get start(): readonly number[] {
    return this.factors.map((factor) => snap(factor, factor.start as number));
  }

  /** The best point so far, or the start while every point has failed. */
  get centre(): readonly number[] {
    return (this.log.best?.point as number[] | undefined) ?? this.start;
  }

  /** Evaluates the nearest allowed point. */
  evaluate(values: readonly number[]): Trial {
    if (!values.every(Number.isFinite)) throw new StageOver();
    const point = this.factors.map((factor, i) => snap(factor, onBound(factor, values[i])));
    // A step there and back may differ in its last digits.
    const key = point.map((value) => value.toPrecision(14)).join();
    let trial = this.#trials.get(key);
    if (trial) return this.current(trial);
    if (this.log.evaluations >= this.#limit) throw new StageOver();
    this.signal?.throwIfAborted();
    trial = this.log.add(point, this.#attempt(point));
    this.#trials.set(key, trial);
    return trial;
  }

  /** An earlier trial, by the present yardstick. */
  current(trial: Trial): Trial {
    return this.log.rejudge(trial);
  }

  /** For each factor, the slope of each reading. Nothing unless the model declares partial derivatives. */
  declaredSlopes({ point, failed }: Trial): number[][] | undefined {
    if (failed || this.factors.some(({ integer }) => integer)) return undefined;
    try {
      return this.runner.slopesAt(point);
    } catch (error) {
      // A derivative may not exist where the value does, as that of a square root at 0.
      if (error instanceof EvaluationError && !isSlip(error)) return undefined;
      throw error;
    }
  }

  /**
   * Takes the sizes of the limits from their slopes near a point.
   * @param slopes For each factor, the slope of each reading.
   * @param sizes How large each factor is there.
   */
  measure(slopes: readonly (readonly number[])[], sizes: readonly number[]): void {
    // A whole number cannot be set finely enough for the tolerance that comes with slopes.
    if (this.factors.some(({ integer }) => integer)) return;
    const { layout, yardstick } = this.log;
    const terms = layout.probes.map((_, probe) =>
      sizes.reduce((total, size, j) => total + Math.abs(slopes[j][probe] || 0) * size, 0),
    );
    this.log.remeasure(yardstickFromSlopes(layout.limits, terms, yardstick), this.#trials.values());
  }

  /** Runs one stage, cutting it short after this many new evaluations. */
  stage(evaluations: number, work: () => void): void {
    this.#limit = Math.min(this.budget, this.log.evaluations + evaluations);
    try {
      work();
    } catch (error) {
      if (!(error instanceof StageOver)) throw error;
    }
  }

  #attempt(point: readonly number[]): Outcome<Readings> {
    try {
      return { ok: true, value: this.runner.run(point) };
    } catch (error) {
      return failureOf(error);
    }
  }
}
