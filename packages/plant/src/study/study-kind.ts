import { FileFinder } from '#converters';
import { dirname, host, InputError, isMap, join, resolve } from '#core';
import { SECTIONS } from './overrides.js';
import { readYaml } from './yaml.js';

const OUTAGE_KEYS = ['outage_spec', 'snapshot_dir', 'inputs_dir', 'designed_system'];

/** Reads the top file of a study of either kind. */
export function readTopFile(file: string, files: FileFinder): unknown {
  const path = resolve(file);
  if (host().files.info(path)?.kind === 'folder')
    throw new InputError(`${file} is a folder. Name the study's file, such as ${join(file, 'study.yaml')}.`);
  return readYaml(files.find(path), files);
}

/** A file with `assets` and no version is a plant file that lacks it. */
export function isPlantFile(study: Readonly<Record<string, unknown>>): boolean {
  return 'plantwright' in study || ('assets' in study && !SECTIONS.some((key) => key in study));
}

/** What a top file's keys say it is. One with keys of both kinds is a plant study with a stray key. */
export function kindOf(study: unknown): 'plant' | 'outage' | undefined {
  if (!isMap(study)) return undefined;
  if (isPlantFile(study) || SECTIONS.some((key) => key in study)) return 'plant';
  return OUTAGE_KEYS.some((key) => key in study) ? 'outage' : undefined;
}

export function isOutageStudy(file: string, libraries: readonly string[] = []): boolean {
  return kindOf(readTopFile(file, new FileFinder(dirname(resolve(file)), libraries))) === 'outage';
}
