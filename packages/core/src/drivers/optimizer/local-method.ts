import type { Limit } from '../cases/responses.js';
import { improves, type Trial } from '../cases/trial.js';
import { isSizeless } from '../cases/yardstick.js';
import { LocalForm } from './local-form.js';
import { loadNlopt, minimize } from './nlopt.js';
import type { Search } from './search.js';
import { SmoothDescent } from './smooth-descent.js';
import { Sqp } from './sqp.js';
import { penalized, restricted, type StandardForm } from './standard-form.js';
import { stepSizesOf, type StepOptions, type StepSizes } from './step-sizes.js';

export type Method = 'COBYLA' | 'SLSQP' | 'Nelder-Mead';

/** Runs a method on a form, and returns whether it ended by its own rule. */
type Minimizer = (form: StandardForm, tolerance: number, calls: number) => boolean;

/** The last step, over the first, in fitting a neighbour. That only has to rank it. */
const NEIGHBOUR_TOLERANCE = 0.03;
/** Before gradients are tried, a method without them has this many evaluations for each corner of its simplex. */
const OPENING = 3;

interface Run {
  readonly origin: readonly number[];
  readonly steps: readonly number[];
  readonly allowance: number;
  /** The factors that may move. Default: all. */
  readonly free?: readonly number[];
  readonly margin?: (limit: Limit) => number;
}

async function minimizerFor(method: Method): Promise<Minimizer> {
  if (method === 'SLSQP')
    return (form, tolerance, iterations) => new Sqp(form, { tolerance, iterations }).run();
  const nlopt = await loadNlopt();
  return (form, tolerance, calls) => {
    minimize(nlopt, method, method === 'Nelder-Mead' ? penalized(form) : form, tolerance, calls);
    return true;
  };
}

/** The ways to run a driver's method downhill from one point. */
export class LocalMethod {
  readonly sizes: readonly StepSizes[];

  private constructor(
    private readonly method: Method,
    private readonly minimizer: Minimizer,
    private readonly search: Search,
    private readonly perRun: number,
    private readonly options: StepOptions,
  ) {
    this.sizes = search.factors.map((factor) => stepSizesOf(factor, options));
  }

  /** @param perRun The most evaluations in one run of the method. */
  static async load(
    method: Method,
    search: Search,
    perRun: number,
    options: StepOptions,
  ): Promise<LocalMethod> {
    return new LocalMethod(method, await minimizerFor(method), search, perRun, options);
  }

  /** A multiple of each factor's first step. */
  steps(multiple: number, kind: 'first' | 'wide' = 'wide'): number[] {
    return this.search.factors.map(({ integer, lower, upper }, i) => {
      const step = Math.min(this.sizes[i][kind] * multiple, upper - lower || Infinity);
      return integer ? Math.max(1, Math.round(step)) : step;
    });
  }

  /** A bound of 0 says nothing of its limit's size, so a few points around the start are read first. */
  sizeLimits(): void {
    const { search } = this;
    if (!search.log.layout.limits.some(isSizeless)) return;
    const { start, factors } = search;
    const steps = this.steps(1, 'first').map((step, i) =>
      start[i] + step > factors[i].upper ? -step : step,
    );
    search.stage(Infinity, () => {
      for (const share of [0, 1 / 3, 1])
        search.evaluate(start.map((value, i) => value + (share * steps[i]) / (1 + (i % 3))));
    });
  }

  /** One run from the start. Returns whether it ended by the method's own rule. */
  runPlainly(): boolean {
    const run = { origin: this.search.start, steps: this.steps(1, 'first'), allowance: this.perRun };
    const end = this.#run(run);
    this.#moveInside(end, { ...run, steps: this.steps(1 / 16, 'first') });
    return end !== undefined;
  }

  /** The quick way for a smooth model. Returns whether it proved smooth, and an optimum was reached. */
  settle(): boolean {
    const { search, options } = this;
    const steps = this.steps(1, 'first');
    const byGradients = this.method === 'SLSQP';
    const opening = { origin: search.start, steps, allowance: OPENING * (steps.length + 1) };
    if (!byGradients) this.#run(opening);
    const strictness = Math.min(1, (options.tol ?? 1) / 1e-6) ** 0.5;
    let settled = false;
    // A descent that lasts this long has met no sign of roughness, so the further searches need only the last quarter.
    search.stage(byGradients ? this.perRun : Math.max(this.perRun, 0.75 * search.budget), () => {
      const form = new LocalForm(search, byGradients ? search.start : search.centre, steps, options);
      settled = new SmoothDescent(search, form).run({ iterations: this.perRun, tolerance: 0, strictness });
    });
    return settled;
  }

  /** One run, with a multiple of the first steps. */
  descend(multiple: number, origin = this.search.centre, free?: readonly number[]): void {
    // A method that crawls must leave evaluations for the other stages.
    const allowance = Math.min(
      this.perRun,
      Math.max(10 * (origin.length + 1), Math.floor(this.search.budget / 2)),
    );
    const end = this.#run({ origin, steps: this.steps(multiple), allowance, free });
    this.#moveInside(end, { steps: this.steps(multiple / 16), allowance, free });
  }

  /** The method nears a curved limit from outside, so it is sent again to aim just inside. */
  #moveInside(end: Trial | undefined, run: Omit<Run, 'origin'>): void {
    for (const safety of [2, 8]) {
      const { best } = this.search.log;
      const outside = end;
      if (!outside || outside.failed || outside.violation === 0) return;
      if (best?.violation === 0 && !improves({ ...outside, violation: 0 }, best)) return;
      const margin = ({ probe, bound, scale }: Limit): number =>
        safety * Math.max(0, (outside.readings[probe] - bound) * Math.sign(scale));
      end = this.#run({ ...run, origin: outside.point as number[], margin });
    }
  }

  /** Returns the point at which it ended, unless it was cut short. */
  #run({ origin, steps, allowance, free, margin }: Run): Trial | undefined {
    const { search } = this;
    const finest = Math.min(...steps.map((step, i) => this.sizes[i].last / step));
    const tolerance = Math.min(0.5, Math.max(1e-9, free ? NEIGHBOUR_TOLERANCE : 0, finest));
    const before = search.log.evaluations;
    let form: LocalForm | undefined;
    let ended = true;
    search.stage(allowance, () => {
      form = new LocalForm(search, origin, steps, this.options, margin);
      ended = this.minimizer(free ? restricted(form, free) : form, tolerance, Math.min(10 * allowance, 1e5));
    });
    const isCutShort = search.log.evaluations - before >= allowance || search.exhausted;
    return form && ended && !isCutShort ? search.current(form.latest) : undefined;
  }
}
