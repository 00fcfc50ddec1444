import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Redis } from 'ioredis';
import { LanePool } from '../threads/lane-pool.js';
import type { LaneReply } from '../threads/lane.js';
import { receiveRun } from './run-files.js';

/** One run on one worker: its files in a temporary folder, and its processes. */
export class HostedRun {
  /** For how many of this worker's heartbeats in a row the run has shown no sign of life. */
  silentBeats = 0;
  readonly #root = mkdtempSync(join(tmpdir(), 'plantwright-worker-'));
  #pool: Promise<LanePool | undefined> | undefined;
  #closed = false;

  constructor(
    private readonly client: Redis,
    private readonly id: string,
    private readonly lanes: number,
  ) {}

  /** Gives nothing if Redis does not have the run, or if it was closed here. */
  async run(items: readonly unknown[], caseTimeout: number): Promise<LaneReply | undefined> {
    const pool = await (this.#pool ??= this.#start(caseTimeout));
    if (!pool) this.#pool = undefined;
    const reply = this.#closed ? undefined : await pool?.run(items);
    return this.#closed ? undefined : reply;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#pool?.then(
      (pool) => pool?.close(),
      () => undefined,
    );
    rmSync(this.#root, { recursive: true, force: true });
  }

  async #start(caseTimeout: number): Promise<LanePool | undefined> {
    const root = this.#root;
    const manifest = await receiveRun(this.client, this.id, root);
    return manifest && new LanePool('process', { task: manifest.task, root }, this.lanes, caseTimeout);
  }
}
