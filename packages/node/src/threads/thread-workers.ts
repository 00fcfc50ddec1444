import type { BatchResult, Task, Workers } from '#core/executors';
import { builtEntry } from '../built-entry.js';
import { unwrap } from './portable-error.js';

/** Outcomes come back in order, so the others need work in hand while one batch is slow. */
export const BATCHES_PER_WORKER = 4;

/** @param root Where the files of a task from another machine were put. */
export async function threadWorkers<Context, Item, Result>(
  task: Task<Context, Item, Result>,
  threads: number,
  root?: string,
): Promise<Workers<Item, Result>> {
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: builtEntry('executor-thread', 'Running on threads').href,
    minThreads: threads,
    maxThreads: threads,
    workerData: { task: { ...task, start: undefined }, root },
    recordTiming: false,
    // A thread that blocks while it waits would hold back its console output.
    atomics: 'disabled',
  });
  // A thread that dies also fails its batch, which reports it.
  pool.on('error', () => undefined);
  return {
    capacity: threads * BATCHES_PER_WORKER,
    submit: async (items) => unwrap<BatchResult<Result>>(await pool.run(items)),
    close: () => pool.destroy(),
  };
}
