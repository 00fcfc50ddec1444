import type { CaseColumn, CaseValue } from '../recorders/recorder.js';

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
