import { Lane, type LaneKind, type LaneReply, type LaneStart } from './lane.js';
import type { PortableError } from './portable-error.js';

/** Building a model may take longer than a case, so a short limit does not bind it. */
const LEAST_START_SECONDS = 600;
const CLOSED: PortableError = { failure: 'The session is closed.', badInput: false };

/** Runs batches of one task on a few lanes, in the order in which they come. A lane that dies is replaced. */
export class LanePool {
  readonly #lanes = new Set<Lane>();
  /** A place for each batch that may run now, with the lane that ran the last one. */
  readonly #free: (Lane | undefined)[];
  readonly #waiting: ((lane: Lane | undefined) => void)[] = [];
  #closed = false;

  /** @param seconds The time limit of a batch, from when a lane begins it. */
  constructor(
    private readonly kind: LaneKind,
    private readonly start: LaneStart,
    size: number,
    private readonly seconds: number,
  ) {
    this.#free = Array.from({ length: size }, () => undefined);
  }

  async run(items: readonly unknown[]): Promise<LaneReply> {
    let lane =
      this.#free.length > 0
        ? this.#free.pop()
        : await new Promise<Lane | undefined>((take) => this.#waiting.push(take));
    try {
      if (this.#closed) return CLOSED;
      if (!lane?.isAlive) {
        if (lane) this.#lanes.delete(lane);
        this.#lanes.add((lane = new Lane(this.kind)));
        const fault = await this.#prepare(lane);
        if (fault) return fault;
      }
      return await lane.ask({ items }, this.seconds);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(lane);
      else this.#free.push(lane);
    }
  }

  /** Stops the lanes, whatever they are doing. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#lanes].map((lane) => lane.stop()));
  }

  async #prepare(lane: Lane): Promise<LaneReply | undefined> {
    const start = { ...this.start, task: { ...this.start.task, start: undefined } };
    const reply = await lane
      .ask(start, Math.max(this.seconds, LEAST_START_SECONDS))
      .catch((error: unknown) => {
        void lane.stop();
        throw error;
      });
    if ('outcomes' in reply) return this.#closed ? CLOSED : undefined;
    void lane.stop();
    return 'lost' in reply ? { ...reply, starting: true } : reply;
  }
}
