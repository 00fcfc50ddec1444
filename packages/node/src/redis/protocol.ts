import type { Task } from '#core/executors';
import type { LaneReply } from '../threads/lane.js';

export const QUEUE = 'plantwright';
/** A sorted set of `ID:THREADS`, scored by the second at which each worker last spoke. */
export const WORKERS_KEY = 'plantwright:workers';
export const HEARTBEAT_MILLISECONDS = 1000;
/** A worker, a run or a Redis that has been silent for this long counts as gone. */
export const SILENT_SECONDS = 5;
/** A run that is killed leaves its keys for this long. A live one keeps renewing them. */
export const KEPT_SECONDS = 60;

/** A hash of each of a run's files by its path, and last of all, its `Manifest`. */
export const runKey = (run: string): string => `plantwright:run:${run}`;
export const MANIFEST_FIELD = 'manifest';
/** Exists while the run keeps renewing it. */
export const aliveKey = (run: string): string => `plantwright:alive:${run}`;
/**
 * A hash from each batch to the worker that took it. If that worker dies, the next one reports the batch as
 * lost and does not run it again.
 */
export const claimsKey = (run: string): string => `plantwright:claims:${run}`;
/** A list of `Reply`. */
export const repliesKey = (run: string): string => `plantwright:replies:${run}`;

export interface Manifest {
  /** The sender's release and build of Plantwright. It is the version of this format too. */
  readonly version: string;
  readonly task: Task<unknown, unknown, unknown>;
  readonly files: readonly string[];
}

export interface BatchJob {
  readonly run: string;
  readonly batch: number;
  /** V8's serialization in base 64. JSON would lose infinities and typed arrays. */
  readonly items: string;
  /** In seconds. JSON has no infinity, so no limit is left out. */
  readonly caseTimeout?: number;
}

export interface Reply<Result> {
  readonly batch: number;
  readonly result: LaneReply<Result>;
}
