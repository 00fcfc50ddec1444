import { redisAddress, startRedisWorker } from '#node/redis';
import { parseWorkers, type ExecutorFlags } from './executor-flags.js';

/** `plantwright worker`: serves runs until it is told to stop. */
export async function worker(flags: ExecutorFlags & { readonly redis: string }): Promise<void> {
  const served = await startRedisWorker(flags.redis, { workers: parseWorkers(flags) });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  console.error(
    `Serving ${redisAddress(flags.redis)} with ${served.threads} thread${served.threads === 1 ? '' : 's'}.`,
  );
  await stopped;
  await served.close();
  // The queue's timers would keep it waiting for a Redis that is gone.
  setTimeout(() => process.exit(), 500).unref();
}
