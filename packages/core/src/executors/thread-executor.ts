import { InputError } from '../errors.js';
import { capability, host } from '../host/current-host.js';
import { BatchSession } from './batch-session.js';
import { checkedLimits } from './case-limits.js';
import type { CaseLimits, Executor, Session, Task } from '../host/executor.js';

export interface ThreadOptions extends CaseLimits {
  /** The number of threads. Default: one for each processor. */
  readonly workers?: number;
}

export function threadCount({ workers = host().threads?.available() ?? 1 }: ThreadOptions): number {
  if (Number.isInteger(workers) && workers >= 1) return workers;
  throw new InputError(`The number of workers must be a whole number from 1, not ${workers}.`);
}

/**
 * Runs items on worker threads.
 *
 * @example
 * ```ts
 * new DoeDriver({
 *   generator: fullFactorial(5),
 *   source: { module: new URL('model.js', import.meta.url).href, export: 'buildProblem' },
 *   executor: new ThreadExecutor({ workers: 4 }),
 * });
 * ```
 */
export class ThreadExecutor implements Executor {
  readonly #threads: number;
  readonly #limits: CaseLimits;

  constructor(options: ThreadOptions = {}) {
    this.#threads = threadCount(options);
    this.#limits = checkedLimits(options);
  }

  async open<Context, Item, Result>(task: Task<Context, Item, Result>): Promise<Session<Item, Result>> {
    const threads = capability('threads', 'Running on threads');
    return new BatchSession(await threads.start(task, this.#threads, this.#limits));
  }
}
