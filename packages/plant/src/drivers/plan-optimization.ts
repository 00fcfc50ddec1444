import { InputError, located, type Design } from '#core';
import {
  CaseRunner,
  checkOptimizable,
  CobylaDriver,
  evolve,
  fullFactorial,
  NelderMeadDriver,
  SlsqpDriver,
  type DriverOptions,
  type DriverResult,
} from '#core/drivers';
import type { Executor } from '#core/executors';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { OutageFindings } from '../resiliency/outage-findings.js';
import type { OptimizationConfig } from '../study/driver-schema.js';
import { choosesFiles, neededFiles } from './needed-files.js';
import { choose } from './plan-sweep.js';
import { PlantModel } from './plant-model.js';
import { isConfigPath, readDesign, recordOptions } from './read-design.js';

const SOLVERS = { COBYLA: CobylaDriver, SLSQP: SlsqpDriver, 'Nelder-Mead': NelderMeadDriver, GA: undefined };

export interface DriverOutcome {
  readonly driver: DriverResult;
  /** The plant at the best case. It is a new one if the driver varied config values. */
  readonly plant: AssembledPlant;
  /** Those that any case reads, where cases may read others than the plant. */
  readonly files?: readonly string[];
  readonly search?: Pick<OutageFindings, 'rounds' | 'proof' | 'obstacle' | 'frontier'>;
}

/** A driver that has been checked against its plant, ready to run. */
export type PlannedRun = (options: DriverOptions) => Promise<DriverOutcome>;

export async function planOptimization(
  plant: AssembledPlant,
  config: OptimizationConfig,
  executor?: Executor,
  adapt?: (design: Design) => Design,
): Promise<PlannedRun> {
  const Local = choose(SOLVERS, config, 'solver', config.solver);
  const { design, layout } = readDesign(plant, undefined, adapt);
  checkOptimizable(layout);
  const years =
    plant.study.config.uncertain?.size_on === 'every_year'
      ? (await import('./every-year.js')).everyYearOf(plant, layout)
      : undefined;
  const { catol, tol, rhobeg, seed } = config;
  if (!Local) {
    // Only a list of values can name files, so one value stands for each range.
    const listed = layout.factors.map((factor) =>
      factor.values && !factor.values.some((value) => choosesFiles(factor, value))
        ? { ...factor, values: factor.values.slice(0, 1) }
        : factor,
    );
    const points = [...fullFactorial(1)(listed).points()];
    const files = [
      ...new Set([...(await neededFiles(plant, layout, points)), ...((await years?.files(points)) ?? [])]),
    ];
    const model = new PlantModel(plant, years?.layout ?? layout, files, executor);
    const settings = {
      popSize: config.pop_size || undefined,
      maxGen: config.max_gen,
      crossoverRate: config.Pc,
      mutationRate: config.Pm,
    };
    return async (options) => ({
      driver: await evolve(model, { ...options, ...settings, catol, seed }),
      plant: model.plant,
      files,
    });
  }
  if (executor && !plant.study.config.uncertain)
    plant.problem.remark(`${config.solver} runs one case at a time, so it uses no workers.`);
  const setting = layout.factors.find(({ variable }) => isConfigPath(variable));
  if (setting)
    throw new InputError(
      located(
        config,
        'solver',
        `${config.solver} varies inputs, but '${setting.label}' is a config value. Use GA or a sweep.`,
      ),
    );
  const settings = {
    catol,
    tol,
    rhobeg,
    search: config.search,
    maxIter: config.max_iter,
    maxEvaluations: config.max_evaluations,
    scaleByBounds: config.autoscaler === 'bounds',
    stepSize: config.step_size,
    relativeStep: config.step_calc?.startsWith('rel'),
    form: config.form === 'None' ? undefined : config.form,
    record: recordOptions(plant),
  };
  if (years) {
    const start = layout.factors.map((factor) => factor.start!);
    const files = await years.files([start]);
    return async (options) => {
      try {
        const warn = (message: string): void => plant.problem.warn(message);
        const driver = await new Local({ ...options, ...settings }).search(
          await years.at(start),
          years.layout,
          warn,
        );
        // The results are those of that design in the study's own weather.
        new CaseRunner(plant.problem, layout).run(layout.factors.map(({ label }) => driver.values[label]!));
        return { driver, plant, files };
      } finally {
        years.dispose();
      }
    };
  }
  return async (options) => ({
    driver: await new Local({ ...options, ...settings }).run(plant.problem, design),
    plant,
  });
}
