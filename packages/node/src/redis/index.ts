export { redisAddress } from './address.js';
export { RedisExecutor } from './redis-executor.js';
export type { RedisOptions } from './redis-options.js';
export { startRedisWorker, type RedisWorker } from './redis-worker.js';
