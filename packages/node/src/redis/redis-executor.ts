import { BatchSession, type Executor, type Session, type Task } from '#core/executors';
import { redisAddress } from './address.js';
import { connect, loadQueueLibraries } from './connect.js';
import { QUEUE } from './protocol.js';
import { RemoteWorkers } from './remote-workers.js';

export interface RedisOptions {
  /** `redis://[[USER]:PASSWORD@]HOST[:PORT][/DB]`, or `rediss://` for TLS. */
  readonly url: string;
  /** Told of waits and of lost connections. Default: print to standard error. */
  readonly onNotice?: (message: string) => void;
}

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
  readonly #options: RedisOptions;

  constructor(options: RedisOptions) {
    redisAddress(options.url);
    this.#options = options;
  }

  /** Throws unless Redis answers. */
  async check(): Promise<void> {
    (await connect(this.#options.url)).disconnect();
  }

  async open<Context, Item, Result>(task: Task<Context, Item, Result>): Promise<Session<Item, Result>> {
    const { url, onNotice = (message) => console.error(message) } = this.#options;
    const [{ Queue }] = await loadQueueLibraries();
    const client = await connect(url);
    const queue = new Queue(QUEUE, { connection: client }).on('error', () => undefined);
    const workers = new RemoteWorkers(task, client, queue, redisAddress(url), onNotice);
    try {
      await workers.start();
    } catch (error) {
      await workers.close();
      throw error;
    }
    return new BatchSession(workers);
  }
}
