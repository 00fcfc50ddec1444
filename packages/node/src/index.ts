export { nodeHost } from './host/node-host.js';
export { RedisExecutor, type RedisOptions } from './redis/redis-executor.js';
