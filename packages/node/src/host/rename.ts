import { renameSync } from 'node:fs';

/** The waits between tries, in milliseconds. They add up to 2.5 s. */
const WAITS = [10, 20, 40, 80, 160, 320, 640, 1280];
const IN_USE = new Set(['EPERM', 'EACCES', 'EBUSY']);

/** Windows refuses a rename while a virus scanner, an indexer or a reader has either file open, so this waits for them. */
export function renamePatiently(from: string, to: string): void {
  for (let tries = 0; ; tries++) {
    try {
      return renameSync(from, to);
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      if (!IN_USE.has(error.code ?? '')) throw error;
      if (tries === WAITS.length) {
        error.message = `${to} cannot be written (${error.code}). If another program, such as a spreadsheet, has it open, close it there.`;
        throw error;
      }
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAITS[tries]);
  }
}
