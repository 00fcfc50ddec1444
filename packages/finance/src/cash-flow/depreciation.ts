import { InputError } from '#core';
import { MACRS_PERIODS, macrsPercents } from './macrs.js';

export interface Depreciation {
  readonly method: 'MACRS' | 'Straight line';
  /** The recovery period. MACRS has 3, 5, 7, 10, 15 and 20. */
  readonly years: number;
}

/**
 * The share of an asset's cost written off in each year, from the one in which it enters service.
 * @param month The whole months of that year that have passed by then, from 0 to 11.
 * @param life The most years for which a straight line runs.
 */
export function depreciationShares(
  { method, years }: Depreciation,
  month: number,
  life: number = Infinity,
): number[] {
  if (method === 'MACRS') {
    if (!MACRS_PERIODS.some((period) => period === years))
      throw new InputError(`MACRS has no period of ${years} years, only ${MACRS_PERIODS.join(', ')}.`);
    return macrsPercents(years, Math.floor(month / 3) + 1).map((percent) => percent / 100);
  }
  if (!(years > 0)) throw new InputError(`A depreciation period is ${years} years, but must be above 0.`);
  const shares: number[] = [];
  const end = Math.min(years, life);
  for (let start = -month / 12; start < end; start++)
    shares.push((Math.min(start + 1, end) - Math.max(start, 0)) / years);
  return shares;
}
