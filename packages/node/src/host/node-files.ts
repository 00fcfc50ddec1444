import { appendFileSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import type { FileInfo, FileStore } from '#core';
import { writeFileAtomically } from './write-file.js';

function info(path: string): FileInfo | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    return { kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other', bytes: stats.size };
  } catch {
    // As for `existsSync`, a path through a file or a forbidden folder leads to nothing.
    return undefined;
  }
}

export const nodeFiles: FileStore = {
  info,
  read: (path) => readFileSync(path),
  list: (folder) => readdirSync(folder),
  write: writeFileAtomically,
  append: (path, text) => appendFileSync(path, text),
  rename: renameSync,
  remove: (path) => rmSync(path, { force: true }),
};
