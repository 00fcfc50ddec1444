import { InputError } from '#core';
import type { Executor } from '#core/executors';

export interface ExecutorFlags {
  readonly workers?: string | number;
  readonly redis?: string;
}

export function parseWorkers({ workers }: ExecutorFlags): number | undefined {
  if (workers === undefined) return undefined;
  if (/^[1-9]\d{0,2}$/.test(String(workers))) return Number(workers);
  throw new InputError(`--workers ${workers}: give a whole number from 1 to 999.`);
}

/** The executor that the flags ask for. A Redis that cannot be reached fails here, before any work. */
export async function executorFromFlags(flags: ExecutorFlags): Promise<Executor> {
  const workers = parseWorkers(flags);
  const { localExecutor } = await import('#core/executors');
  if (flags.redis === undefined) return localExecutor({ workers });
  if (workers !== undefined)
    throw new InputError('With --redis, give --workers to each `plantwright worker` instead.');
  const { RedisExecutor } = await import('#node/redis');
  const executor = new RedisExecutor({ url: flags.redis });
  await executor.check();
  return executor;
}
