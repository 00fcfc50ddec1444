import { InputError } from '../../errors.js';
import type { Design } from '../../model/design.js';
import type { Problem } from '../../problem/problem.js';
import { CaseLog } from '../cases/case-log.js';
import { CaseRunner, type PointRunner } from '../cases/case-runner.js';
import { checkCounts, checkOptimizable, checkPositive } from '../cases/check-settings.js';
import { layOut, type CaseLayout } from '../cases/layout.js';
import { optionsOf } from '../driver-options.js';
import type { Driver, DriverOptions, DriverResult } from '../driver.js';
import { LocalMethod, type Method } from './local-method.js';
import { Search } from './search.js';
import { NO_RANGE, type StepOptions } from './step-sizes.js';
import { Strategy } from './strategy.js';

const SEARCHES = ['auto', 'plain', 'thorough'] as const;

export interface OptimizerOptions extends DriverOptions, StepOptions {
  /** The most evaluations in one run of the method. For SLSQP each comes with a gradient. Default: 200. */
  readonly maxIter?: number;
  /** OpenMDAO's spelling of `maxIter`. */
  readonly maxiter?: number;
  /**
   * The most evaluations of the model in all. Default: five runs' worth, or one if `maxIter` is below
   * 100, which asks for a short search.
   */
  readonly maxEvaluations?: number;
  /**
   * `plain` runs the method once. `thorough` goes on to search each axis and to restart, as whole numbers
   * and stairs need. `auto` does that unless the model proves smooth. Default: `auto`.
   */
  readonly search?: 'auto' | 'plain' | 'thorough';
}

function checkOptions({ maxIter, maxEvaluations, rhobeg, tol, stepSize, search }: OptimizerOptions): void {
  checkCounts(1, { maxIter, maxEvaluations });
  checkPositive({ rhobeg, tol, stepSize });
  if (search !== undefined && !SEARCHES.includes(search))
    throw new InputError(`search is '${search}', but must be one of ${SEARCHES.join(', ')}.`);
}

abstract class OptimizerDriver implements Driver {
  /** @internal */
  protected abstract readonly method: Method;

  constructor(readonly options: OptimizerOptions = {}) {
    checkOptions(options);
  }

  async run(problem: Problem, design: Design): Promise<DriverResult> {
    const options: OptimizerOptions = optionsOf(this, 'optimizer', problem);
    checkOptions(options);
    const layout = layOut(problem, design, options.record);
    checkOptimizable(layout);
    return this.search(new CaseRunner(problem, layout), layout, (message) => problem.warn(message), options);
  }

  /** @internal Optimizes any model that can be run at a point, and leaves it at the optimum. */
  async search(
    runner: PointRunner,
    layout: CaseLayout,
    warn: (message: string) => void,
    options: OptimizerOptions = this.options,
  ): Promise<DriverResult> {
    const { method } = this;
    const { maxIter = 200, form, signal } = options;
    const listed = layout.factors.find(({ values }) => values);
    if (listed)
      throw new InputError(
        `'${listed.label}' has a list of values, which ${method} cannot follow. Use bounds, a sweep or GA.`,
      );
    const perIteration = method === 'SLSQP' ? 1 + layout.factors.length * (form === 'central' ? 2 : 1) : 1;
    const perRun = maxIter * perIteration;
    const { maxEvaluations = maxIter < 100 ? perRun : 5 * perRun } = options;
    const log = new CaseLog(layout, options, warn);
    const search = new Search(runner, log, maxEvaluations, signal);
    const local = await LocalMethod.load(method, search, perRun, options);
    log.start();
    try {
      const { search: kind = 'auto' } = options;
      const maySettle = kind === 'auto' && !layout.factors.some(({ integer }) => integer);
      if (method !== 'SLSQP') local.sizeLimits();
      const converged =
        kind === 'plain'
          ? local.runPlainly()
          : (maySettle && local.settle()) || new Strategy(local, search).run();
      const { point } = log.optimum();
      runner.run(point);
      const runaway = layout.factors.find(
        (factor, i) =>
          Math.abs(point[i] as number) > NO_RANGE * Math.max(1, Math.abs(factor.start as number)),
      );
      if (runaway)
        warn(`The objective has no optimum: '${runaway.label}' grows without end. Give it bounds.`);
      return log.result(converged && !runaway);
    } finally {
      log.finish();
    }
  }
}

/**
 * Powell's COBYLA, which needs no derivatives. The first choice for plants.
 *
 * @example
 * ```ts
 * // A thicker cable costs more, and loses less.
 * const cable = new FunctionComponent({
 *   inputs: { area: { value: 50 } },
 *   outputs: { cost: {} },
 *   compute: ({ area }) => ({ cost: 2 * area + 20_000 / area }),
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cable', cable, { promotes: ['*'] });
 * problem.model.addDesignVar('area', { lower: 10, upper: 500 });
 * problem.model.addObjective('cost');
 * problem.driver = new CobylaDriver({ tol: 0.01 });
 * await problem.setup();
 * const { values } = await problem.runDriver();
 * console.log(values.area); // 100
 * ```
 */
export class CobylaDriver extends OptimizerDriver {
  /** @internal */
  protected readonly method = 'COBYLA';
}

/**
 * Sequential quadratic programming, for smooth models. It uses declared partials, or else finite differences.
 *
 * @example
 * ```ts
 * // The least metal in a can of 330 ml.
 * const can = new FunctionComponent({
 *   inputs: { r: { value: 0.05, units: 'm' }, h: { value: 0.1, units: 'm' } },
 *   outputs: { area: { units: 'm**2' }, volume: { units: 'm**3' } },
 *   compute: ({ r, h }) => ({ area: 2 * Math.PI * r * (r + h), volume: Math.PI * r * r * h }),
 * });
 * const problem = new Problem({ driver: new SlsqpDriver() });
 * problem.model.addSubsystem('can', can, { promotes: ['*'] });
 * for (const name of ['r', 'h']) problem.model.addDesignVar(name, { lower: 0.01, upper: 0.3 });
 * problem.model.addObjective('area');
 * problem.model.addConstraint('volume', { equals: 0.33, units: 'L' });
 * await problem.setup();
 * await problem.runDriver();
 * console.log(problem.getScalar('r', 'mm')); // 37.45
 * ```
 */
export class SlsqpDriver extends OptimizerDriver {
  /** @internal */
  protected readonly method = 'SLSQP';
}

/**
 * The Nelder-Mead simplex, with constraints as a penalty.
 *
 * @example
 * ```ts
 * // A thicker cable costs more, and loses less.
 * const cable = new FunctionComponent({
 *   inputs: { area: { value: 50 } },
 *   outputs: { cost: {} },
 *   compute: ({ area }) => ({ cost: 2 * area + 20_000 / area }),
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cable', cable, { promotes: ['*'] });
 * problem.model.addDesignVar('area', { lower: 10, upper: 500 });
 * problem.model.addObjective('cost');
 * problem.driver = new NelderMeadDriver({ search: 'plain', maxIter: 500 });
 * await problem.setup();
 * const { values } = await problem.runDriver();
 * console.log(values.area); // 100
 * ```
 */
export class NelderMeadDriver extends OptimizerDriver {
  /** @internal */
  protected readonly method = 'Nelder-Mead';
}
