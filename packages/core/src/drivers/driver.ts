import type { Executor, ModuleExport } from '../host/executor.js';
import type { Design } from '../model/design.js';
import type { ListOptions } from '../problem/listing.js';
import type { Problem } from '../problem/problem.js';
import type { CaseColumn, CaseValue, Recorder } from '../recorders/recorder.js';

/** Runs a model many times. */
export interface Driver {
  /** Starts from the problem's present values, and leaves it at the case that the result describes. */
  run(problem: Problem, design: Design): Promise<DriverResult>;
}

export interface DriverProgress {
  readonly evaluations: number;
  readonly failures: number;
  /** For a sweep: how many cases it has. */
  readonly total: number | undefined;
  /** The best objective of a feasible case so far. */
  readonly objective: number | undefined;
}

export interface DriverResult extends DriverProgress {
  /** False if an optimizer reached its limit while it was still searching. */
  readonly converged: boolean;
  /** The best case's number, from 1. In a sweep with no objective it is the first feasible one. */
  readonly bestCase: number;
  /** Whether that case meets every constraint. */
  readonly feasible: boolean;
  /** The constraint that the case misses most, even if only by rounding. Absent if it misses none. */
  readonly violation?: { readonly name: string; readonly amount: number; readonly units: string | undefined };
  readonly columns: readonly CaseColumn[];
  /** That case's values by the names of the columns, in their units. */
  readonly values: Readonly<Record<string, CaseValue | undefined>>;
}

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

export interface ParallelOptions extends DriverOptions {
  /** A function that returns this same `Problem`, for workers to call. Without it, cases run in this thread. */
  readonly source?: ModuleExport;
  /** Default, given a `source`: `localExecutor()`. */
  readonly executor?: Executor;
}
