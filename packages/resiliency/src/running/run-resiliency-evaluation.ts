import { EvaluationError, hourRanges } from '#core';
import { localExecutor, type Executor } from '#core/executors';
import type { BaselineState } from '../baseline/baseline-state.js';
import { warnOfIdleSettings } from '../outage/idle-settings.js';
import { OUTAGE_KEYS, type OutageOptions } from '../outage/outage-rules.js';
import { outageSetup } from '../outage/outage-setup.js';
import { failed, recordOf } from '../results/records.js';
import { ResiliencyResults } from '../results/resiliency-results.js';
import { checkKeys, checkNumber } from '../support/checks.js';
import { Profiler } from '../support/profiler.js';
import { compileOptionsOf, type SolverChoice } from '../support/solver-choice.js';
import { warnerOf, type WarningOptions } from '../support/warn.js';
import type { DesignedSystem } from '../system/designed-system.js';
import { Checkpoint, type Resumption } from './checkpoint.js';
import { startOutages, type OutageContext } from './outage-task.js';
import { recheckHours } from './recheck-hours.js';
import { runMetadata } from './run-metadata.js';
import { startHours, weeklyBlocks } from './start-hours.js';

export interface EvaluationOptions extends OutageOptions, SolverChoice, WarningOptions {
  /** The start hours, counted from 1. Default: every hour. */
  readonly hours?: Iterable<number>;
  /** 1 means this thread. Default: this thread for short work, and a thread for each processor for long work. */
  readonly nWorkers?: number;
  /** Where to run, in place of `nWorkers`. */
  readonly executor?: Executor;
  /** Print how long building and solving take, over all workers. Default: false. */
  readonly profileOutages?: boolean;
  /** Called as start hours finish. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Ends the run by throwing the signal's reason. */
  readonly signal?: AbortSignal;
  /** A file to keep finished hours in as the run goes. Default: none. */
  readonly checkpoint?: string;
  /** Skip the hours that the checkpoint holds, but for those that failed. Default: false. */
  readonly resume?: boolean;
}

export const EVALUATION_KEYS = [
  ...OUTAGE_KEYS,
  ...['solver', 'solverOptions', 'hours', 'nWorkers', 'executor', 'profileOutages'],
  ...['onWarning', 'onProgress', 'signal', 'checkpoint', 'resume'],
];

function executorOf({ executor, nWorkers }: EvaluationOptions, blocks: number): Executor {
  if (nWorkers === undefined) return executor ?? localExecutor();
  checkNumber('nWorkers', nWorkers, { minimum: 1, whole: true });
  return executor ?? localExecutor({ workers: Math.max(1, Math.min(nWorkers, blocks)) });
}

/** Evaluates an outage at each start hour. An hour that fails is recorded as `error`, and the rest go on. */
export async function runResiliencyEvaluation(
  baseline: BaselineState,
  options: EvaluationOptions & { readonly designedSystem?: DesignedSystem },
): Promise<ResiliencyResults> {
  checkKeys('runResiliencyEvaluation', options, [...EVALUATION_KEYS, 'designedSystem']);
  const warn = warnerOf(options);
  const setup = outageSetup(baseline, options);
  const { system, rules, charges: socTrajectory } = setup;
  warnOfIdleSettings(setup, warn);
  const hours = startHours(options.hours, rules.nHours);
  const context: OutageContext = {
    system,
    options: rules,
    socTrajectory,
    compileOptions: compileOptionsOf(options),
  };
  const resumption: Resumption = { sampleAgrees: (earlier) => recheckHours(context, earlier), warn };
  const checkpoint = options.checkpoint
    ? await Checkpoint.open(options.checkpoint, [context, hours], options.resume ? resumption : undefined)
    : undefined;
  const records = new Map(
    checkpoint?.records.filter((record) => !failed(record)).map((record) => [record.hour, record]),
  );
  const blocks = weeklyBlocks(hours.filter((hour) => !records.has(hour)));
  const [workers, profiler] = [new Set<string>(), new Profiler()];
  const task = { module: 'plantwright:outage-task', export: 'startOutages', context, start: startOutages };
  const session = await executorOf(options, blocks.length).open(task);
  try {
    options.onProgress?.(records.size, hours.length);
    let finished = 0;
    for await (const outcome of session.run(blocks, { signal: options.signal })) {
      const block = blocks[finished++];
      if (!outcome.ok && outcome.lost) {
        for (const hour of block)
          records.set(hour, recordOf({ hour, solver_status: 'error', error_message: outcome.error }));
        continue;
      }
      if (!outcome.ok) throw new EvaluationError(`A worker failed: ${outcome.error}`);
      checkpoint?.add(outcome.value.records);
      for (const record of outcome.value.records) records.set(record.hour, record);
      for (const stage of outcome.value.stages) profiler.add(stage);
      workers.add(outcome.value.worker);
      options.onProgress?.(records.size, hours.length);
    }
  } finally {
    await session.close();
  }
  if (options.profileOutages) profiler.print('The outages');
  const results = new ResiliencyResults(
    [...records.values()],
    runMetadata(baseline, rules, Math.max(1, workers.size), system.stepHours),
  );
  const errors = results.perHour.filter(failed);
  if (errors.length > 0) {
    const which = hourRanges(errors.map(({ hour }) => hour));
    warn(`The metrics leave out outages that failed, at ${which}. ${errors[0].error_message}`);
  }
  return results;
}
