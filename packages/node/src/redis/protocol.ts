import type { BatchResult, Task } from '#core/executors';
import type { PortableError } from '../threads/portable-error.js';

export const QUEUE = 'plantwright';
/** A sorted set of `ID:THREADS`, scored by the second at which each worker last spoke. */
export const WORKERS_KEY = 'plantwright:workers';
export const HEARTBEAT_MILLISECONDS = 1000;
/** A run that is killed leaves its keys for this long. A live one keeps renewing them. */
export const KEPT_SECONDS = 60;

/** A hash of each of a run's files by its path, and last of all, its `Manifest`. */
export const runKey = (run: string): string => `plantwright:run:${run}`;
export const MANIFEST_FIELD = 'manifest';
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
}

export interface Reply<Result> {
  readonly batch: number;
  readonly result: BatchResult<Result> | PortableError;
}
