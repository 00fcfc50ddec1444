export { BatchSession } from './batch-session.js';
export { runBatch } from './batch.js';
export { checkedLimits } from './case-limits.js';
export type * from '../host/executor.js';
export { InProcessExecutor } from './in-process-executor.js';
export { localExecutor } from './local-executor.js';
export { startTask, taskHost } from './start-task.js';
export { threadCount, ThreadExecutor, type ThreadOptions } from './thread-executor.js';
