import { InputError } from '../errors.js';
import { suggest } from '../support/suggest.js';
import type { Case, CaseColumn, CaseValue, Recorder } from './recorder.js';

/**
 * Keeps the cases of the latest run in memory.
 *
 * @example
 * ```ts
 * // A thicker cable costs more, and loses less.
 * const cable = new FunctionComponent({
 *   inputs: { area: { value: 50 } },
 *   outputs: { cost: {} },
 *   compute: ({ area }) => ({ cost: 2 * area + 20_000 / area }),
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cable', cable, { promotes: ['*'] });
 * problem.model.addDesignVar('area', { lower: 50, upper: 250 });
 * problem.model.addObjective('cost');
 * const recorder = new MemoryRecorder();
 * problem.driver = new DoeDriver({ generator: fullFactorial(5), recorders: [recorder] });
 * await problem.setup();
 * await problem.runDriver();
 * console.log(recorder.column('cost')[0]); // 500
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
