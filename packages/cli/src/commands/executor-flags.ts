import { InputError } from '#core';
import type { CaseLimits, Executor } from '#core/executors';

export interface ExecutorFlags {
  readonly workers?: string | number;
  /** `true` is the flag with no URL. */
  readonly redis?: string | true;
  readonly caseTimeout?: string;
  readonly attempts?: string;
}

function parseCount(flag: string, given: string | number | undefined): number | undefined {
  if (given === undefined) return undefined;
  if (/^[1-9]\d{0,2}$/.test(String(given))) return Number(given);
  throw new InputError(`${flag} ${given}: give a whole number from 1 to 999.`);
}

export function parseWorkers({ workers }: ExecutorFlags): number | undefined {
  return parseCount('--workers', workers);
}

function parseLimits({ caseTimeout, attempts }: ExecutorFlags): CaseLimits {
  const seconds = caseTimeout === 'none' ? Infinity : Number(caseTimeout);
  if (caseTimeout !== undefined && !(seconds > 0))
    throw new InputError(`--case-timeout ${caseTimeout}: give a number of seconds above 0, or none.`);
  return { caseTimeout: seconds || undefined, attempts: parseCount('--attempts', attempts) };
}

/** The flag's URL, or else the environment's, which other users of the machine cannot see. */
export function redisUrl({ redis }: ExecutorFlags): string {
  const url = typeof redis === 'string' ? redis : process.env.PLANTWRIGHT_REDIS_URL?.trim();
  if (url) return url;
  throw new InputError('Give the URL of Redis after --redis, or in the variable PLANTWRIGHT_REDIS_URL.');
}

/**
 * The executor that the flags ask for, if they ask for one. A Redis that cannot be reached fails here, before any work.
 * @param ownWorkers The study's number of threads, which `--workers` replaces.
 */
export async function executorFromFlags(
  flags: ExecutorFlags,
  ownWorkers?: number,
): Promise<Executor | undefined> {
  if ((flags.workers ?? flags.redis ?? flags.caseTimeout ?? flags.attempts) === undefined) return undefined;
  const [workers, limits] = [parseWorkers(flags), parseLimits(flags)];
  const { localExecutor } = await import('#core/executors');
  if (flags.redis === undefined) return localExecutor({ workers: workers ?? ownWorkers, ...limits });
  if (workers !== undefined)
    throw new InputError('With --redis, give --workers to each `plantwright worker` instead.');
  const { RedisExecutor } = await import('#node/redis');
  const executor = new RedisExecutor({ url: redisUrl(flags), ...limits });
  await executor.check();
  return executor;
}
