// `plantwright/core` under Node. A browser gets core's own index.
export * from '../../core/src/index.js';
export { RedisExecutor } from '../../node/src/redis/redis-executor.js';
export type { RedisOptions } from '../../node/src/redis/redis-options.js';
