import { FileFinder } from '#converters';
import { dirname, host, InputError, isMap, join, resolve } from '#core';
import { SECTIONS } from './overrides.js';
import { readYaml } from './yaml.js';

const OUTAGE_KEYS = ['outage_spec', 'snapshot_dir', 'designed_system'];

/** What each kind of study is called, and the command that runs it. */
export const STUDY_KINDS = {
  plant: { name: 'a plant study', command: 'run' },
  outage: { name: 'an outage study', command: 'resiliency' },
  expansion: { name: 'a capacity expansion', command: 'expansion' },
} as const;

type StudyKind = keyof typeof STUDY_KINDS;

export function wrongCommand(file: string, kind: StudyKind): InputError {
  const { name, command } = STUDY_KINDS[kind];
  return new InputError(`${file} is ${name}. Run it with 'plantwright ${command}'.`);
}

/** Reads the top file of a study of any kind. */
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

/** What a top file's keys say it is. One with keys of several kinds is a plant study with a stray key. */
export function kindOf(study: unknown): StudyKind | undefined {
  if (!isMap(study)) return undefined;
  if (isPlantFile(study) || SECTIONS.some((key) => key in study)) return 'plant';
  if (OUTAGE_KEYS.some((key) => key in study)) return 'outage';
  return 'inputs_dir' in study ? 'expansion' : undefined;
}

export function studyKindOf(file: string, libraries: readonly string[] = []): StudyKind {
  return kindOf(readTopFile(file, new FileFinder(dirname(resolve(file)), libraries))) ?? 'plant';
}
