import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkFormatVersion, isMap } from '#core';
import { writeFileAtomically } from '#node';

export const FILE_LIST = '.plantwright-files.json';
const FORMAT_VERSION = 1;

/** A file's size and time. Hashing its content would slow every run. */
interface Stamp {
  readonly bytes: number;
  readonly modified: number;
}

function readStored(path: string): Record<string, unknown> {
  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    // Without a list, earlier results are known by their names and first lines.
  }
  if (!isMap(stored)) return {};
  checkFormatVersion(path, stored.format_version, FORMAT_VERSION);
  return stored;
}

/** `.plantwright-files.json`: the results that runs wrote in one folder, by their paths in it. */
export class FileList {
  readonly #stamps = new Map<string, Partial<Stamp>>();
  /** Whether the last run was killed, and so may have written files that are not listed as they are. */
  readonly wasInterrupted: boolean;

  constructor(private readonly folder: string) {
    const { files, inode, complete } = readStored(join(folder, FILE_LIST));
    this.wasInterrupted = complete === false;
    for (const [name, stamp] of Object.entries(isMap(files) ? files : {}))
      if (isMap(stamp) && !name.split(/[\\/]/).includes('..')) this.#stamps.set(name, stamp);
    // A copy of a folder has new times, so there only sizes are compared.
    if (inode !== statSync(folder).ino)
      for (const name of this.names) if (this.isUnchanged(name, true)) this.add(name);
  }

  get names(): string[] {
    return [...this.#stamps.keys()];
  }

  isUnchanged(name: string, bySize = false): boolean {
    const [then, now] = [this.#stamps.get(name), this.#stampOf(name)];
    return now !== undefined && then?.bytes === now.bytes && (bySize || then.modified === now.modified);
  }

  /** Lists a file as it is, or drops it if it is gone. */
  add(name: string): void {
    const stamp = this.#stampOf(name);
    if (stamp) this.#stamps.set(name, stamp);
    else this.drop(name);
  }

  drop(name: string): void {
    this.#stamps.delete(name);
  }

  save(complete: boolean): void {
    const stored = {
      format_version: FORMAT_VERSION,
      complete,
      inode: statSync(this.folder).ino,
      files: Object.fromEntries(this.#stamps),
    };
    writeFileAtomically(join(this.folder, FILE_LIST), `${JSON.stringify(stored, null, 2)}\n`);
  }

  #stampOf(name: string): Stamp | undefined {
    try {
      const stats = statSync(join(this.folder, name));
      return stats.isFile() ? { bytes: stats.size, modified: stats.mtimeMs } : undefined;
    } catch {
      return undefined;
    }
  }
}
