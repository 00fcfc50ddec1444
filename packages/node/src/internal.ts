// What the command line imports as #node, and what the build calls at the top of each entry for Node.
import { setDefaultHost } from '#core';
import { nodeHost } from './host/node-host.js';

export function installNodeHost(): void {
  setDefaultHost(nodeHost);
}
