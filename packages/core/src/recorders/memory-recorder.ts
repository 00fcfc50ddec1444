import { InputError } from '../errors.js';
import { suggest } from '../support/suggest.js';
import type { Case, CaseColumn, CaseValue, Recorder } from './recorder.js';

/**
 * Keeps the cases of the latest run in memory.
 *
 * @example
 * ```ts
 * declare const problem: Problem;
 * const recorder = new MemoryRecorder();
 * problem.driver = new CobylaDriver({ recorders: [recorder] });
 * await problem.runDriver();
 * console.log(recorder.column('finance.LCOE'));
 * ```
 */
export class MemoryRecorder implements Recorder {
  columns: readonly CaseColumn[] = [];
  cases: Case[] = [];

  start(columns: readonly CaseColumn[]): void {
    this.columns = columns;
    this.cases = [];
  }

  record(entry: Case): void {
    this.cases.push(entry);
  }

  /** A column's value in each case. */
  column(name: string): (CaseValue | undefined)[] {
    const names = this.columns.map((column) => column.name);
    const place = names.indexOf(name);
    if (place < 0) throw new InputError(`'${name}' was not recorded. ${suggest(name, names)}`);
    return this.cases.map(({ values }) => values[place]);
  }
}
