import {
  basename,
  checkFormatVersion,
  dirname,
  exists,
  host,
  InputError,
  isMap,
  join,
  resolve,
  sha256,
  writeFileAtomically,
} from '#core';
import { digestStudy, isStudyDigest, judgeEarlierWork, type StudyDigest } from '#core/digest';
import { readText } from '#data';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { CASES, freePath } from './case-files.js';

const FORMAT_VERSION = 2;
const STATE = 'sweep.json';

function readState(folder: string): Record<string, unknown> | undefined {
  try {
    const state: unknown = JSON.parse(readText(join(folder, STATE)));
    return isMap(state) ? state : undefined;
  } catch {
    return undefined;
  }
}

/** Version 1 lists the release, the values and the files together. Its values are hashes of JSON. */
function digestOfVersion1(
  stored: unknown,
  values: Readonly<Record<string, unknown>>,
  now: StudyDigest,
): StudyDigest | undefined {
  if (!isMap(stored)) return undefined;
  const files = Object.entries(stored).filter(([part]) => part.startsWith('the file '));
  const sameOrNot = (name: string): string =>
    stored[name] === sha256(JSON.stringify(values[name])) ? now.values[name] : 'other';
  return {
    build: String(stored["Plantwright's version"]),
    values: Object.fromEntries(Object.keys(values).map((name) => [name, sameOrNot(name)])),
    files: Object.fromEntries(
      files.map(([part, digest]) => [part.slice('the file '.length), String(digest)]),
    ),
  };
}

/** Moves `cases.csv` to a free name, which it returns. */
function setCasesAside(folder: string): string {
  const kept = freePath(folder, `${CASES}-unfinished`);
  host().files.rename(join(folder, `${CASES}.csv`), kept);
  return basename(kept);
}

/** `sweep.json`: which study the rows of `cases.csv` belong to, and whether they are all there. */
export class SweepState {
  readonly #values: Readonly<Record<string, unknown>>;
  readonly #digest: StudyDigest;
  readonly #warn: (message: string) => void;

  /** @param files Every file that the cases read. */
  constructor(
    private readonly folder: string,
    { study, problem }: AssembledPlant,
    files: readonly string[],
  ) {
    // Downloads may arrive during the sweep.
    const given = files.filter((path) => dirname(path) !== resolve(folder, 'weather'));
    this.#values = { 'the config': study.config, 'the inputs that were set': problem.assignments };
    this.#digest = digestStudy(this.#values, given);
    this.#warn = (message) => problem.warn(message);
  }

  write(finished: boolean): void {
    const state = { format_version: FORMAT_VERSION, finished, digest: this.#digest };
    writeFileAtomically(join(this.folder, STATE), `${JSON.stringify(state, null, 2)}\n`);
  }

  /**
   * Leaves in `cases.csv` only rows that this run may build on. It throws if they are another study's.
   * @param sampleAgrees Computes some rows again. It is called only if another build wrote them.
   */
  async resume(sampleAgrees: () => Promise<boolean | undefined>): Promise<void> {
    const { folder } = this;
    const start = `The sweep in ${folder} cannot be resumed`;
    const state = readState(folder);
    if (state) checkFormatVersion(join(folder, STATE), state.format_version, 1, FORMAT_VERSION);
    const then =
      Number(state?.format_version) === 1
        ? digestOfVersion1(state?.fingerprint, this.#values, this.#digest)
        : state?.digest;
    if (!isStudyDigest(then))
      throw new InputError(`${start}: ${STATE} is missing or damaged. Run without --resume.`);
    const { action, reason } = await judgeEarlierWork(then, this.#digest, sampleAgrees);
    if (action === 'refuse')
      throw new InputError(`${start}: ${reason} changed. Undo that, or run without --resume.`);
    if (!reason || !exists(join(folder, `${CASES}.csv`))) return;
    this.#warn(
      action === 'keep'
        ? `The finished cases of the sweep in ${folder} are kept: ${reason}.`
        : `The sweep in ${folder} starts again, and its rows were moved to ${setCasesAside(folder)}: ${reason}.`,
    );
  }
}

/** The rows of an unfinished sweep may be hours of work, so they are moved out of a new run's way. */
export function keepUnfinishedCases(folder: string, warn: (message: string) => void): void {
  if (readState(folder)?.finished === false && exists(join(folder, `${CASES}.csv`)))
    warn(
      `The unfinished sweep in ${folder} was moved to ${setCasesAside(folder)}. --resume would have completed it.`,
    );
}

/** Makes way for a new run. */
export function clearCases(folder: string, warn: (message: string) => void): void {
  keepUnfinishedCases(folder, warn);
  // A kill from here on must not leave a new state beside old rows.
  for (const name of [STATE, `${CASES}.csv`]) host().files.remove(join(folder, name));
}
