import { InputError } from '../errors.js';
import { host, utf8Bytes, type OpenFile } from '../host/index.js';
import { caseHeader, caseRow } from './case-rows.js';
import type { Case, CaseColumn, Recorder } from './recorder.js';

/**
 * Writes each case to a CSV file as it finishes. A further run with the same columns adds its rows.
 *
 * @example
 * ```ts
 * new DoeDriver({ generator: fullFactorial(5), recorders: [new CsvRecorder('out/cases.csv')] });
 * ```
 */
export class CsvRecorder implements Recorder {
  #file: OpenFile | undefined;
  /** The length that this recorder has given the file. A pipe or a terminal has none. */
  #bytes: number | undefined;
  #header: string | undefined;
  #width = 0;
  #rows = 0;
  #withChecks: boolean;

  /** @param options `checks` adds a column with the ids of each case's checks. Default: false. */
  constructor(
    readonly path: string,
    options: { readonly checks?: boolean } = {},
  ) {
    this.#withChecks = options.checks ?? false;
  }

  start(columns: readonly CaseColumn[]): void {
    const header = caseHeader(columns, this.#withChecks);
    const isNew = header !== this.#header;
    this.#file = host().files.open(this.path, isNew ? 'replace' : 'extend');
    if (isNew) {
      this.#file.append(header);
      this.#rows = 0;
    }
    const info = host().files.info(this.path);
    this.#bytes = info?.kind === 'file' ? info.bytes : undefined;
    this.#header = header;
    this.#width = columns.length;
  }

  async *resume(columns: readonly CaseColumn[]): AsyncGenerator<Case> {
    const { readCases } = await import('./read-cases.js');
    const { rows, bytes, withChecks } = yield* readCases(this.path, columns);
    this.#rows = rows;
    // A table goes on with the columns that it has.
    if (rows > 0) this.#withChecks = withChecks;
    this.#header = rows > 0 ? caseHeader(columns, this.#withChecks) : undefined;
    this.start(columns);
    if (rows > 0) this.#bytes = bytes;
  }

  /** @internal */
  async amend(cases: ReadonlyMap<number, Case>): Promise<void> {
    const { completeLines } = await import('./read-cases.js');
    host().files.write(this.path, this.#amended(completeLines(this.path), cases));
  }

  *#amended(lines: Iterable<string>, cases: ReadonlyMap<number, Case>): Generator<string> {
    let number = 0;
    for (const line of lines) {
      const entry = cases.get(number);
      yield entry ? caseRow(number, entry, this.#width, this.#withChecks) : line;
      number++;
    }
  }

  record(entry: Case): void {
    const row = caseRow(++this.#rows, entry, this.#width, this.#withChecks);
    if (this.#bytes !== undefined) {
      // Two runs that wrote to one table would repeat or lose cases without a word.
      if (host().files.info(this.path)?.bytes !== this.#bytes)
        throw new InputError(
          `${this.path} was changed by another program, so this run stops at case ${this.#rows}. Give each run its own folder.`,
        );
      this.#bytes += utf8Bytes(row).length;
    }
    if (this.#file) this.#file.append(row);
    else host().files.append(this.path, row);
  }

  finish(): void {
    this.#file?.close();
    this.#file = this.#bytes = undefined;
  }
}
