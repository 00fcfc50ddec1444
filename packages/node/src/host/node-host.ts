import paths from 'node:path';
import { importUserModule, type Host } from '#core';
import { builtin } from './builtin.js';
import { downloadAndWait } from '../downloads/download-and-wait.js';
import { nodeFiles } from './node-files.js';

/** This machine's files, environment and threads. Under Node, importing the library installs it. */
export const nodeHost: Host = {
  files: nodeFiles,
  paths,
  variable: (name) => process.env[name],
  importModule: importUserModule,
  sha256: () => builtin('node:crypto').createHash('sha256'),
  executor: async (workers) => (await import('#core/executors')).localExecutor({ workers }),
  threadName: () => `${process.pid}:${builtin('node:worker_threads').threadId}`,
  serializer: {
    serialize: (value) => builtin('node:v8').serialize(value),
    deserialize: (bytes) => builtin('node:v8').deserialize(bytes),
  },
  downloadAndWait,
};
