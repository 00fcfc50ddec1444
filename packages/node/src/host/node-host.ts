import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Host } from '#core';
import { findBuiltFile } from '../built-entry.js';
import { builtin } from '../builtin.js';
import { downloadAndWait } from '../downloads/download-and-wait.js';
import { importTask, importUserModule } from '../modules/user-module.js';
import { nodeFiles } from './node-files.js';

/** This machine's files, environment and threads. Under Node, importing the library installs it. */
export const nodeHost: Host = {
  platform: `Node ${process.versions.node} (${process.platform}, ${process.arch})`,
  files: nodeFiles,
  paths: { basename, dirname, isAbsolute, join, relative, resolve, ofUrl: (url) => fileURLToPath(url) },
  variable: (name) => process.env[name],
  importModule: importUserModule,
  sha256: () => builtin('node:crypto').createHash('sha256'),
  importTask,
  threads: {
    // A bundled program has no file for a thread to start from.
    available: () => (findBuiltFile('executor-thread.js') ? builtin('node:os').availableParallelism() : 1),
    start: async (task, count, limits) =>
      (await import('../threads/thread-workers.js')).threadWorkers(task, count, limits),
    name: () => `${process.pid}:${builtin('node:worker_threads').threadId}`,
  },
  builtFile(name) {
    const url = findBuiltFile(name);
    return url && nodeFiles.read(fileURLToPath(url));
  },
  sameBytes: (a, b) => Buffer.compare(a, b) === 0,
  serializer: {
    serialize: (value) => builtin('node:v8').serialize(value),
    deserialize: (bytes) => builtin('node:v8').deserialize(bytes),
  },
  takeTurn: async (folder, work) => (await import('../downloads/take-turn.js')).takeTurn(folder, work),
  downloadAndWait,
};
