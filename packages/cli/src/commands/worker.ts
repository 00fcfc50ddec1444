import { redisAddress, startRedisWorker } from '#node/redis';
import { parseWorkers, redisUrl, type ExecutorFlags } from './executor-flags.js';

/** `plantwright worker`: serves runs until it is told to stop. */
export async function worker(flags: ExecutorFlags): Promise<void> {
  const url = redisUrl(flags);
  const served = await startRedisWorker(url, { workers: parseWorkers(flags) });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  console.error(
    `Serving ${redisAddress(url)} with ${served.threads} process${served.threads === 1 ? '' : 'es'}.`,
  );
  await stopped;
  await served.close();
  // The queue's timers would keep it waiting for a Redis that is gone.
  setTimeout(() => process.exit(), 500).unref();
}
