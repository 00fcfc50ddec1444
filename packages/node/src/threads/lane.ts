import { fork } from 'node:child_process';
import type { EventEmitter } from 'node:events';
import { Worker } from 'node:worker_threads';
import { messageOf } from '#core';
import type { BatchResult, Task } from '#core/executors';
import { builtEntry } from '../built-entry.js';
import type { PortableError } from './portable-error.js';

/** The longest delay that a timer takes, about 25 days. */
const LONGEST_MILLISECONDS = 2 ** 31 - 1;

export interface LaneStart {
  readonly task: Omit<Task<unknown, unknown, unknown>, 'start'>;
  /** Where the files of a task from another machine were put. */
  readonly root?: string;
}
export type LaneRequest = LaneStart | { readonly items: readonly unknown[] };

/** A batch got no answer, because what ran it died or was stopped. */
export interface Loss {
  /** What happened, as in `its process was ended by SIGSEGV`. */
  readonly lost: string;
  readonly timedOut?: boolean;
  /** The model was still being built, so no item is to blame. */
  readonly starting?: boolean;
}
export type LaneReply<Result = unknown> = BatchResult<Result> | PortableError | Loss;

/** A thread is cheaper. A process can crash without taking its parent along. */
export type LaneKind = 'thread' | 'process';

interface Channel {
  readonly events: EventEmitter;
  send(request: LaneRequest): void;
  kill(): void;
}

function openChannel(kind: LaneKind): Channel {
  const entry = builtEntry('executor-thread', 'Running on threads');
  if (kind === 'thread') {
    const thread = new Worker(entry);
    // While it has work, the timer of `ask` keeps the program alive.
    thread.once('online', () => thread.unref());
    // oxlint-disable-next-line require-post-message-target-origin -- It is no window.
    return {
      events: thread,
      send: (request) => thread.postMessage(request),
      kill: () => void thread.terminate(),
    };
  }
  const child = fork(entry, { serialization: 'advanced', execArgv: [] });
  // A message that cannot be sent means that it has died, which `exit` reports with the cause.
  const send = (request: LaneRequest): void => void child.send(request, () => undefined);
  return { events: child, send, kill: () => void child.kill('SIGKILL') };
}

/** One thread or process that answers one request at a time. */
export class Lane {
  isAlive = true;
  readonly #channel: Channel;
  readonly #ended: Promise<void>;
  #settle: ((reply: LaneReply) => void) | undefined;

  constructor(kind: LaneKind) {
    const { events } = (this.#channel = openChannel(kind));
    events.on('message', (message?: { plantwright?: LaneReply }) => {
      if (message?.plantwright) this.#settle?.(message.plantwright);
    });
    this.#ended = new Promise((ended) => {
      const lose = (how: string): void => {
        this.isAlive = false;
        this.#settle?.({ lost: `its ${kind} ${how}` });
        ended();
      };
      events.on('error', (error: unknown) => lose(`crashed: ${messageOf(error)}`));
      events.on('exit', (code: number | null, signal?: string) =>
        lose(signal ? `was ended by ${signal}` : `exited with code ${code}`),
      );
    });
  }

  /** If no answer comes in time, the lane is stopped. */
  async ask(request: LaneRequest, seconds: number): Promise<LaneReply> {
    const timer = setTimeout(
      () => {
        this.#settle?.({ lost: `it ran for longer than the limit of ${seconds} s`, timedOut: true });
        void this.stop();
      },
      Math.min(seconds * 1000, LONGEST_MILLISECONDS),
    );
    try {
      return await new Promise((settle) => {
        this.#settle = settle;
        this.#channel.send(request);
      });
    } finally {
      clearTimeout(timer);
    }
  }

  stop(): Promise<void> {
    this.isAlive = false;
    this.#channel.kill();
    return this.#ended;
  }
}
