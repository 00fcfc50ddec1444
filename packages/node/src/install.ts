// Every entry for Node imports this first.
import { setHost } from '#core';
import { nodeHost } from './host/node-host.js';

setHost(nodeHost);
