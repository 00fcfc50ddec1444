/** What a task keeps on one worker, such as a built problem or an LP. */
export interface TaskRunner<Item, Result> {
  /** The result must not depend on earlier items: which worker gets an item is a matter of chance. */
  run(item: Item): Result | Promise<Result>;
  dispose?(): void;
}

/** The machine that a task runs on. */
export interface TaskHost {
  /** Where a path of the sending machine is here. Of the files there, only the task's `files` exist. */
  localPath(path: string): string;
}

/**
 * Prepares a worker. It is called once on each. An error here ends the whole run.
 * @deprecated Internal. Use `Task['start']`.
 */
export type TaskStarter<Context, Item, Result> = (
  context: Context,
  host: TaskHost,
) => TaskRunner<Item, Result> | Promise<TaskRunner<Item, Result>>;

/** A function that a worker can find. */
export interface ModuleExport {
  /** The `file:` URL of a module. Plantwright's own tasks are named `plantwright:NAME`. */
  readonly module: string;
  /** The name under which it exports the function. */
  readonly export: string;
  /** The absolute paths of the files that it reads. They are sent to workers on other machines. */
  readonly files?: readonly string[];
}

/** A `TaskStarter` and its context. The context, items and results must survive `structuredClone`. */
export interface Task<Context, Item, Result> extends ModuleExport {
  /** Sent once to each worker. */
  readonly context: Context;
  /** Stands in for the module's export in this thread. */
  readonly start?: TaskStarter<Context, Item, Result>;
}

/** An item's result, or the message of the error that it threw. */
export type Outcome<Result> =
  | { readonly ok: true; readonly value: Result }
  | {
      readonly ok: false;
      readonly error: string;
      /** No other item could do better, as after a mistake in the model's code. So a driver stops. */
      readonly fatal?: boolean;
      /** @internal The model gave no answer: it ran out of time, or what ran it died. */
      readonly lost?: boolean;
    };

/** What ends an item that blocks or kills its worker. The item then fails, and the rest go on. */
export interface CaseLimits {
  /** The most seconds that one item may take. Default: no limit on threads, and an hour on Redis workers. */
  readonly caseTimeout?: number;
  /** How often an item is tried when its thread or process dies. Default: 3. */
  readonly attempts?: number;
}

export interface SessionRunOptions {
  /** How many items are to come, which helps to divide them. Default: the length of an array. */
  readonly count?: number;
  /** How many neighbouring items go to a worker at once. Default: about a tenth of a second's worth. */
  readonly batchSize?: number;
  /** Ends the run by throwing the signal's reason. */
  readonly signal?: AbortSignal;
}

/** @deprecated Use `SessionRunOptions`. Another subpath exports this name with another meaning. */
export type RunOptions = SessionRunOptions;

/** A task on its workers, which keep their state from one run to the next. */
export interface Session<Item, Result> {
  /** Streams one outcome for each item, in the items' order. It reads only a few batches ahead. */
  run(items: Iterable<Item>, options?: SessionRunOptions): AsyncIterable<Outcome<Result>>;
  /** Stops the workers. Call it in a `finally`. */
  close(): Promise<void>;
}

/** A place to run many independent items: this thread, worker threads, or other machines. */
export interface Executor {
  open<Context, Item, Result>(task: Task<Context, Item, Result>): Promise<Session<Item, Result>>;
}

export interface BatchResult<Result> {
  readonly outcomes: readonly Outcome<Result>[];
  /** The time that the items took, without the worker's start or the journey. */
  readonly milliseconds: number;
}

/** All that an executor has to provide. */
export interface Workers<Item, Result> {
  /** How many batches may be under way. */
  readonly capacity: number;
  /** @param millisecondsLeft An estimate of the work to come, this batch included, for one worker. */
  submit(items: readonly Item[], millisecondsLeft: number): Promise<BatchResult<Result>>;
  close(): Promise<void>;
}
