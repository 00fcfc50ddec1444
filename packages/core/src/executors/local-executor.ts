import { capability } from '../host/current-host.js';
import { BatchSession } from './batch-session.js';
import { checkedLimits } from './case-limits.js';
import type { Executor, Task, Workers } from '../host/executor.js';
import { InProcessExecutor, inProcessWorkers } from './in-process-executor.js';
import { threadCount, ThreadExecutor, type ThreadOptions } from './thread-executor.js';

/** Each thread loads the code, builds its model and warms up again. Shorter work does not repay that. */
const LONG_MILLISECONDS = 3000;
/** The pace before this is mostly warming up. */
const TRIAL_MILLISECONDS = 400;

/** Starts in this thread, and moves to threads once the work proves long. */
function escalatingWorkers<Context, Item, Result>(
  task: Task<Context, Item, Result>,
  threads: number,
): Workers<Item, Result> {
  const here = inProcessWorkers(task);
  let current = here;
  let spent = 0;
  return {
    get capacity() {
      return current.capacity;
    },
    async submit(items, millisecondsLeft) {
      if (current === here && spent > TRIAL_MILLISECONDS && spent + millisecondsLeft > LONG_MILLISECONDS) {
        await here.close();
        current = await capability('threads', 'Running on threads').start(task, threads);
      }
      const result = await current.submit(items, millisecondsLeft);
      spent += result.milliseconds;
      return result;
    },
    close: () => current.close(),
  };
}

/**
 * An executor on this machine. One worker means this thread, and more mean worker threads.
 * Without a number, short work stays in this thread and long work gets a thread for each processor.
 * A limit on cases needs worker threads, even one, since this thread cannot stop itself.
 */
export function localExecutor(options: ThreadOptions = {}): Executor {
  const threads = threadCount(options);
  if (checkedLimits(options).caseTimeout < Infinity || options.attempts !== undefined)
    return new ThreadExecutor(options);
  if (threads === 1) return new InProcessExecutor();
  if (options.workers !== undefined) return new ThreadExecutor(options);
  return { open: async (task) => new BatchSession(escalatingWorkers(task, threads)) };
}
