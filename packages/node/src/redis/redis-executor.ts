import { BatchSession, type Executor, type Session, type Task } from '#core/executors';
import { connect, loadQueueLibraries } from './connect.js';
import { QUEUE } from './protocol.js';
import { checkedOptions, type RedisOptions } from './redis-options.js';
import { RemoteWorkers } from './remote-workers.js';

/**
 * Runs items on every `plantwright worker` that listens to one Redis.
 *
 * @example
 * ```ts
 * new DoeDriver({
 *   generator: fullFactorial(5),
 *   source: { module: new URL('model.js', import.meta.url).href, export: 'buildProblem' },
 *   executor: new RedisExecutor({ url: 'redis://localhost:6379' }),
 * });
 * ```
 */
export class RedisExecutor implements Executor {
  readonly #options: Required<RedisOptions>;

  constructor(options: RedisOptions) {
    this.#options = checkedOptions(options);
  }

  /** Throws unless Redis answers. */
  async check(): Promise<void> {
    (await connect(this.#options.url)).disconnect();
  }

  async open<Context, Item, Result>(task: Task<Context, Item, Result>): Promise<Session<Item, Result>> {
    const [{ Queue }] = await loadQueueLibraries();
    const client = await connect(this.#options.url);
    const queue = new Queue(QUEUE, { connection: client }).on('error', () => undefined);
    const workers = new RemoteWorkers(task, client, queue, this.#options);
    try {
      await workers.start();
    } catch (error) {
      await workers.close();
      throw error;
    }
    return new BatchSession(workers);
  }
}
