import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { isRunning, parseHolder, thisProcess, type Holder } from './holder.js';

const FORMAT_VERSION = 1;
const RENEW_MILLISECONDS = 10_000;
/** A holder that cannot be seen from here counts as dead once its lock has not been renewed for this long. */
const LEASE_MILLISECONDS = 120_000;
/** A lock is empty for an instant after it is made, or for good if the power failed then. */
const BLANK_MILLISECONDS = 5000;

export interface LockOptions {
  /** The lease binds a live process too. This is for a thread, which can be stopped while its process lives. */
  readonly expires?: boolean;
}

function textOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

function isAbandoned(path: string, holder: Holder | undefined, { expires }: LockOptions): boolean {
  const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  if (!holder) return age > BLANK_MILLISECONDS;
  const running = isRunning(holder);
  return running === false || ((running === undefined || expires === true) && age > LEASE_MILLISECONDS);
}

/**
 * A file that one process or thread holds at a time. That of a dead process is taken over.
 *
 * A lease alone would not do: a model can block its thread for hours, and a killed run must be resumable at
 * once. Two that take over in the same instant can both succeed, so a holder asks `isHeld` before it writes.
 */
export class FileLock {
  readonly #text: string;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    readonly path: string,
    private readonly options: LockOptions = {},
  ) {
    this.#text = `${JSON.stringify({ format_version: FORMAT_VERSION, ...thisProcess(), token: Math.random() })}\n`;
  }

  /** Who holds it, if that can be read. */
  get holder(): Holder | undefined {
    return parseHolder(textOf(this.path) ?? '');
  }

  /** Takes the lock, unless another holds it. */
  tryToTake(): boolean {
    for (;;) {
      try {
        writeFileSync(this.path, this.#text, { flag: 'wx' });
        break;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      }
      const theirs = textOf(this.path) ?? '';
      if (!isAbandoned(this.path, parseHolder(theirs), this.options)) return false;
      if (textOf(this.path) === theirs) rmSync(this.path, { force: true });
    }
    this.#timer = setInterval(() => this.isHeld(), RENEW_MILLISECONDS).unref();
    process.once('exit', this.release);
    return true;
  }

  /** Whether it is still ours. If so, its lease is renewed. */
  isHeld(): boolean {
    try {
      if (textOf(this.path) !== this.#text) return false;
      utimesSync(this.path, new Date(), new Date());
    } catch {
      // A network disk that is away for a moment must not end the run from a timer.
    }
    return true;
  }

  readonly release = (): void => {
    clearInterval(this.#timer);
    process.off('exit', this.release);
    if (textOf(this.path) === this.#text) rmSync(this.path, { force: true });
  };
}
