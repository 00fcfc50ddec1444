import { EvaluationError } from '../../errors.js';
import type { Outcome } from '../../host/executor.js';
import type { Case, CaseColumn } from '../../recorders/recorder.js';
import type { DriverOptions, DriverProgress, DriverResult } from '../driver.js';
import type { Readings } from './case-runner.js';
import type { Point } from './factors.js';
import type { CaseLayout } from './layout.js';
import { compareTrials, DEFAULT_CATOL, judge, type Trial } from './trial.js';
import { isSizeless, OPENING_CASES, yardstickFromBounds, type Yardstick } from './yardstick.js';

/** A warning that quotes a number can differ in every case. */
const MOST_WARNINGS = 20;

/** Counts and records a driver's cases, and keeps only the best. */
export class CaseLog {
  readonly columns: readonly CaseColumn[];
  evaluations = 0;
  failures = 0;
  best: Trial | undefined;
  yardstick: Yardstick;
  /** The first cases, until they have shown the size of each limit whose bound is 0. */
  #opening: Trial[] | undefined;
  readonly #caseNumbers = new WeakMap<Point, number>();
  #firstError: string | undefined;
  readonly #warnings = new Set<string>();

  constructor(
    readonly layout: CaseLayout,
    private readonly options: DriverOptions,
    private readonly warn: (message: string) => void,
    private readonly total?: number,
  ) {
    this.yardstick = yardstickFromBounds(layout.limits);
    if (layout.limits.some(isSizeless)) this.#opening = [];
    this.columns = [
      ...layout.factors.map(({ label, units }): CaseColumn => ({ name: label, units, role: 'design' })),
      ...layout.probes.map(({ name, units, role }) => ({ name, units, role })),
    ];
  }

  start(): void {
    for (const recorder of this.options.recorders ?? []) recorder.start(this.columns);
  }

  finish(): void {
    for (const recorder of this.options.recorders ?? []) recorder.finish?.();
  }

  add(point: Point, outcome: Outcome<Readings>, number = this.evaluations + 1): Trial {
    if (!outcome.ok && outcome.fatal) throw new EvaluationError(outcome.error);
    if (!outcome.ok && outcome.lost) this.warn(`Case ${number} failed. ${outcome.error}`);
    const readings = outcome.ok ? outcome.value.values : [];
    const error = outcome.ok ? undefined : outcome.error || 'It failed with no message.';
    const trial = this.#count(point, readings, error);
    const values = [...point, ...readings.map((value) => (Number.isNaN(value) ? undefined : value))];
    const checks = outcome.ok ? outcome.value.checks : undefined;
    for (const recorder of this.options.recorders ?? [])
      recorder.record({ values, feasible: trial.violation === 0, error, ...(checks && { checks }) });
    for (const message of outcome.ok ? outcome.value.warnings : []) {
      if (this.#warnings.size < MOST_WARNINGS && this.#warnings.add(message)) this.warn(message);
    }
    this.options.onProgress?.(this.#progress());
    return trial;
  }

  /** Counts a case that an earlier run recorded. */
  addEarlier(point: Point, { values, error }: Case): void {
    this.#count(point, values.slice(point.length).map(Number), error);
  }

  rejudge(trial: Trial): Trial {
    return trial.failed || this.layout.limits.length === 0 ? trial : this.#judge(trial.point, trial.readings);
  }

  /** Takes a better yardstick, and finds the best of these trials by it. A small change is not worth that. */
  remeasure(yardstick: Yardstick, trials: Iterable<Trial>): void {
    const old = this.yardstick;
    const isNear = (a = 0, b = 0): boolean => a <= 3 * b && b <= 3 * a;
    this.#opening = undefined;
    if (
      old.cost !== undefined &&
      isNear(old.cost, yardstick.cost) &&
      old.sizes.every((size, i) => isNear(size, yardstick.sizes[i]))
    )
      return;
    this.#rank(yardstick, trials);
  }

  /** The best case. If all failed it throws. */
  winner(): Trial {
    if (this.best) return this.best;
    throw new EvaluationError(`All ${this.evaluations} cases failed. The first said: ${this.#firstError}`);
  }

  /** The best case, which must be feasible within `catol`. */
  optimum(): Trial {
    const best = this.winner();
    if (best.violation === 0 || this.options.acceptNearest) return best;
    const { catol } = this.options;
    const { name, value, bound, need } = this.#missOf(best)!;
    const miss = `${name} is ${value}, but must ${need} ${bound}`;
    if (catol === undefined ? best.violation > DEFAULT_CATOL : best.excess > catol) {
      throw new EvaluationError(
        `None of ${this.evaluations} cases meets the constraints. In the nearest, ${miss}.`,
      );
    }
    this.warn(`No case meets the constraints. The nearest is within catol: ${miss}.`);
    return best;
  }

  result(converged: boolean): DriverResult {
    const best = this.winner();
    const { point, readings, violation } = best;
    const miss = this.#missOf(best);
    const row = [...point, ...readings];
    const values = Object.fromEntries(this.columns.map(({ name }, i) => [name, row[i]]));
    if (this.failures > 0)
      this.warn(`${this.failures} of ${this.evaluations} cases failed. The first said: ${this.#firstError}`);
    const { columns } = this;
    return {
      ...this.#progress(),
      converged,
      bestCase: this.#caseNumbers.get(point)!,
      feasible: violation === 0,
      violation: miss && { name: miss.name, amount: Math.abs(miss.value - miss.bound), units: miss.units },
      columns,
      values,
    };
  }

  #missOf({
    worstLimit,
    readings,
  }: Trial): (CaseColumn & { value: number; bound: number; need: string }) | undefined {
    if (worstLimit < 0) return undefined;
    const { probe, bound, scale, equality } = this.layout.limits[worstLimit];
    const need = equality ? 'equal' : scale > 0 ? 'be at most' : 'be at least';
    return { ...this.layout.probes[probe], value: readings[probe], bound, need };
  }

  #count(point: Point, readings: readonly number[], error: string | undefined): Trial {
    this.evaluations++;
    if (error !== undefined) {
      this.failures++;
      this.#firstError ??= error;
      return this.#judge(point, undefined);
    }
    this.#caseNumbers.set(point, this.evaluations);
    const opening = this.#opening;
    if (opening) {
      const seen = [...opening.map((trial) => trial.readings), readings];
      this.#rank(yardstickFromBounds(this.layout.limits, seen), opening);
    }
    const trial = this.#judge(point, readings);
    if (opening?.push(trial) === OPENING_CASES) this.#opening = undefined;
    this.#keepIfBest(trial);
    return trial;
  }

  #judge(point: Point, readings: readonly number[] | undefined): Trial {
    return judge(this.layout, point, readings, this.options.catol, this.yardstick);
  }

  #rank(yardstick: Yardstick, trials: Iterable<Trial>): void {
    this.yardstick = yardstick;
    this.best = undefined;
    for (const trial of trials) if (!trial.failed) this.#keepIfBest(this.rejudge(trial));
  }

  #keepIfBest(trial: Trial): void {
    if (!this.best || compareTrials(trial, this.best) < 0) this.best = trial;
  }

  #progress(): DriverProgress {
    const { evaluations, failures, total, best } = this;
    const objective = this.layout.sense !== 0 && best?.violation === 0 ? best.readings[0] : undefined;
    return { evaluations, failures, total, objective };
  }
}
