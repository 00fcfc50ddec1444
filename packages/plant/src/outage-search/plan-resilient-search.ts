import { EvaluationError } from '#core';
import { DEFAULT_CATOL, type DriverProgress } from '#core/drivers';
import { planOptimization, type PlannedRun } from '../drivers/plan-optimization.js';
import { readDesign } from '../drivers/read-design.js';
import type { PlantRunOptions } from '../drivers/run-options.js';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { OptimizationConfig } from '../study/driver-schema.js';
import { traceFrontier } from './frontier.js';
import { lossLimitsOf } from './loss-limits.js';
import { searchAndVerify } from './verified-search.js';

/** An optimization of a plant that has a `resiliency` block. It ends on a design that was checked on every start. */
export async function planResilientSearch(
  plant: AssembledPlant,
  config: OptimizationConfig,
  { executor, frontier, onFrontierProgress }: PlantRunOptions,
): Promise<PlannedRun> {
  // Planning the search as it is written reports the faults in its config.
  await planOptimization(plant, config, executor);
  const limits = lossLimitsOf(readDesign(plant).design);
  return async (options) => {
    const found = await searchAndVerify(plant, limits, { config, executor, options });
    const { driver, rounds, violation, miss } = found;
    if (violation > (config.catol ?? DEFAULT_CATOL))
      throw new EvaluationError(
        `None of ${driver.evaluations} cases meets the constraints over every start. In the nearest, ${miss}.`,
      );
    if (violation > 0)
      plant.problem.warn(`No case meets the constraints. The nearest is within catol: ${miss}.`);
    const onProgress = (progress: DriverProgress): void => onFrontierProgress?.(progress);
    const further = { config, executor, options: { signal: options.signal, onProgress } };
    return {
      driver,
      plant: found.plant,
      search: { rounds, frontier: frontier ? await traceFrontier(found, limits, further) : undefined },
    };
  };
}
