import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Redis } from 'ioredis';
import { threadWorkers } from '../threads/thread-workers.js';
import type { BatchResult, Workers } from '#core/executors';
import { receiveRun } from './run-files.js';

/** One run on one worker: its files in a temporary folder, and its threads. */
export class HostedRun {
  /** How many batches are under way. */
  busy = 0;
  readonly #root = mkdtempSync(join(tmpdir(), 'plantwright-worker-'));
  #workers: Promise<Workers<unknown, unknown> | undefined> | undefined;

  constructor(
    private readonly client: Redis,
    private readonly id: string,
    private readonly threads: number,
  ) {}

  /** Gives nothing if Redis does not have the run. */
  async run(items: readonly unknown[]): Promise<BatchResult<unknown> | undefined> {
    this.busy++;
    try {
      const workers = await (this.#workers ??= this.#start());
      if (!workers) this.#workers = undefined;
      return await workers?.submit(items, 0);
    } finally {
      this.busy--;
    }
  }

  async close(): Promise<void> {
    await this.#workers?.then(
      (workers) => workers?.close(),
      () => undefined,
    );
    rmSync(this.#root, { recursive: true, force: true });
  }

  async #start(): Promise<Workers<unknown, unknown> | undefined> {
    const manifest = await receiveRun(this.client, this.id, this.#root);
    return manifest && threadWorkers(manifest.task, this.threads, this.#root);
  }
}
