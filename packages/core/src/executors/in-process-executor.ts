import { BatchSession } from './batch-session.js';
import { runBatch } from './batch.js';
import type { Executor, Session, Task, TaskRunner, Workers } from '../host/executor.js';
import { startTask, taskHost } from './start-task.js';

/** A page has no `setImmediate`, and delays a chain of timers by 4 ms each. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    // oxlint-disable-next-line no-restricted-globals -- It is used only where it exists.
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(null);
  });
}

export function inProcessWorkers<Context, Item, Result>(
  task: Task<Context, Item, Result>,
): Workers<Item, Result> {
  let runner: TaskRunner<Item, Result> | undefined;
  return {
    capacity: 1,
    async submit(items) {
      runner ??= await startTask(task, taskHost());
      // Lets timers and signals through.
      await nextTurn();
      return runBatch(runner, items);
    },
    async close() {
      runner?.dispose?.();
      runner = undefined;
    },
  };
}

/**
 * Runs items one after another in this thread.
 *
 * @example
 * ```ts
 * // A debugger can step into cases that run in this thread.
 * new DoeDriver({ generator: fullFactorial(5), executor: new InProcessExecutor() });
 * ```
 */
export class InProcessExecutor implements Executor {
  async open<Context, Item, Result>(task: Task<Context, Item, Result>): Promise<Session<Item, Result>> {
    return new BatchSession(inProcessWorkers(task));
  }
}
