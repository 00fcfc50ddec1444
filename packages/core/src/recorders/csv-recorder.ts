import { appendFileSync, closeSync, fstatSync, mkdirSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../errors.js';
import { caseHeader, caseRow } from './case-rows.js';
import type { Case, CaseColumn, Recorder } from './recorder.js';

/** Writes each case to a CSV file as it finishes. A further run with the same columns adds its rows. */
export class CsvRecorder implements Recorder {
  #file: number | undefined;
  /** The length that this recorder has given the file. A pipe or a terminal has none. */
  #bytes: number | undefined;
  #header: string | undefined;
  #width = 0;
  #rows = 0;

  constructor(readonly path: string) {}

  start(columns: readonly CaseColumn[]): void {
    const header = caseHeader(columns);
    const isNew = header !== this.#header;
    mkdirSync(dirname(this.path), { recursive: true });
    this.#file = openSync(this.path, isNew ? 'w' : 'a');
    if (isNew) {
      appendFileSync(this.#file, header);
      this.#rows = 0;
    }
    const stats = fstatSync(this.#file);
    this.#bytes = stats.isFile() ? stats.size : undefined;
    this.#header = header;
    this.#width = columns.length;
  }

  async *resume(columns: readonly CaseColumn[]): AsyncGenerator<Case> {
    const { readCases } = await import('./read-cases.js');
    const { rows, bytes } = yield* readCases(this.path, columns);
    this.#rows = rows;
    this.#header = rows > 0 ? caseHeader(columns) : undefined;
    this.start(columns);
    if (rows > 0) this.#bytes = bytes;
  }

  record(entry: Case): void {
    const row = caseRow(++this.#rows, entry, this.#width);
    if (this.#bytes !== undefined) {
      // Two runs that wrote to one table would repeat or lose cases without a word.
      if (statSync(this.path, { throwIfNoEntry: false })?.size !== this.#bytes)
        throw new InputError(
          `${this.path} was changed by another program, so this run stops at case ${this.#rows}. Give each run its own folder.`,
        );
      this.#bytes += Buffer.byteLength(row);
    }
    appendFileSync(this.#file ?? this.path, row);
  }

  finish(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = this.#bytes = undefined;
  }
}
