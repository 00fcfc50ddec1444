import type { Executor, ModuleExport } from '../host/executor.js';
import type { ListOptions } from '../problem/listing.js';
import type { DriverProgress } from '../problem/driver-result.js';
import type { Recorder } from '../recorders/recorder.js';

export type { DriverProgress, DriverResult } from '../problem/driver-result.js';
export type { Driver } from '../problem/problem.js';

export interface DriverOptions {
  /** Default: none. */
  readonly recorders?: readonly Recorder[];
  /** Globs for further outputs to record. An array is recorded as its mean. Default: none. */
  readonly record?: ListOptions & { readonly inputs?: boolean; readonly outputs?: boolean };
  /**
   * The largest scaled violation of a constraint that may be accepted when no case meets them all.
   * It never loosens a bound. Default: 2e-4 of the constraint's size.
   */
  readonly catol?: number;
  /** End at the nearest case when none meets the constraints, in place of an error. Default: false. */
  readonly acceptNearest?: boolean;
  /** Called after each evaluation. */
  readonly onProgress?: (progress: DriverProgress) => void;
  /** Ends the run by throwing the signal's reason. */
  readonly signal?: AbortSignal;
}

/** @deprecated Internal. Use `DoeOptions` or `GeneticOptions`. */
export interface ParallelOptions extends DriverOptions {
  /** A function that returns this same `Problem`, for workers to call. Without it, cases run in this thread. */
  readonly source?: ModuleExport;
  /** Default, given a `source`: `localExecutor()`. */
  readonly executor?: Executor;
}
