import { EvaluationError } from '#core';
import { DEFAULT_CATOL, type DriverProgress } from '#core/drivers';
import { planOptimization, type PlannedRun } from '../drivers/plan-optimization.js';
import { readDesign } from '../drivers/read-design.js';
import type { PlantRunOptions } from '../drivers/run-options.js';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { OptimizationConfig } from '../study/driver-schema.js';
import { BoundedSearch } from './bounded-search.js';
import { traceFrontier } from './frontier.js';
import { lossLimitsOf, type LossLimit } from './loss-limits.js';
import { obstacleOf } from './obstacles.js';
import { searchAndVerify, type SearchSettings, type VerifiedDesign } from './verified-search.js';

/** Searches by branch and bound until something shows that it does not apply, and from then on with the study's optimizer. */
class ResilientSearch {
  obstacle: string | undefined;
  #bounded: BoundedSearch | undefined;

  constructor(plant: AssembledPlant, config: OptimizationConfig) {
    const isWanted = plant.outages!.config.sizing.method === 'auto';
    this.obstacle = isWanted ? obstacleOf(plant, config) : 'resiliency.sizing.method asks for the optimizer';
  }

  async run(
    plant: AssembledPlant,
    limits: readonly LossLimit[],
    settings: SearchSettings,
  ): Promise<VerifiedDesign> {
    if (this.obstacle === undefined) {
      const start = readDesign(plant).design.designVars.map(
        ({ name }) => [name, plant.problem.getArray(name)] as const,
      );
      const found = await (this.#bounded ??= new BoundedSearch(plant)).run(limits, settings);
      if (!('obstacle' in found)) return found;
      this.obstacle = found.obstacle;
      for (const [name, value] of start) plant.problem.setVal(name, value);
      // The optimizer has no design that it could stop at, since it works on samples.
      const signals = [settings.options.signal, settings.sizing?.stopSizing].filter(
        (signal) => signal !== undefined,
      );
      settings = { ...settings, options: { ...settings.options, signal: AbortSignal.any(signals) } };
    }
    return searchAndVerify(plant, limits, settings);
  }

  dispose(): void {
    this.#bounded?.dispose();
  }
}

/** An optimization of a plant that has a `resiliency` block. It ends on a design that was checked on every start. */
export async function planResilientSearch(
  plant: AssembledPlant,
  config: OptimizationConfig,
  { executor, frontier, onFrontierProgress, onSizing, stopSizing }: PlantRunOptions,
): Promise<PlannedRun> {
  // Planning the search as it is written reports the faults in its config.
  await planOptimization(plant, config, executor);
  const limits = lossLimitsOf(readDesign(plant).design);
  return async (options) => {
    const search = new ResilientSearch(plant, config);
    const settings = { config, executor, options, sizing: { onSizing, stopSizing } };
    try {
      const found = await search.run(plant, limits, settings);
      const { driver, rounds, proof, violation, miss } = found;
      const { obstacle } = search;
      if (violation > (config.catol ?? DEFAULT_CATOL)) {
        const none = obstacle ? `None of ${driver.evaluations} cases` : 'No design that was found';
        throw new EvaluationError(`${none} meets the constraints over every start. In the nearest, ${miss}.`);
      }
      if (violation > 0)
        plant.problem.warn(`No case meets the constraints. The nearest is within catol: ${miss}.`);
      const onProgress = (progress: DriverProgress): void => onFrontierProgress?.(progress);
      const further = { ...settings, options: { signal: options.signal, onProgress } };
      const traced = frontier
        ? await traceFrontier(found, limits, further, (from, others) => search.run(from, others, further))
        : undefined;
      return { driver, plant: found.plant, search: { rounds, proof, obstacle, frontier: traced } };
    } finally {
      search.dispose();
    }
  };
}
