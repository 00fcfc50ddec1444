// What the command line imports as #node, and what the build calls at the top of each entry for Node.
import { setDefaultHost } from '#core';
import { nodeHost } from './host/node-host.js';

export { fileWatchers, type FileWatcher } from './host/file-watchers.js';
export { writeFileAtomically } from './host/write-file.js';
export { FileLock } from './locks/file-lock.js';

export function installNodeHost(): void {
  setDefaultHost(nodeHost);
}
export { builtEntry, findBuiltFile } from './built-entry.js';
