import { randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { Redis } from 'ioredis';
import { threadCount, type ThreadOptions } from '#core/executors';
import type { LaneReply } from '../threads/lane.js';
import { toPortable } from '../threads/portable-error.js';
import { redisAddress } from './address.js';
import { briefly, connect, describeFailure, loadQueueLibraries } from './connect.js';
import { Heartbeat, withoutRepeats } from './heartbeat.js';
import { HostedRun } from './hosted-run.js';
import {
  aliveKey,
  claimsKey,
  HEARTBEAT_MILLISECONDS,
  KEPT_SECONDS,
  QUEUE,
  repliesKey,
  SILENT_SECONDS,
  WORKERS_KEY,
  type BatchJob,
} from './protocol.js';

/** Cases run in other processes, so this one is always free to renew its locks, and they can be short. */
const LOCK_MILLISECONDS = 4000;
/** After Redis was paused or restarted, a live run or worker needs a beat or two to show itself again. */
const GRACE_BEATS = 3;

export interface RedisWorker {
  readonly threads: number;
  /** Stops at once. The batches that it holds go to other workers. */
  close(): Promise<void>;
}

/** The runs that one worker serves. */
class Server {
  readonly #member: string;
  readonly #runs = new Map<string, HostedRun>();
  readonly #underWay = new Map<string, Promise<void>>();
  #closing = false;
  /** By Redis's clock, in seconds: the last heartbeat, and the first of those that came without a gap. */
  #lastBeat = 0;
  #steadySince = 0;

  constructor(
    private readonly client: Redis,
    private readonly lanes: number,
  ) {
    this.#member = `${randomUUID()}:${lanes}`;
  }

  /** A batch that gets no reply is offered again. */
  serve(job: BatchJob): Promise<void> {
    const id = `${job.run}-${job.batch}`;
    if (this.#closing || this.#underWay.has(id)) return Promise.resolve();
    const served = this.#serve(job).finally(() => this.#underWay.delete(id));
    this.#underWay.set(id, served);
    return served;
  }

  /** Shows that this worker lives, and drops the runs that do not, with any case of theirs that never ends. */
  async beat(): Promise<void> {
    const { client } = this;
    for (const [id, hosted] of this.#runs) {
      hosted.silentBeats = (await client.exists(aliveKey(id))) ? 0 : hosted.silentBeats + 1;
      if (hosted.silentBeats >= GRACE_BEATS && this.#runs.delete(id)) await hosted.close();
    }
    const now = Number((await client.time())[0]);
    if (now - this.#lastBeat > GRACE_BEATS) this.#steadySince = now;
    this.#lastBeat = now;
    if (!this.#closing) await client.zadd(WORKERS_KEY, now, this.#member);
  }

  async close(): Promise<void> {
    this.#closing = true;
    await briefly(Promise.all([...this.#runs.values()].map((hosted) => hosted.close())));
    // Its claims are given back first, so that leaving counts against no case.
    await briefly(
      Promise.allSettled(this.#underWay.values()).then(() => this.client.zrem(WORKERS_KEY, this.#member)),
    );
  }

  async #serve(job: BatchJob): Promise<void> {
    const { client } = this;
    const { run, batch } = job;
    const claims = claimsKey(run);
    const [isAlive, taker] = await Promise.all([
      client.exists(aliveKey(run)),
      client.hget(claims, `${batch}`),
    ]);
    if (!isAlive) return;
    if (taker !== null && taker !== this.#member) {
      if (!(await this.#isAlive(taker))) await this.#reply(job, { lost: 'its worker died' });
      return;
    }
    await Promise.all([client.hset(claims, batch, this.#member), client.expire(claims, KEPT_SECONDS)]);
    try {
      const result = await this.#run(job).catch(toPortable);
      if (result && !this.#closing) await this.#reply(job, result);
    } finally {
      await client.hdel(claims, `${batch}`);
    }
  }

  async #run({ run, items, caseTimeout }: BatchJob): Promise<LaneReply | undefined> {
    if (this.#closing) return undefined;
    const hosted = this.#runs.get(run) ?? new HostedRun(this.client, run, this.lanes);
    this.#runs.set(run, hosted);
    return hosted.run(deserialize(Buffer.from(items, 'base64')), caseTimeout ?? Infinity);
  }

  async #isAlive(member: string): Promise<boolean> {
    const [spoke, [now]] = await Promise.all([this.client.zscore(WORKERS_KEY, member), this.client.time()]);
    // Whether a silence counts. While Redis was away, no run or worker could send a heartbeat.
    const couldSpeak =
      Number(now) - this.#lastBeat <= GRACE_BEATS && this.#lastBeat - this.#steadySince >= GRACE_BEATS;
    return !couldSpeak || Number(spoke) > Number(now) - SILENT_SECONDS;
  }

  #reply({ run, batch }: BatchJob, result: LaneReply): Promise<unknown> {
    const key = repliesKey(run);
    return Promise.all([
      this.client.rpush(key, serialize({ batch, result })),
      this.client.expire(key, KEPT_SECONDS),
    ]);
  }
}

/** Serves the runs on one Redis until it is closed. It runs whatever code they send. */
export async function startRedisWorker(url: string, options: ThreadOptions = {}): Promise<RedisWorker> {
  const threads = threadCount(options);
  const [{ Worker }] = await loadQueueLibraries();
  const client = await connect(url);
  const server = new Server(client, threads);
  const notice = withoutRepeats((message) => console.error(message));
  const heartbeat = new Heartbeat({
    beat: () => server.beat().then(() => notice()),
    onError: (error) => notice(describeFailure(url, error)),
    onSilence: () => notice(`Redis at ${redisAddress(url)} does not answer. Waiting for it.`),
  });
  await heartbeat.beatNow();
  const worker = new Worker<BatchJob>(QUEUE, ({ data }) => server.serve(data), {
    connection: client,
    // One more than the processes, so that they do not wait for the network.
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
      heartbeat.stop();
      await Promise.all([briefly(worker.close(true)), server.close()]);
      client.disconnect();
    },
  };
}
