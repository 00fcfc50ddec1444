import type { BatchResult, Outcome, SessionRunOptions, Session, Workers } from '../host/executor.js';

/** Long enough to hide the cost of a message, short enough for smooth progress. */
const BATCH_MILLISECONDS = 100;
const LARGEST_BATCH = 1000;

function take<Item>(items: Iterator<Item>, count: number): Item[] {
  const taken: Item[] = [];
  while (taken.length < count) {
    const next = items.next();
    if (next.done) break;
    taken.push(next.value);
  }
  return taken;
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) return abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Cuts items into batches, keeps the workers fed, and puts the outcomes back in order. */
export class BatchSession<Item, Result> implements Session<Item, Result> {
  #millisecondsEach = 0;
  #finished = 0;

  constructor(private readonly workers: Workers<Item, Result>) {}

  async *run(items: Iterable<Item>, options: SessionRunOptions = {}): AsyncGenerator<Outcome<Result>> {
    const { count = Array.isArray(items) ? items.length : Infinity, batchSize, signal } = options;
    const source = items[Symbol.iterator]();
    const underWay: Promise<BatchResult<Result>>[] = [];
    let left = count;
    for (;;) {
      signal?.throwIfAborted();
      while (underWay.length < this.workers.capacity) {
        const batch = take(source, batchSize ?? this.#batchSize(left));
        if (batch.length === 0) break;
        // The first items are slow, as they warm up the compiler, so they say little of the rest.
        const estimate = this.#finished < 3 ? 0 : left * this.#millisecondsEach;
        const result = this.workers.submit(batch, estimate);
        // A failure is thrown when its turn comes.
        result.catch(() => undefined);
        underWay.push(result);
        left -= batch.length;
      }
      const oldest = underWay.shift();
      if (!oldest) return;
      const { outcomes, milliseconds } = await unlessAborted(oldest, signal);
      this.#finished += outcomes.length;
      this.#millisecondsEach = milliseconds / outcomes.length;
      yield* outcomes;
    }
  }

  close(): Promise<void> {
    return this.workers.close();
  }

  /** Batches grow as their cost becomes known, and shrink at the end so that workers finish together. */
  #batchSize(left: number): number {
    const byTime = BATCH_MILLISECONDS / this.#millisecondsEach;
    const size = Math.min(LARGEST_BATCH, this.#finished, byTime, left / this.workers.capacity);
    return Math.max(1, Math.floor(size));
  }
}
