import { EvaluationError } from '#core';
import type { BatchResult } from '#core/executors';
import type { LaneReply } from './lane.js';
import { unwrap } from './portable-error.js';

/**
 * Gets an outcome for every item, though some may kill or block what runs them. A lost batch is tried again
 * item by item, which finds the one to blame. That one fails when its attempts are used up, or at once if it
 * ran out of time. An error that a model throws is an answer, and so is never tried again.
 */
export async function withAttempts<Item, Result>(
  items: readonly Item[],
  attempts: number,
  tryOnce: (items: readonly Item[]) => Promise<LaneReply<Result>>,
): Promise<BatchResult<Result>> {
  for (let attempt = 1; ; attempt++) {
    const reply = await tryOnce(items);
    if (!('lost' in reply)) return unwrap(reply);
    if (items.length > 1 && !reply.starting) {
      const parts = await Promise.all(items.map((item) => withAttempts([item], attempts, tryOnce)));
      return {
        outcomes: parts.flatMap(({ outcomes }) => outcomes),
        milliseconds: parts.reduce((total, { milliseconds }) => total + milliseconds, 0),
      };
    }
    if (attempt < attempts && !reply.timedOut) continue;
    if (reply.starting) throw new EvaluationError(`A worker could not build the model: ${reply.lost}.`);
    const tries = attempt > 1 ? ` after ${attempt} attempts` : '';
    const error = `It was given up${tries}: ${reply.lost}.`;
    // The time is unknown. A long one keeps the next batches small.
    return { outcomes: [{ ok: false, error, lost: true }], milliseconds: 1000 };
  }
}
