import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { checkFormatVersion, InputError, isMap, VERSION, writeFileAtomically } from '#core';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { CASES, freePath } from './case-files.js';

const FORMAT_VERSION = 1;
const STATE = 'sweep.json';

/** A digest of each thing that the cases depend on, by what a message calls it. */
export type Fingerprint = Readonly<Record<string, string>>;

const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

export function fingerprintOf(
  { study, problem }: AssembledPlant,
  files: readonly string[],
  folder: string,
): Fingerprint {
  const parts: Record<string, string> = {
    "Plantwright's version": VERSION,
    'the config': digest(JSON.stringify(study.config)),
    'the inputs that were set': digest(JSON.stringify(problem.assignments)),
  };
  // Files go by name, so that a study can move. Downloads may arrive during the sweep.
  for (const file of files.filter((path) => !path.startsWith(resolve(folder, 'weather') + sep))) {
    const name = `the file ${basename(file)}`;
    parts[name] = digest((parts[name] ?? '') + digest(readFileSync(file)));
  }
  return parts;
}

function readState(folder: string): Record<string, unknown> | undefined {
  try {
    const state: unknown = JSON.parse(readFileSync(join(folder, STATE), 'utf8'));
    return isMap(state) ? state : undefined;
  } catch {
    return undefined;
  }
}

export function writeState(folder: string, fingerprint: Fingerprint, finished: boolean): void {
  const state = { format_version: FORMAT_VERSION, finished, fingerprint };
  writeFileAtomically(join(folder, STATE), `${JSON.stringify(state, null, 2)}\n`);
}

/** Throws unless the folder holds a sweep of this very study. */
export function checkResumable(folder: string, now: Fingerprint): void {
  const state = readState(folder);
  const start = `The sweep in ${folder} cannot be resumed`;
  if (state) checkFormatVersion(join(folder, STATE), state.format_version, FORMAT_VERSION);
  const then = state?.fingerprint;
  if (!isMap(then)) throw new InputError(`${start}: ${STATE} is missing or damaged. Run without --resume.`);
  const changed = Object.keys({ ...then, ...now }).filter((part) => then[part] !== now[part]);
  if (changed.length > 0)
    throw new InputError(
      `${start}: ${changed.slice(0, 5).join(', ')} changed. Undo that, or run without --resume.`,
    );
}

/** Makes way for a new run. The rows of an unfinished sweep may be hours of work, so they are kept. */
export function clearCases(folder: string, warn: (message: string) => void): void {
  const cases = join(folder, `${CASES}.csv`);
  if (readState(folder)?.finished === false && existsSync(cases)) {
    const kept = freePath(folder, `${CASES}-unfinished`);
    renameSync(cases, kept);
    warn(
      `The unfinished sweep in ${folder} was moved to ${basename(kept)}. --resume would have completed it.`,
    );
  }
  // A kill from here on must not leave a new state beside old rows.
  for (const path of [join(folder, STATE), cases]) rmSync(path, { force: true });
}
