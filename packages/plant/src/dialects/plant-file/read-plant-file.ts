import { cloneConfig, configFault, copyEntry, InputError, isMap, validateConfig } from '#core';
import { readQuantity, YEARS } from '#data/quantities';
import { applyOverride } from '../../study/overrides.js';
import { plantFileSchema } from '../../study/plant-file-schema.js';
import { studySchema, type Study } from '../../study/study.js';
import { sweepDriver } from './sweep.js';

const LONGEST_LIFE = 100;

/** A key by its whole path. An asset's may leave out `assets`, as `battery.power` does. */
export function fullPath(path: string, { assets }: { readonly assets?: unknown }): string {
  const [first] = path.split('.');
  return isMap(assets) && Object.hasOwn(assets, first) && !Object.hasOwn(plantFileSchema.properties, first)
    ? `assets.${path}`
    : path;
}

/**
 * Checks the outline of a plant file, after the overrides. Its name, life and sweep also go where every study has
 * them, so that drivers and reports need not ask which dialect it is.
 */
export function readPlantFile(
  written: Record<string, unknown>,
  overrides: Readonly<Record<string, unknown>> = {},
): Study['config'] {
  const starts = [
    ...Object.keys(plantFileSchema.properties),
    ...Object.keys(isMap(written.assets) ? written.assets : {}),
  ];
  for (const [path, value] of Object.entries(overrides))
    applyOverride(written, fullPath(path, written), cloneConfig(value), starts);
  if (typeof written.plantwright === 'number' && written.plantwright > 1)
    throw new InputError(
      configFault(
        written,
        '',
        ['plantwright'],
        `is ${written.plantwright}, but this release reads version 1. Upgrade Plantwright.`,
      ),
    );
  const config = validateConfig(plantFileSchema, written, '');
  const refuse = (problem: string): never => {
    throw new InputError(configFault(config, '', ['finance', 'life'], problem));
  };
  const life = readQuantity(config.finance.life, { ...YEARS, most: LONGEST_LIFE }, refuse);
  if (!Number.isInteger(life)) refuse(`is '${config.finance.life}', but must be whole years.`);
  const common = {
    name: config.name,
    system_summary: config.description,
    technology_config: { technologies: {} },
    plant_config: { plant: { plant_life: life, conventions: 'corrected' } },
    driver_config: sweepDriver(config, (path) => fullPath(path, config)),
  };
  if (config.uncertain) copyEntry(common, 'uncertain', config);
  return { ...validateConfig(studySchema, common, ''), plant_file: config };
}
