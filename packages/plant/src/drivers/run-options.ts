import type { DriverOptions } from '#core/drivers';
import type { Executor } from '#core/executors';
import type { SizingRunOptions } from '../study/sizing-run.js';

/** Given an `outputDir`, a driver also writes `cases.csv` there. */
export interface PlantRunOptions extends Pick<DriverOptions, 'recorders' | 'onProgress'>, SizingRunOptions {
  /** Where a sweep or the GA runs its cases. Default: this thread, or worker threads for long work. */
  readonly executor?: Executor;
  /** Complete the sweep that was interrupted in `outputDir`. Default: false. */
  readonly resume?: boolean;
  /** After an optimization, also find the best design at each of `resiliency.frontier_limits`. Default: false. */
  readonly frontier?: boolean;
  /** Whether to run the cases of the study's `uncertain`. Default: true. */
  readonly uncertainty?: boolean;
  /** Called after each evaluation of those further searches. */
  readonly onFrontierProgress?: DriverOptions['onProgress'];
}

/** @deprecated Use `PlantRunOptions`. Another subpath exports this name with another meaning. */
export type RunOptions = PlantRunOptions;
