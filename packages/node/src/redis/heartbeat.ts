import { HEARTBEAT_MILLISECONDS, SILENT_SECONDS } from './protocol.js';

export interface HeartbeatEvents {
  /** Talks to Redis. It is not called again until it has ended. */
  beat(): Promise<void>;
  onError(error: unknown): void;
  /** Called each second once Redis has been silent for a few. */
  onSilence(seconds: number): void;
}

/**
 * Calls on Redis each second, and notices when it does not answer. A paused Redis keeps its connections open,
 * so only answers count. Seconds are counted by the timer, so the time that this machine sleeps is left out.
 */
export class Heartbeat {
  #silentSeconds = 0;
  #beating = false;
  readonly #timer = setInterval(() => this.#tick(), HEARTBEAT_MILLISECONDS);

  constructor(private readonly events: HeartbeatEvents) {}

  /** Notes an answer within a long beat. */
  heard(): void {
    this.#silentSeconds = 0;
  }

  async beatNow(): Promise<void> {
    if (this.#beating) return;
    this.#beating = true;
    try {
      await this.events.beat();
    } catch (error) {
      this.events.onError(error);
    }
    this.heard();
    this.#beating = false;
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #tick(): void {
    if (++this.#silentSeconds >= SILENT_SECONDS) this.events.onSilence(this.#silentSeconds);
    void this.beatNow();
  }
}

/** Passes a message on unless it is the same as the last. Nothing means that the trouble is over. */
export function withoutRepeats(onNotice: (message: string) => void): (message?: string) => void {
  let last: string | undefined;
  return (message) => {
    if (message && message !== last) onNotice(message);
    last = message;
  };
}
