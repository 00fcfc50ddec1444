import { InputError, join } from '#core';
import { sweep } from '#core/drivers';
import { CsvRecorder } from '#core/recorders';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { CASES, copyToRecorder } from '../drivers/case-files.js';
import { neededFiles } from '../drivers/needed-files.js';
import { planOptimization, type DriverOutcome, type PlannedRun } from '../drivers/plan-optimization.js';
import { planSweep } from '../drivers/plan-sweep.js';
import { isSweep } from '../drivers/plant-cases.js';
import { PlantModel } from '../drivers/plant-model.js';
import { recheckCases } from '../drivers/recheck-cases.js';
import type { PlantRunOptions } from '../drivers/run-options.js';
import { clearCases, SweepState } from '../drivers/sweep-state.js';

/** Checks the study's driver against its plant, and writes nothing. Without a driver there is no plan. */
export async function planDriver(
  plant: AssembledPlant,
  runOptions: PlantRunOptions = {},
): Promise<PlannedRun | undefined> {
  const { executor, resume } = runOptions;
  const { optimization, design_of_experiments: experiments } = plant.study.config.driver_config.driver ?? {};
  const folder = plant.options.outputDir;
  if (optimization?.flag) {
    if (resume) throw new InputError('Only a sweep can be resumed, and this study is an optimization.');
    if (experiments?.flag)
      plant.problem.warn('An optimization and a sweep are both flagged. Only the optimization runs.');
    if (!plant.outages) return planOptimization(plant, optimization, executor);
    return (await import('../outage-search/plan-resilient-search.js')).planResilientSearch(
      plant,
      optimization,
      runOptions,
    );
  }
  if (!experiments?.flag) return undefined;
  const { layout, cases } = await planSweep(plant, experiments);
  const files = await neededFiles(plant, layout, cases.points());
  const model = new PlantModel(plant, layout, files, executor);
  if (folder === undefined) {
    if (resume)
      throw new InputError('To resume, build the plant with the outputDir of the interrupted sweep.');
    return async (options) => ({ driver: await sweep(model, cases, options), plant: model.plant, files });
  }
  const state = new SweepState(folder, plant, files);
  return async (options) => {
    if (resume)
      await state.resume(() => recheckCases(join(folder, `${CASES}.csv`), model, cases, options.signal));
    state.write(false);
    const driver = await sweep(model, cases, { ...options, resume });
    state.write(true);
    return { driver, plant: model.plant, files };
  };
}

export async function runDriver(original: AssembledPlant, options: PlantRunOptions): Promise<DriverOutcome> {
  const run = (await planDriver(original, options))!;
  const { recorders = [], onProgress, signal, resume } = options;
  const folder = original.options.outputDir;
  const table =
    folder === undefined
      ? undefined
      : new CsvRecorder(join(folder, `${CASES}.csv`), { checks: isSweep(original.study) });
  if (folder !== undefined && !resume) clearCases(folder, (message) => original.problem.remark(message));
  const outcome = await run({
    recorders: table ? [table, ...recorders] : recorders,
    onProgress,
    signal,
  });
  if (table) copyToRecorder(original, table.path);
  return outcome;
}
