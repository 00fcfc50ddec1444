// What each worker thread runs.
import { Piscina } from 'piscina';
import {
  runBatch,
  startTask,
  taskHost,
  type BatchResult,
  type Outcome,
  type TaskRunner,
} from '#core/executors';
import { toPortable, type PortableError } from './portable-error.js';

let runner: TaskRunner<unknown, unknown> | undefined;

/** An error names a file where the user has it, not where this worker keeps its copy. */
function withSendersPaths(outcome: Outcome<unknown>): Outcome<unknown> {
  const root: string | undefined = Piscina.workerData.root;
  return outcome.ok || !root ? outcome : { ...outcome, error: outcome.error.replaceAll(root, '') };
}

export default async function run(items: readonly unknown[]): Promise<BatchResult<unknown> | PortableError> {
  try {
    runner ??= await startTask(Piscina.workerData.task, taskHost(Piscina.workerData.root));
  } catch (error) {
    return toPortable(error);
  }
  const { outcomes, milliseconds } = await runBatch(runner, items);
  return { outcomes: outcomes.map(withSendersPaths), milliseconds };
}
