import { checkedLimits, type CaseLimits, type Task, type Workers } from '#core/executors';
import { withAttempts } from './attempts.js';
import { LanePool } from './lane-pool.js';
import type { LaneReply } from './lane.js';

/** Outcomes come back in order, so the others need work in hand while one batch is slow. */
export const BATCHES_PER_WORKER = 4;

export function threadWorkers<Context, Item, Result>(
  task: Task<Context, Item, Result>,
  threads: number,
  limits: CaseLimits = {},
): Workers<Item, Result> {
  const { caseTimeout, attempts } = checkedLimits(limits);
  const pool = new LanePool('thread', { task }, threads, caseTimeout);
  return {
    capacity: threads * BATCHES_PER_WORKER,
    submit: (items) => withAttempts(items, attempts, (some) => pool.run(some) as Promise<LaneReply<Result>>),
    close: () => pool.close(),
  };
}
