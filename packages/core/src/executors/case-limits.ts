import { InputError } from '../errors.js';
import type { CaseLimits } from '../host/executor.js';

/** The limits with their defaults. It throws if one is not valid. */
export function checkedLimits({ caseTimeout = Infinity, attempts = 3 }: CaseLimits): Required<CaseLimits> {
  if (!(caseTimeout > 0))
    throw new InputError(`caseTimeout must be a number of seconds above 0, not ${caseTimeout}.`);
  if (!Number.isInteger(attempts) || attempts < 1)
    throw new InputError(`attempts must be a whole number from 1, not ${attempts}.`);
  return { caseTimeout, attempts };
}
