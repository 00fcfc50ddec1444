export { nodeHost } from './host/node-host.js';
export { RedisExecutor } from './redis/redis-executor.js';
export type { RedisOptions } from './redis/redis-options.js';
