import {
  checkFormatVersion,
  exists,
  hexOf,
  host,
  InputError,
  isMap,
  readUtf8,
  writeFileAtomically,
} from '#core';
import { digestStudy, isStudyDigest, judgeEarlierWork, type StudyDigest } from '#core/digest';
import { recordOf, type HourRecord } from '../results/records.js';
import type { OutageContext } from './outage-task.js';

const FORMAT_VERSION = 2;

/** Everything that the results depend on: what a worker gets, and the start hours. */
type OutageStudy = readonly [context: OutageContext, hours: readonly number[]];

export interface Resumption {
  /** Whether a sample of these records comes out the same when it is solved again. */
  sampleAgrees(records: readonly HourRecord[]): Promise<boolean>;
  warn(message: string): void;
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    // A kill can cut the last line short. Its hours are then solved again.
    return undefined;
  }
}

/** Version 1, of Plantwright 0.1.0, holds one hash: of the study's series, and then of the rest as JSON. */
function digestsOfVersion1(
  stored: unknown,
  study: OutageStudy,
  { build }: StudyDigest,
): [StudyDigest, StudyDigest] {
  const hash = host().sha256();
  const text = JSON.stringify(study, (_, value: unknown) =>
    value instanceof Float64Array
      ? void hash.update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
      : value,
  );
  return [
    { build: '0.1.0', values: { 'its settings or data': String(stored) }, files: {} },
    { build, values: { 'its settings or data': hexOf(hash.update(text).digest()) }, files: {} },
  ];
}

/** Moves a checkpoint to `NAME.earlier`, or if that is taken, to `NAME.earlier2` and so on. */
function setAside(path: string): string {
  let kept = `${path}.earlier`;
  for (let number = 2; exists(kept); number++) kept = `${path}.earlier${number}`;
  host().files.rename(path, kept);
  return kept;
}

/** The records of an earlier run that this one may use. */
async function readEarlier(
  path: string,
  study: OutageStudy,
  digest: StudyDigest,
  { sampleAgrees, warn }: Resumption,
): Promise<HourRecord[]> {
  const [header, ...lines] = readUtf8(path).split('\n').map(parseLine);
  const damaged = new InputError(`${path} is not a checkpoint. Run without resuming.`);
  if (!isMap(header)) throw damaged;
  checkFormatVersion(path, header.format_version, 1, FORMAT_VERSION);
  const [then, now] =
    Number(header.format_version) === 1
      ? digestsOfVersion1(header.study, study, digest)
      : [header.digest, digest];
  if (!isStudyDigest(then)) throw damaged;
  const stored = lines.filter(Array.isArray).flat().filter(isMap).map(recordOf);
  // An hour that was solved again has its latest record last.
  const records = [...new Map(stored.map((record) => [record.hour, record])).values()];
  const { action, reason } = await judgeEarlierWork(then, now, () => sampleAgrees(records));
  if (action === 'refuse')
    throw new InputError(
      `The study has changed since ${path} was written (${reason}). Undo that, or run without resuming.`,
    );
  if (action === 'redo') {
    warn(`Every start hour is solved again, and the checkpoint was moved to ${setAside(path)}: ${reason}.`);
    return [];
  }
  if (reason) warn(`The ${records.length} start hours in ${path} are kept: ${reason}.`);
  return records;
}

/** The finished hours of a run, on disk: a line of JSON that identifies the study, then lines of records. */
export class Checkpoint {
  /** @param records What an earlier run finished. */
  private constructor(
    private readonly path: string,
    readonly records: readonly HourRecord[],
  ) {}

  /** Starts the file: afresh, or given a `resumption`, with the hours that it holds. */
  static async open(path: string, study: OutageStudy, resumption?: Resumption): Promise<Checkpoint> {
    const [{ system, options, socTrajectory, compileOptions }, hours] = study;
    const digest = digestStudy({
      'the system or its data': system,
      'the outage': options,
      'the baseline': socTrajectory,
      "the solver's settings": compileOptions,
      'the list of start hours': hours,
    });
    const records = resumption && exists(path) ? await readEarlier(path, study, digest, resumption) : [];
    const lines = [{ format_version: FORMAT_VERSION, digest }, ...(records.length > 0 ? [records] : [])];
    writeFileAtomically(path, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
    return new Checkpoint(path, records);
  }

  add(block: readonly HourRecord[]): void {
    host().files.append(this.path, `${JSON.stringify(block)}\n`);
  }
}
