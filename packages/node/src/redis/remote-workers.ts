import { randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { EvaluationError } from '#core';
import type { StudyDigest } from '#core/digest';
import type { BatchResult, Task, Workers } from '#core/executors';
import { withAttempts } from '../threads/attempts.js';
import type { LaneReply } from '../threads/lane.js';
import { BATCHES_PER_WORKER } from '../threads/thread-workers.js';
import { redisAddress } from './address.js';
import { briefly, describeFailure } from './connect.js';
import { Heartbeat, withoutRepeats } from './heartbeat.js';
import {
  aliveKey,
  claimsKey,
  KEPT_SECONDS,
  MANIFEST_FIELD,
  repliesKey,
  runKey,
  SILENT_SECONDS,
  WORKERS_KEY,
  type BatchJob,
  type Reply,
} from './protocol.js';
import type { RedisOptions } from './redis-options.js';
import { EVICTED, sendRun } from './run-files.js';

/** A Redis that loses the study this often, with no answer in between, is making room by evicting it. */
const MOST_SENDINGS = 5;

interface Pending<Result> {
  readonly job: BatchJob;
  /** Whether it was already waiting at the last heartbeat. */
  old: boolean;
  settle(reply: LaneReply<Result>): void;
}

/**
 * The run's side of the queue. It, not Redis, knows which batches are owed: it offers each again
 * until a reply comes, and takes only the first reply. So no loss or repeat elsewhere changes a result.
 */
export class RemoteWorkers<Context, Item, Result> implements Workers<Item, Result> {
  capacity = BATCHES_PER_WORKER;
  readonly #run = randomUUID();
  readonly #pending = new Map<number, Pending<Result>>();
  readonly #listener: Redis;
  readonly #notice: (message?: string) => void;
  readonly #heartbeat = new Heartbeat({
    beat: () => this.#tend(),
    onError: (error) => this.#fail(error),
    onSilence: (seconds) => this.#onSilence(seconds),
  });
  #batches = 0;
  #sent: StudyDigest | undefined;
  #sendings = 0;
  #failure: string | undefined;
  #onFailure: (() => void) | undefined;

  constructor(
    private readonly task: Task<Context, Item, Result>,
    private readonly client: Redis,
    private readonly queue: Queue,
    private readonly options: Required<RedisOptions>,
  ) {
    this.#listener = client.duplicate().on('error', () => undefined);
    this.#notice = withoutRepeats(options.onNotice);
  }

  async start(): Promise<void> {
    await Promise.race([
      this.#heartbeat.beatNow(),
      new Promise<void>((failed) => (this.#onFailure = failed)),
    ]);
    if (this.#failure) throw new EvaluationError(this.#failure);
    this.#listen().catch((error: unknown) => this.#fail(error));
  }

  submit(items: readonly Item[]): Promise<BatchResult<Result>> {
    return withAttempts(items, this.options.attempts, (some) => this.#tryOnce(some));
  }

  async close(): Promise<void> {
    this.#heartbeat.stop();
    this.#failure ??= 'The session is closed.';
    this.#listener.disconnect();
    const keys = [aliveKey, runKey, repliesKey, claimsKey].map((keyOf) => keyOf(this.#run));
    await briefly(this.client.del(keys).then(() => this.queue.close()));
    this.client.disconnect();
  }

  async #tryOnce(items: readonly Item[]): Promise<LaneReply<Result>> {
    if (this.#failure) throw new EvaluationError(this.#failure);
    const { caseTimeout } = this.options;
    const job: BatchJob = {
      run: this.#run,
      batch: this.#batches++,
      items: serialize(items).toString('base64'),
      ...(Number.isFinite(caseTimeout) && { caseTimeout }),
    };
    // If this fails, a heartbeat offers it again.
    this.#offer([job]).catch(() => undefined);
    return new Promise((settle) => this.#pending.set(job.batch, { job, old: false, settle }));
  }

  /** The queue ignores a job whose id it still has. */
  #offer(jobs: readonly BatchJob[]): Promise<unknown> {
    const opts = { removeOnComplete: true, removeOnFail: true };
    return this.queue.addBulk(
      jobs.map((data) => ({ name: 'batch', data, opts: { ...opts, jobId: `${data.run}-${data.batch}` } })),
    );
  }

  async #listen(): Promise<void> {
    while (!this.#failure) {
      const popped = await this.#listener.blpopBuffer(repliesKey(this.#run), 1);
      if (!popped) continue;
      const { batch, result }: Reply<Result> = deserialize(popped[1]);
      this.#sendings = 0;
      this.#pending.get(batch)?.settle(result);
      this.#pending.delete(batch);
    }
  }

  #onSilence(seconds: number): void {
    const { url, patience } = this.options;
    if (seconds >= patience) this.#fail(`it has not answered for ${seconds} s.`);
    else this.#notice(`Redis at ${redisAddress(url)} does not answer. Waiting up to ${patience} s for it.`);
  }

  /** Shows that the run lives, puts back whatever Redis has lost, and counts the workers. */
  async #tend(): Promise<void> {
    const { client } = this;
    const run = this.#run;
    if (!(await client.hexists(runKey(run), MANIFEST_FIELD))) {
      if (++this.#sendings > MOST_SENDINGS) throw new Error(EVICTED);
      this.#sent = await sendRun(client, run, this.task, this.#sent, () => this.#heartbeat.heard());
    }
    await client.set(aliveKey(run), 1, 'EX', SILENT_SECONDS);
    await Promise.all([runKey(run), claimsKey(run)].map((key) => client.expire(key, KEPT_SECONDS)));
    const owed = [...this.#pending.values()];
    await this.#offer(owed.filter(({ old }) => old).map(({ job }) => job));
    for (const pending of owed) pending.old = true;
    const [now] = await client.time();
    await client.zremrangebyscore(WORKERS_KEY, 0, Number(now) - SILENT_SECONDS);
    const workers = await client.zrangebyscore(WORKERS_KEY, 0, '+inf');
    const threads = workers.reduce((count, worker) => count + Number(worker.split(':')[1]), 0);
    this.capacity = BATCHES_PER_WORKER * Math.max(1, threads);
    this.#notice(
      threads === 0 ? `Waiting for a worker. Start one with: plantwright worker --redis URL` : undefined,
    );
  }

  #fail(cause: unknown): void {
    this.#failure ??= describeFailure(this.options.url, cause);
    this.#onFailure?.();
    for (const { settle } of this.#pending.values()) settle({ failure: this.#failure, badInput: false });
  }
}
