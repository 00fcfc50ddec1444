import { InputError } from '../../errors.js';
import type { ModuleExport, Session, TaskHost, TaskRunner } from '../../host/executor.js';
import { InProcessExecutor } from '../../executors/in-process-executor.js';
import { localExecutor } from '../../executors/local-executor.js';
import { importFunction } from '../../executors/start-task.js';
import { pathOfUrl } from '../../host/paths.js';
import type { Design } from '../../model/design.js';
import type { Problem } from '../../problem/problem.js';
import type { Assignment } from '../../problem/variable-access.js';
import type { ParallelOptions } from '../driver.js';
import { CaseRunner, replay, type Readings } from './case-runner.js';
import type { Point } from './factors.js';
import { layOut, type CaseLayout } from './layout.js';

/** A model as the parallel drivers see it. */
export interface CaseModel {
  readonly layout: CaseLayout;
  open(): Promise<Session<Point, Readings>>;
  /** Leaves the caller's own copy at a point. */
  moveTo(point: Point): void | Promise<void>;
  warn(message: string): void;
}

interface ProblemContext {
  readonly source: ModuleExport;
  readonly layout: CaseLayout;
  readonly assignments: readonly Assignment[];
}

/** Builds a problem that was composed in code, on a worker. */
export async function startProblem(
  context: ProblemContext,
  host: TaskHost,
): Promise<TaskRunner<Point, Readings>> {
  const build = await importFunction<(host: TaskHost) => Problem | Promise<Problem>>(context.source, host);
  const problem = await build(host);
  await problem.setup();
  replay(problem, context.assignments);
  return new CaseRunner(problem, context.layout);
}

export function problemModel(problem: Problem, design: Design, options: ParallelOptions): CaseModel {
  const { source, executor = source ? localExecutor() : new InProcessExecutor() } = options;
  if (!source && !(executor instanceof InProcessExecutor)) {
    throw new InputError(
      "Workers build their own problem: give the driver a 'source' that names the function.",
    );
  }
  const layout = layOut(problem, design, options.record);
  const runner = new CaseRunner(problem, layout);
  return {
    layout,
    open: () =>
      executor.open({
        module: 'plantwright:problem-task',
        export: 'startProblem',
        context: { source, layout, assignments: problem.assignments },
        files: source && [pathOfUrl(source.module), ...(source.files ?? [])],
        start: () => runner,
      }),
    moveTo: (point) => void runner.run(point),
    warn: (message) => problem.warn(message),
  };
}
