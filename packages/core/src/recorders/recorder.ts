/** A design variable's value. Only config values of a study can be other than numbers. */
export type CaseValue = number | string | boolean;

export interface CaseColumn {
  /** A variable's name, `name[2]` for an element of an array, or `mean(name)` for its mean. */
  readonly name: string;
  readonly units: string | undefined;
  readonly role: 'design' | 'objective' | 'constraint' | 'recorded';
}

/** One evaluation of the model. */
export interface Case {
  /** One for each column. A failed case has only its design variables. */
  readonly values: readonly (CaseValue | undefined)[];
  /** Whether it succeeded and met every constraint. */
  readonly feasible: boolean;
  readonly error?: string;
  /** In a study's sweep: the ids of the checks that it raised. */
  readonly checks?: readonly string[];
}

/** Takes a driver's cases as they finish, in their order. */
export interface Recorder {
  start(columns: readonly CaseColumn[]): void;
  /** For a sweep, in place of `start`: yields the cases that it already holds, and goes on after them. */
  resume?(columns: readonly CaseColumn[]): AsyncIterable<Case>;
  /**
   * Between a `resume` that was finished and the next: replaces cases, by their numbers from 1. With it, a resumed sweep tries failed cases again.
   * @internal
   */
  amend?(cases: ReadonlyMap<number, Case>): void | Promise<void>;
  record(entry: Case): void;
  /** Called at the end, also after an error. */
  finish?(): void;
}
