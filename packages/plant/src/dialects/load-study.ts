import { FileFinder } from '#converters';
import { cloneConfig, dirname, InputError, isMap, resolve, showValue } from '#core';
import { SECTIONS } from '../study/overrides.js';
import { isPlantFile, kindOf, readTopFile, wrongCommand } from '../study/study-kind.js';
import type { PlantFile } from '../study/plant-file.js';
import type { Study, StudyInput } from '../study/study.js';
import { readH2IntegrateConfig } from './h2integrate/read-config.js';
import { readPlantFile } from './plant-file/read-plant-file.js';

export interface LoadOptions {
  /** Folders to search for included, weather and data files. Default: none. */
  readonly libraries?: readonly string[];
  /** Values to replace before validation, by dotted path such as `plant_config.plant.plant_life`. */
  readonly overrides?: Readonly<Record<string, unknown>>;
  /** Whether to run it as with `plant_config.plant.conventions: corrected`. Default: as the study says. */
  readonly corrected?: boolean;
  /** For a study given as objects: where its relative paths start. Default: the working folder. */
  readonly folder?: string;
}

/**
 * Reads and checks a plant file or an H2Integrate study, from its top YAML file or from plain objects.
 *
 * @example
 * const study = loadStudy({
 *   plantwright: 1,
 *   assets: { shop: { type: 'load', demand: '50 kW' }, grid: { type: 'grid', buy_price: '0.12 USD/kWh' } },
 *   finance: { life: '20 years', discount_rate: '7%' },
 * });
 * const { outputs } = await (await buildPlant(study)).run();
 */
export function loadStudy(source: string | StudyInput | PlantFile, options: LoadOptions = {}): Study {
  const file = typeof source === 'string' ? resolve(source) : undefined;
  const files = new FileFinder(file ? dirname(file) : resolve(options.folder ?? '.'), options.libraries);
  const study: unknown = typeof source === 'string' ? readTopFile(source, files) : cloneConfig(source);
  const kind = kindOf(study) ?? 'plant';
  if (kind !== 'plant') throw wrongCommand(file ?? 'This', kind);
  if (!isMap(study)) {
    throw new InputError(
      `${file ?? 'The study'} is ${showValue(study)}, but must be a map with ${SECTIONS.join(', ')}, or a plant file that begins 'plantwright: 1'.`,
    );
  }
  if (isPlantFile(study)) return { config: readPlantFile(study, options.overrides), file, files };
  const overrides = {
    ...options.overrides,
    ...(options.corrected && { 'plant_config.plant.conventions': 'corrected' }),
  };
  return { config: readH2IntegrateConfig(study, files, overrides), file, files };
}
