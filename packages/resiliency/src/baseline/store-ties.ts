import { sumOf, type Expression } from '#control/modelling';
import { addInto, scaleInto, sum } from '#core';
import type { DesignedSystem } from '../system/designed-system.js';
import type { OperatingRules } from '../system/operating-rules.js';
import type { SystemBlocks, Trajectories } from '../system/system-blocks.js';

// Breaks ties between stores. Drawing 1 MWh from the battery or from the hydrogen store may cost the same,
// and leaves the same deliverable energy. But it changes what an outage then loses, so the order is fixed
// here.

/** The stores' ids, from the slowest to empty to the quickest. Those that differ only in scale are grouped. */
function storesBySpeed({ storageCaps }: DesignedSystem, { minSocPerTech }: OperatingRules): string[][] {
  const groups = new Map<string, { shape: number[]; ids: string[] }>();
  for (const [id, { capPch, capPdis, capE, etaCh, etaDis, vom }] of Object.entries(storageCaps)) {
    if (capE === 0) continue;
    const traits = [capPdis / (capE * etaDis), etaDis, etaCh, -vom, -capPch / capE, -minSocPerTech[id]];
    const shape = traits.map((value) => Number(value.toPrecision(12)));
    groups.set(shape.join(), { shape, ids: [...(groups.get(shape.join())?.ids ?? []), id] });
  }
  return [...groups.values()]
    .sort((a, b) => a.shape.map((value, i) => value - b.shape[i]).find(Boolean) ?? 0)
    .map(({ ids }) => ids);
}

/**
 * An objective that makes the slowest store discharge first, which keeps the most power at hand. It is the
 * stored energy, weighted more for quicker stores. Nothing, if there is no choice.
 */
export function quickestCharge(
  system: DesignedSystem,
  rules: OperatingRules,
  blocks: SystemBlocks,
): Expression | undefined {
  const groups = storesBySpeed(system, rules);
  if (groups.length < 2) return undefined;
  return sumOf(groups.map((ids, rank) => blocks.deliverableEnergy(ids).times(rank)));
}

/** Makes stores that differ only in scale share their flows and charge by size, so that they act as one. */
export function shareBySize(system: DesignedSystem, rules: OperatingRules, flows: Trajectories): void {
  for (const ids of storesBySpeed(system, rules).filter(({ length }) => length > 1)) {
    const sizes = ids.map((id) => system.storageCaps[id].capE);
    for (const series of [flows.socTrajectory, flows.pchaTrajectory, flows.pdisTrajectory]) {
      const total = new Float64Array(rules.nHours);
      for (const id of ids) addInto(total, series[id]);
      ids.forEach((id, i) => scaleInto(series[id], total, sizes[i] / sum(sizes)));
    }
  }
}
