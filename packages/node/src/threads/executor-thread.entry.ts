// What each lane runs, in a worker thread or in a process of its own.
import { parentPort, Worker } from 'node:worker_threads';
import { runBatch, startTask, taskHost, type Outcome, type TaskRunner } from '#core/executors';
import type { LaneReply, LaneRequest } from './lane.js';
import { toPortable } from './portable-error.js';

let runner: TaskRunner<unknown, unknown>;
let root: string | undefined;

/** An error names a file where the user has it, not where this worker keeps its copy. */
function withSendersPaths(outcome: Outcome<unknown>): Outcome<unknown> {
  return outcome.ok || !root ? outcome : { ...outcome, error: outcome.error.replaceAll(root, '') };
}

async function answer(request: LaneRequest): Promise<LaneReply> {
  if ('task' in request) {
    ({ root } = request);
    runner = await startTask(request.task, taskHost(root));
    return { outcomes: [], milliseconds: 0 };
  }
  const { outcomes, milliseconds } = await runBatch(runner, request.items);
  return { outcomes: outcomes.map(withSendersPaths), milliseconds };
}

function send(reply: LaneReply): void {
  // The wrapper tells our messages from any that a model sends.
  if (parentPort) parentPort.postMessage({ plantwright: reply });
  else process.send?.({ plantwright: reply });
}

/** A case that never ends blocks this thread, so another one watches for the death of the worker. */
function endWithParent(): void {
  const watch = `setInterval(() => {
    try {
      process.kill(${process.ppid}, 0);
      if (process.ppid === ${process.ppid}) return;
    } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 1000);`;
  new Worker(watch, { eval: true }).unref();
  // Ctrl-C reaches every process of the group. This one ignores it and lets the worker end it, so that no
  // case is counted as a crash.
  process.on('SIGINT', () => undefined);
}

if (!parentPort) endWithParent();
(parentPort ?? process).on('message', (request: LaneRequest) => {
  answer(request)
    .then(send)
    .catch((error: unknown) => send(toPortable(error)));
});
