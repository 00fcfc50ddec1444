import { InputError } from '#core';
import { checkedLimits, type CaseLimits } from '#core/executors';
import { redisAddress } from './address.js';

export interface RedisOptions extends CaseLimits {
  /** `redis://[[USER]:PASSWORD@]HOST[:PORT][/DB]`, or `rediss://` for TLS. */
  readonly url: string;
  /** Told of waits and of lost connections. Default: print to standard error. */
  readonly onNotice?: (message: string) => void;
  /** How many seconds to wait for a Redis that has stopped answering. Default: 120. */
  readonly patience?: number;
}

/** Workers are shared, so here a case has a time limit unless it is lifted. */
const CASE_SECONDS = 3600;

export function checkedOptions(options: RedisOptions): Required<RedisOptions> {
  const { url, onNotice = (message) => console.error(message), patience = 120 } = options;
  const { caseTimeout = CASE_SECONDS, attempts } = options;
  redisAddress(url);
  if (!(patience > 0)) throw new InputError(`patience must be a number of seconds above 0, not ${patience}.`);
  return { url, onNotice, patience, ...checkedLimits({ caseTimeout, attempts }) };
}
