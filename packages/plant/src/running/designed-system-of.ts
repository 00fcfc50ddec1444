import { InputError } from '#core';
import type { BaselineState, DesignedSystem, Resiliency } from '#resiliency';
import type { Plant } from './plant.js';
import type { AssetChoice } from '../resiliency/find-assets.js';

type Design = Pick<ReturnType<Resiliency['design']>, 'system' | 'socTrajectory'>;

/**
 * Runs a plant at its present inputs, and returns it as a fixed design, with the charges that its own
 * controllers keep as the baseline.
 * @param choice Default: that of the plant's `resiliency` block, if it has one. A plant file takes none, and needs
 * an entry under `outages`.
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
  const designOf = ({
    system,
    socTrajectory,
  }: Design): { system: DesignedSystem; baseline: BaselineState } => ({
    system,
    baseline: new resiliency.BaselineState({ socTrajectory, metadata: { designedSystem: system } }),
  });
  if (study.config.plant_file) {
    if (choice)
      throw new InputError(
        'A plant file takes no choice of assets: all that serve its electric loads are used.',
      );
    if (!plant.outages)
      throw new InputError(
        'A plant file becomes a fixed design only if it has an outage. Add one, such as outages: { storm: { duration: 8 h } }.',
      );
    problem.runModel();
    return designOf(plant.outages.component.design());
  }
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
  return designOf(read());
}
