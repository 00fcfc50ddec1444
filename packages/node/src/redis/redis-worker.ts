import { randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { threadCount, type ThreadOptions } from '#core/executors';
import { toPortable } from '../threads/portable-error.js';
import { briefly, connect, loadQueueLibraries } from './connect.js';
import { HostedRun } from './hosted-run.js';
import {
  HEARTBEAT_MILLISECONDS,
  KEPT_SECONDS,
  QUEUE,
  repliesKey,
  runKey,
  WORKERS_KEY,
  type BatchJob,
} from './protocol.js';

/** Cases run on threads, so this one is always free to renew its locks, and they can be short. */
const LOCK_MILLISECONDS = 4000;

export interface RedisWorker {
  readonly threads: number;
  /** Stops at once. The batches that it holds go to other workers. */
  close(): Promise<void>;
}

/** Serves the runs on one Redis until it is closed. It runs whatever code they send. */
export async function startRedisWorker(url: string, options: ThreadOptions = {}): Promise<RedisWorker> {
  const threads = threadCount(options);
  const [{ Worker }] = await loadQueueLibraries();
  const client = await connect(url);
  const member = `${randomUUID()}:${threads}`;
  const runs = new Map<string, HostedRun>();
  let closing = false;

  const serve = async ({ run, batch, items }: BatchJob): Promise<void> => {
    if (closing) return;
    const hosted = runs.get(run) ?? new HostedRun(client, run, threads);
    runs.set(run, hosted);
    const result = await hosted.run(deserialize(Buffer.from(items, 'base64'))).catch(toPortable);
    // A batch that gets no reply is offered again.
    if (!result || closing) return;
    const key = repliesKey(run);
    await Promise.all([client.rpush(key, serialize({ batch, result })), client.expire(key, KEPT_SECONDS)]);
  };
  const beat = async (): Promise<void> => {
    if (client.status !== 'ready') return;
    await client.zadd(WORKERS_KEY, (await client.time())[0], member);
    for (const [id, hosted] of runs) {
      if ((await client.exists(runKey(id))) || hosted.busy > 0 || !runs.delete(id)) continue;
      await hosted.close();
    }
  };

  await beat();
  const timer = setInterval(() => beat().catch(() => undefined), HEARTBEAT_MILLISECONDS);
  const worker = new Worker<BatchJob>(QUEUE, ({ data }) => serve(data), {
    connection: client,
    // One more than the threads, so that they do not wait for the network.
    concurrency: threads + 1,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: HEARTBEAT_MILLISECONDS,
    runRetryDelay: HEARTBEAT_MILLISECONDS,
    drainDelay: 1,
  });
  // These are lost connections and lost locks. The client reconnects, and runs ask again.
  worker.on('error', () => undefined);
  return {
    threads,
    async close() {
      closing = true;
      clearInterval(timer);
      await briefly(Promise.all([worker.close(true), client.zrem(WORKERS_KEY, member)]));
      client.disconnect();
      await Promise.all([...runs.values()].map((hosted) => hosted.close()));
    },
  };
}
