import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError, writeFileAtomically } from '#core';
import { FileLock, fileWatchers, type FileWatcher } from '#node';
import type { OutputFile } from '#report';
import { FILE_LIST, FileList } from './file-list.js';
import { checkOutputFolder, removeEmptyFolders } from './folders.js';

const LOCK = '.plantwright.lock';
/** What later runs build on: downloads, cached outputs and an outage study's finished hours. */
const LASTING = /^weather\/|\.cache$|^checkpoint\.jsonl$/;

/** The `--out` of a command, while it holds the lock. */
export interface OutputFolder {
  /** Absolute. */
  readonly path: string;
  /** Writes each file as it is made. One with no content is skipped. */
  write(files: Iterable<OutputFile> | AsyncIterable<OutputFile>): Promise<void>;
}

function takeLock(folder: string, out: string): FileLock {
  const lock = new FileLock(join(folder, LOCK));
  if (lock.tryToTake()) return lock;
  const { holder } = lock;
  const who = holder ? ` (process ${holder.pid} on ${holder.host})` : '';
  throw new InputError(
    `Another run${who} is writing to ${out}. Wait for it, or choose another folder with --out. If it has ended, delete ${join(out, LOCK)}.`,
  );
}

class HeldFolder implements OutputFolder {
  /** Whether the run has reached its results, which then replace the earlier ones even if it fails. */
  hasResults = false;
  readonly #use = { read: new Set<string>(), write: new Set<string>() };
  readonly #list: FileList;

  constructor(
    readonly path: string,
    private readonly lock: FileLock,
  ) {
    this.#list = new FileList(path);
  }

  async write(files: Iterable<OutputFile> | AsyncIterable<OutputFile>): Promise<void> {
    for await (const { name, content } of files)
      if (content !== undefined) writeFileAtomically(join(this.path, name), content);
    this.hasResults = true;
  }

  readonly watcher: FileWatcher = (path, use) => {
    const name = relative(this.path, path).replaceAll(sep, '/');
    if (name.startsWith('../') || isAbsolute(name)) return;
    if (use === 'write' && !this.lock.isHeld())
      throw new InputError(
        `This run lost its lock on ${this.path}, so it stops. Give each run its own folder with --out.`,
      );
    if (LASTING.test(name)) return;
    if (use === 'write' && this.#use.write.size === 0 && this.#list.names.length > 0) this.#list.save(false);
    this.#use[use].add(name);
  };

  async settle(): Promise<void> {
    const written = this.#use.write;
    if ((written.size === 0 && !this.hasResults) || !this.lock.isHeld()) return;
    for (const name of written) this.#list.add(name);
    const isOwn = (name: string): boolean => written.has(name) || name === LOCK || name === FILE_LIST;
    if (this.hasResults && !readdirSync(this.path).every(isOwn))
      (await import('./earlier-results.js')).removeEarlierResults(this.path, this.#list, this.#use);
    this.#list.save(this.hasResults || !this.#list.wasInterrupted);
  }
}

/**
 * The way for a command to write output. It locks the folder, and notes each file that `work` writes there,
 * by `folder.write` or anywhere in the library. Then it removes the results of earlier runs that are left.
 *
 * @example
 * await withOutputFolder(flags.out, async (folder) => folder.write(resultFiles(await plant.run())));
 */
export async function withOutputFolder<T>(
  out: string,
  work: (folder: OutputFolder) => Promise<T>,
): Promise<T> {
  checkOutputFolder(out);
  const path = resolve(out);
  const created = mkdirSync(path, { recursive: true });
  const lock = takeLock(path, out);
  try {
    const folder = new HeldFolder(path, lock);
    fileWatchers.add(folder.watcher);
    try {
      return await work(folder);
    } finally {
      fileWatchers.delete(folder.watcher);
      await folder.settle();
    }
  } finally {
    lock.release();
    if (created !== undefined) removeEmptyFolders(path, dirname(created));
  }
}
