// The plant that the uncertain cases start from: the base case, with or without its sizes.
import { cloneConfig, type Assignment } from '#core';
import { replay } from '#core/drivers';
import { assemblePlant } from '../building/assemble-plant.js';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { Appraisal } from '../plant-file/money/appraisal.js';
import type { PlantFileConfig } from '../study/plant-file-schema.js';
import type { UncertaintyPlan } from './plan.js';

/** The base case, once it has run. */
export interface BaseRun {
  readonly plant: AssembledPlant;
  readonly outputs: Readonly<Record<string, { readonly value: unknown }>>;
  readonly appraisal?: Appraisal;
}

/** Outages take long, and change no cost. */
function fileOfCases(file: PlantFileConfig): PlantFileConfig {
  const { sweep: _, outages, ...rest } = file;
  const needsOutages = rest.uncertain?.figures?.some((name) => name.startsWith('resiliency.'));
  return cloneConfig(needsOutages ? { ...rest, outages } : rest);
}

function withSizes(open: PlantFileConfig, { assets }: Appraisal): PlantFileConfig {
  const { sizing: _, uncertain: __, ...file } = open;
  for (const { name, sizes } of assets)
    for (const { key, value, unit, isChosen } of sizes)
      if (isChosen) Reflect.set(file.assets[name], key, `${Math.max(0, value)} ${unit}`);
  // A limit on outages only guides the choice of sizes.
  for (const outage of Object.values(file.outages ?? {})) Reflect.deleteProperty(outage, 'max_lolp');
  return file;
}

export async function casePlant(plan: UncertaintyPlan, base: BaseRun): Promise<AssembledPlant> {
  const isHeld = plan.plant.study.config.uncertain!.sizes !== 'chosen';
  // An optimizer leaves its choice in the inputs that it set, and in the config of the plant that it ends with.
  const { study } = isHeld ? base.plant : plan.plant;
  const assignments: readonly Assignment[] = isHeld ? base.plant.problem.assignments : plan.assignments;
  const file = study.config.plant_file && fileOfCases(study.config.plant_file);
  const config = file
    ? { ...study.config, plant_file: isHeld ? withSizes(file, base.appraisal!) : file }
    : study.config;
  const plant = await assemblePlant(
    { ...study, config },
    { ...plan.plant.options, onWarning: () => undefined },
  );
  replay(plant.problem, assignments);
  return plant;
}
