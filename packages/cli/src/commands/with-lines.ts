import { InputError, located, placeOf } from '#core';
import type { ResiliencyStudy } from '#plant/dialects/sdom';
import { UnknownNameError } from '#resiliency';

/** Runs what checks an outage study against its system, and gives an unknown name its file and line. */
export async function withLines<T>({ config }: ResiliencyStudy, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UnknownNameError)) throw error;
    let { message } = error;
    let holder: unknown = config;
    for (const name of error.keys) {
      if (typeof holder !== 'object' || holder === null) break;
      const key = Array.isArray(holder) ? holder.map(String).indexOf(name) : name;
      if (placeOf(holder, key)) message = located(holder, key, error.message);
      holder = (holder as Record<string, unknown>)[key];
    }
    throw new InputError(message, { cause: error });
  }
}
