import { loadSolver, type CompileOptions } from '#control/modelling';
import { host, messageOf } from '#core';
import type { TaskRunner } from '#core/executors';
import { outageRules, type OutageOptions } from '../outage/outage-rules.js';
import { OutageSolver, type OutageOutcome } from '../outage/outage-solver.js';
import { outageWindow, type OutageWindow } from '../outage/outage-window.js';
import { recordOf, type HourRecord } from '../results/records.js';
import { Profiler, type StageTime } from '../support/profiler.js';
import { DesignedSystem } from '../system/designed-system.js';
import type { ById, DesignedSystemInput } from '../system/system-input.js';

/** Everything that a worker needs, as plain data. */
export interface OutageContext {
  readonly system: DesignedSystemInput;
  readonly options: OutageOptions;
  readonly socTrajectory: ById<Float64Array>;
  readonly compileOptions: CompileOptions;
}

export interface BlockResult {
  readonly records: readonly HourRecord[];
  readonly worker: string;
  readonly stages: readonly StageTime[];
}

/** The record of an outage that was solved. */
export function recordOfOutcome(
  { startHour, truncated }: OutageWindow,
  { unserved, cost }: OutageOutcome,
  stepHours: number,
  seconds = 0,
): HourRecord {
  let energy = 0;
  let hours = 0;
  let worst = 0;
  for (let i = 0; i < unserved.length; i++) {
    energy += unserved[i];
    if (unserved[i] > 0) hours++;
    worst = Math.max(worst, unserved[i]);
  }
  return {
    hour: startHour,
    EUE: energy * stepHours,
    USE_hours: hours * stepHours,
    max_unserved_MW: worst,
    objective_value: cost,
    solver_status: 'optimal',
    solve_time_s: seconds,
    truncated,
    error_message: '',
  };
}

/** Prepares a worker. It keeps one LP, and each item is a block of start hours in ascending order. */
export async function startOutages(
  context: OutageContext,
): Promise<TaskRunner<readonly number[], BlockResult>> {
  const system = new DesignedSystem(context.system);
  const rules = outageRules(system, context.options);
  const highs = await loadSolver();
  let profiler = new Profiler();
  const solver = profiler.measure(
    'build and compile',
    () => new OutageSolver(highs, system, rules, context.compileOptions),
  );

  const evaluate = (hour: number): HourRecord => {
    const start = performance.now();
    const seconds = (): number => Math.round(1e3 * (performance.now() - start)) / 1e6;
    const window = outageWindow(system, rules, context.socTrajectory, hour);
    try {
      return recordOfOutcome(window, solver.solve(window), system.stepHours, seconds());
    } catch (error) {
      const { truncated } = window;
      return recordOf({
        hour,
        truncated,
        solver_status: 'error',
        solve_time_s: seconds(),
        error_message: messageOf(error),
      });
    }
  };
  return {
    run(hours) {
      solver.forget();
      const records = hours.map((hour) => profiler.measure('solve', () => evaluate(hour)));
      const { stages } = profiler;
      profiler = new Profiler();
      return { records, stages, worker: host().threads?.name() ?? 'main' };
    },
    dispose: () => solver.dispose(),
  };
}
