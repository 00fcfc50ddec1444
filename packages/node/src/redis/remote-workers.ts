import { randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { BATCHES_PER_WORKER } from '../threads/thread-workers.js';
import { type BatchResult, type Task, type Workers } from '#core/executors';
import { EvaluationError, messageOf } from '#core';
import type { StudyDigest } from '#core/digest';
import { unwrap } from '../threads/portable-error.js';
import { briefly } from './connect.js';
import {
  HEARTBEAT_MILLISECONDS,
  KEPT_SECONDS,
  MANIFEST_FIELD,
  repliesKey,
  runKey,
  WORKERS_KEY,
  type BatchJob,
  type Reply,
} from './protocol.js';
import { sendRun } from './run-files.js';

/** A worker that has been silent for this long is not counted. */
const SILENT_SECONDS = 5;
const PATIENCE_MILLISECONDS = 120_000;

interface Pending<Result> {
  readonly job: BatchJob;
  /** Whether it was already waiting at the last heartbeat. */
  old: boolean;
  settle(reply: Reply<Result>['result']): void;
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
  #batches = 0;
  #sent: StudyDigest | undefined;
  #timer: NodeJS.Timeout | undefined;
  #failure: string | undefined;
  #tending = false;
  #reachedAt = Date.now();
  #lastNotice: string | undefined;

  constructor(
    private readonly task: Task<Context, Item, Result>,
    private readonly client: Redis,
    private readonly queue: Queue,
    private readonly address: string,
    private readonly onNotice: (message: string) => void,
  ) {
    this.#listener = client.duplicate().on('error', () => undefined);
  }

  async start(): Promise<void> {
    await this.#tend();
    this.#timer = setInterval(() => this.#beat(), HEARTBEAT_MILLISECONDS);
    this.#listen().catch((error: unknown) => this.#fail(messageOf(error)));
  }

  async submit(items: readonly Item[]): Promise<BatchResult<Result>> {
    if (this.#failure) throw new EvaluationError(this.#failure);
    const job = { run: this.#run, batch: this.#batches++, items: serialize(items).toString('base64') };
    const reply = new Promise<Reply<Result>['result']>((settle) =>
      this.#pending.set(job.batch, { job, old: false, settle }),
    );
    // If this fails, a heartbeat offers it again.
    this.#offer([job]).catch(() => undefined);
    return unwrap(await reply);
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#failure ??= 'The session is closed.';
    this.#listener.disconnect();
    await briefly(this.client.del(runKey(this.#run), repliesKey(this.#run)).then(() => this.queue.close()));
    this.client.disconnect();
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
      this.#pending.get(batch)?.settle(result);
      this.#pending.delete(batch);
    }
  }

  #beat(): void {
    if (this.client.status === 'ready') this.#reachedAt = Date.now();
    else this.#notice(`Lost Redis at ${this.address}. Trying again.`);
    if (Date.now() - this.#reachedAt > PATIENCE_MILLISECONDS) this.#fail('it has been away for two minutes.');
    if (this.#tending) return;
    this.#tending = true;
    this.#tend()
      .catch((error: unknown) => this.#fail(messageOf(error)))
      .finally(() => (this.#tending = false));
  }

  /** Puts back whatever Redis has lost, and counts the workers. */
  async #tend(): Promise<void> {
    const { client } = this;
    const key = runKey(this.#run);
    if (!(await client.hexists(key, MANIFEST_FIELD)))
      this.#sent = await sendRun(client, this.#run, this.task, this.#sent);
    await client.expire(key, KEPT_SECONDS);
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

  #notice(message: string | undefined): void {
    if (message && message !== this.#lastNotice) this.onNotice(message);
    this.#lastNotice = message;
  }

  #fail(cause: string): void {
    this.#failure ??= `Redis at ${this.address} failed: ${cause}`;
    for (const { settle } of this.#pending.values()) settle({ failure: this.#failure, badInput: false });
  }
}
