import { VERSION } from '#core';
import { formatNumber } from '../text/format.js';
import type { Block, Section } from './document.js';

const MOST_UNFOLDED = 12;

export interface InputFile {
  /** Its path from the study's folder. */
  readonly name: string;
  /** Absent if the file could not be read. */
  readonly content?: { readonly bytes: number; readonly sha256: string };
}

/** What a report says of a run beyond its results. The caller knows it, so a report reads no file or clock. */
export interface RunRecord {
  readonly time: Date;
  /** Such as `Node 22.11.0 (linux, x64)`. */
  readonly platform: string;
  readonly files: readonly InputFile[];
}

function fileRow({ name, content }: InputFile): string[] {
  return content
    ? [name, formatNumber(content.bytes), content.sha256]
    : [name, '', 'could not be read when the run ended'];
}

/** What it takes to repeat a run: the versions, the files, and further blocks. */
export function recordSection({ time, platform, files }: RunRecord, blocks: readonly Block[]): Section {
  const when = time.toISOString().slice(0, 16).replace('T', ' at ');
  const table = [['Input file', 'Bytes', 'SHA-256'], ...files.map(fileRow)];
  return {
    title: 'Record',
    intro: `Run on ${when} UTC by Plantwright ${VERSION}, on ${platform}.`,
    blocks: [
      files.length > MOST_UNFOLDED
        ? { table, title: `${files.length} input files`, folded: 'on screen' }
        : { table },
      ...blocks,
    ],
  };
}
