import type { BaselineState, DesignedSystem } from '#resiliency';
import type { Plant } from './plant.js';
import type { AssetChoice } from '../resiliency/find-assets.js';

/**
 * Runs a plant at its present inputs, and returns it as a fixed design, with the charges that its own
 * controllers keep as the baseline.
 * @param choice Default: that of the plant's `resiliency` block, if it has one.
 */
export async function designedSystemOf(
  plant: Plant,
  choice?: AssetChoice,
): Promise<{ system: DesignedSystem; baseline: BaselineState }> {
  const [resiliency, { findAssets }, { checkCables, choiceOf }, { variableName }] = await Promise.all([
    import('#resiliency'),
    import('../resiliency/find-assets.js'),
    import('../resiliency/add-resiliency.js'),
    import('../resiliency/outage-parts.js'),
  ]);
  const { study, technologies, time, problem } = plant;
  const block = study.config.plant_config.resiliency;
  const assets = findAssets(study, technologies, time, choice ?? (block ? choiceOf(block) : {}));
  checkCables(problem, technologies);
  const read = resiliency.systemReader(assets, ([technology, port], units) => {
    return () =>
      problem.getArray(
        variableName(technologies, technology, port.name),
        port.units === undefined ? {} : { units },
      );
  });
  problem.runModel();
  const { system, socTrajectory } = read();
  return {
    system,
    baseline: new resiliency.BaselineState({ socTrajectory, metadata: { designedSystem: system } }),
  };
}
