import { sum } from '#core';
import type { FurnaceCoefficients } from './cost-coefficients.js';

/** The calendar's mean year, by which H2Integrate states a capacity for these fits. */
const DAYS_PER_YEAR = 31_556_925.99 / 86_400;
/** Reduction and the arc furnace each have half of the route's 29 steps. */
const PROCESS_STEPS = 14.5;
const SKILLED_SHARE = 0.35;

/** In USD an hour. */
export interface Wages {
  readonly skilled: number;
  readonly unskilled: number;
}

/**
 * The capital cost and the fixed cost a year, in 2022 USD, of one step of a steelmaking route. The sources
 * are those of the coefficients.
 * @param steelRate The route's capacity, in t/h of steel.
 */
export function furnaceCosts(
  { equipment, maintenanceLabor, taxAndInsurance, administration }: FurnaceCoefficients,
  steelRate: number,
  wages: Wages,
): { readonly capital: number; readonly fixed: number } {
  const tonnesPerDay = 24 * steelRate;
  const capacity = tonnesPerDay * DAYS_PER_YEAR;
  const capital = sum(Object.values(equipment).map(([factor, exponent]) => factor * capacity ** exponent));
  const hoursPerDay = PROCESS_STEPS * 4.42732 * (1000 * tonnesPerDay) ** 0.25242;
  const wage = SKILLED_SHARE * wages.skilled + (1 - SKILLED_SHARE) * wages.unskilled;
  const labor = hoursPerDay * DAYS_PER_YEAR * wage + maintenanceLabor * capital;
  return { capital, fixed: labor * (1 + administration) + taxAndInsurance * capital };
}
