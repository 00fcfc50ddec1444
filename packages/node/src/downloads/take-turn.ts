import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { FileLock } from '../locks/file-lock.js';

const POLL_MILLISECONDS = 100;

/** Runs `work` while no other thread or process does so for this folder. */
export async function takeTurn<T>(folder: string, work: () => Promise<T>): Promise<T> {
  mkdirSync(folder, { recursive: true });
  const lock = new FileLock(join(folder, '.plantwright-turn.lock'), { expires: true });
  while (!lock.tryToTake()) await new Promise((done) => setTimeout(done, POLL_MILLISECONDS));
  try {
    return await work();
  } finally {
    lock.release();
  }
}
