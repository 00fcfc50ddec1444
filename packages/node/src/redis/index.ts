export { redisAddress } from './address.js';
export { RedisExecutor, type RedisOptions } from './redis-executor.js';
export { startRedisWorker, type RedisWorker } from './redis-worker.js';
