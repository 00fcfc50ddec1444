import type { FileFinder } from '#converters';
import { cloneConfig, InputError, originOf, validateConfig } from '#core';
import { respell } from '../../registry/respell.js';
import { applyOverride, SECTIONS } from '../../study/overrides.js';
import { studySchema, type Study } from '../../study/study.js';
import { readYaml } from '../../study/yaml.js';

/** Completes an H2Integrate study's top file in place with its three configs and the overrides, and checks it. */
export function readH2IntegrateConfig(
  study: Record<string, unknown>,
  files: FileFinder,
  overrides: Readonly<Record<string, unknown>> = {},
): Study['config'] {
  const readSections = (): void => {
    for (const section of SECTIONS) {
      const name = study[section];
      if (typeof name !== 'string') continue;
      const path = files.find(name, { origin: originOf(study, section) });
      study[section] = readYaml(path, files);
      if (study[section] === null) throw new InputError(`${path} is empty, but must hold the ${section}.`);
    }
  };
  readSections();
  for (const [path, value] of Object.entries(overrides)) {
    applyOverride(study, path, cloneConfig(value), [...SECTIONS, 'uncertain']);
    readSections();
  }
  respell(study, studySchema);
  return validateConfig(studySchema, study, '');
}
