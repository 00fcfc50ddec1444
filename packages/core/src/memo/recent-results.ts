import type { Memo } from '../host/host.js';
import { bytesOf, copyOf, isSame } from './plain-data.js';

/** Enough for every simulated year of an hourly plant and of its baseline, a few times over. */
const MOST_BYTES = 48e6;
/** Each entry counts for this much more, so that small ones cannot pile up. */
const OVERHEAD_BYTES = 1e5;

interface Entry {
  readonly name: string;
  readonly inputs: unknown;
  readonly result: unknown;
  readonly bytes: number;
}

/** The results that were last used, as many as fit. */
export class RecentResults implements Memo {
  /** The last one used comes first. */
  #kept: Entry[] = [];

  recall<Result>(name: string, inputs: unknown, work: () => Result): Result {
    const known = this.#kept.find((entry) => entry.name === name && isSame(entry.inputs, inputs));
    const result = known ? (known.result as Result) : work();
    // A series may be an input's own array, which `setVal` overwrites.
    const latest = known ?? {
      name,
      inputs: copyOf(inputs),
      result,
      bytes: OVERHEAD_BYTES + bytesOf([inputs, result]),
    };
    if (latest.bytes > MOST_BYTES) return result;
    let total = 0;
    this.#kept = [latest, ...this.#kept.filter((entry) => entry !== known)].filter(
      ({ bytes }) => (total += bytes) <= MOST_BYTES,
    );
    return result;
  }
}
