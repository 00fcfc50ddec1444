import type { Data, LinearModel } from '#control/modelling';
import type { PlantProgram } from '#control/program';
import type { DesignedSystem } from '../system/designed-system.js';
import type { OperatingRules } from '../system/operating-rules.js';
import { SystemBlocks, type SystemLimits } from '../system/system-blocks.js';
import { quickestCharge } from './store-ties.js';

export interface BaselineChanges {
  readonly importLimit?: Data;
  readonly unmetCost?: number;
}

/** The system's blocks in normal operation: at full size, with each store ending as it began. */
export function addBaselineBlocks(
  program: PlantProgram,
  system: DesignedSystem,
  { minSocPerTech, curtailmentPenalty }: OperatingRules,
  { importLimit = system.importCap, unmetCost }: BaselineChanges = {},
): SystemBlocks {
  const { load: demand, exportCap: exportLimit, importPrice: buyPrice, exportPrice: sellPrice } = system;
  const limits: SystemLimits = {
    load: { demand, unmetCost },
    grid: { importLimit, exportLimit, buyPrice, sellPrice },
    available: (source) => source.available,
    storage: ({ capPch, capPdis, capE }, id) => ({
      capacity: capE,
      chargeRate: capPch,
      dischargeRate: capPdis,
      minSoc: minSocPerTech[id],
    }),
  };
  return new SystemBlocks(program, system, limits, curtailmentPenalty);
}

/** Adds the objectives that choose among the cheapest baselines. */
export function addTieBreaks(
  model: LinearModel,
  system: DesignedSystem,
  rules: OperatingRules,
  blocks: SystemBlocks,
): void {
  model.maximize(blocks.deliverableEnergy());
  const quickest = quickestCharge(system, rules, blocks);
  if (quickest !== undefined) model.maximize(quickest);
}
