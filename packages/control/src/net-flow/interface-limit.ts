import type { SeriesConfig } from '#converters';
import { InputError, minOf } from '#core';

export const LIMIT = 'system_commodity_interface_limit';

/** The limit in each step. H2Integrate gives a list for one window, which repeats. */
export function interfaceLimit(
  given: SeriesConfig | undefined,
  steps: number,
  read: () => Float64Array,
): Float64Array {
  if (given === undefined) return new Float64Array(steps).fill(Infinity);
  const repeats = Array.isArray(given) && given.length > 0 && given.length < steps;
  const limit = repeats ? Float64Array.from({ length: steps }, (_, t) => given[t % given.length]) : read();
  if (minOf(limit) < 0)
    throw new InputError(`${LIMIT} has the value ${minOf(limit)}, but must be at least 0.`);
  return limit;
}
