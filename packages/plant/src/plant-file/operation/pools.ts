// Dispatch sees a constant consumption, so of two like electrolyzers it would run one flat out and start and stop
// the other. Their real stacks take less, and last longer, if both run at the same part load. So they are
// dispatched as one converter, whose output they share by their ratings.
import {
  outputOf,
  type LinearAsset,
  type LinearConverter,
  type LinearPlant,
  type PlantFlows,
} from '#converters/assets';
import { sum } from '#core';

function sizeOf(members: readonly LinearConverter[]): number {
  return sum(members.map(({ size }) => Number(size)));
}

/** It is exact for members that always run at the same share of their sizes. It has the first one's name. */
function pooled(members: readonly LinearConverter[]): LinearConverter {
  const size = sizeOf(members);
  const mean = (term: (member: LinearConverter) => number): number =>
    sum(members.map((member) => term(member) * Number(member.size))) / size;
  return {
    ...members[0],
    size,
    feeds: members[0].feeds.map(({ bus }, i) => ({ bus, rate: mean(({ feeds }) => feeds[i].rate) })),
    variableCost: mean(({ variableCost = 0 }) => Number(variableCost)),
  };
}

/**
 * Dispatches a plant of fixed sizes, in which the converters of a pool share their load.
 * @param pools For each asset, the name of its pool, if it has one.
 */
export function dispatchInPools(
  plant: LinearPlant,
  pools: readonly (string | undefined)[],
  dispatch: (plant: LinearPlant) => PlantFlows,
): PlantFlows {
  const groups = [...new Set(pools)]
    .filter((pool) => pool !== undefined)
    .map((pool) => plant.assets.filter((_, place) => pools[place] === pool) as LinearConverter[])
    .filter((members) => members.length > 1 && sizeOf(members) > 0);
  if (groups.length === 0) return dispatch(plant);
  const assets = plant.assets.flatMap((asset): LinearAsset[] => {
    const members = groups.find((group) => group.some((member) => member === asset));
    if (!members) return [asset];
    return asset === members[0] ? [pooled(members)] : [];
  });
  const together = dispatch({ ...plant, assets });
  const flows = new Map(together.assets);
  for (const members of groups) {
    const output = outputOf(members[0], together);
    for (const { name, size } of members) {
      const share = Number(size) / sizeOf(members);
      flows.set(name, { kind: 'converter', output: output.map((flow) => flow * share) });
    }
  }
  return { ...together, assets: flows };
}
