import {
  appendFileSync,
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  truncateSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { FileInfo, FileStore, OpenFile } from '#core';
import { announce } from './file-watchers.js';
import { renamePatiently } from './rename.js';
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

function readRange(path: string, start: number, length: number): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, start));
  } finally {
    closeSync(file);
  }
}

function open(path: string, mode: 'replace' | 'extend'): OpenFile {
  announce(path, 'write');
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(path, mode === 'replace' ? 'w' : 'a');
  return { append: (text) => appendFileSync(file, text), close: () => closeSync(file) };
}

export const nodeFiles: FileStore = {
  info,
  read(path, range) {
    announce(path, 'read');
    return range ? readRange(path, range.start, range.length) : readFileSync(path);
  },
  list: (folder) => readdirSync(folder),
  write(path, content) {
    announce(path, 'write');
    writeFileAtomically(path, content);
  },
  append(path, text) {
    announce(path, 'write');
    appendFileSync(path, text);
  },
  open,
  truncate: (path, bytes) => truncateSync(path, bytes),
  rename: renamePatiently,
  remove: (path) => rmSync(path, { force: true }),
};
