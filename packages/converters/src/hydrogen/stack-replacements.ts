// When the stacks of electrolyzers and fuel cells are bought again.
import { formatNumber, HOURS_PER_YEAR, renewalsOf, replacementLeft, type OwnCheck } from '#core';
import { habit } from '../base/corrections.js';

/** The output that tells finance that a `replacement_schedule` follows wear, and what to credit at the end. */
export const LIFE_LEFT = [
  'replacement_life_left',
  {
    units: 'unitless',
    description: "Share of the last replacement's life that is left when the plant's ends",
  },
] as const;

/** The share of a life, in hours of running, that a year with this output uses. */
export function lifeUsedYearly(output: Readonly<Float64Array>, lifeHours: number): number {
  const running = output.reduce((steps, rate) => steps + Number(rate > 0), 0);
  return ((running / output.length) * HOURS_PER_YEAR) / lifeHours;
}

/**
 * Adds to `schedule` the years in which some stacks wear out, by the rule of a plant file's renewals. Stacks that
 * last 2.5 years of a plant's 6 are bought in its third and fifth, and 60% of the last one's life is left.
 * @param wear The share of a stack's life that each year uses.
 * @param share Those stacks' share of the capacity.
 * @returns What is left of the last replacement, as a share of all the capacity.
 */
export function addRenewals(
  schedule: Float64Array,
  wear: (year: number) => number,
  share: number = 1,
): number {
  const renewals = renewalsOf(Array.from(schedule, (_, year) => wear(year)));
  renewals.bought.forEach((count, year) => (schedule[year] += share * count));
  return share * replacementLeft(renewals);
}

/**
 * H2Integrate's rule: all stacks are replaced at intervals of their life to the nearest year, and paid for in the
 * year after. A life under half a year means several replacements in every year.
 */
export function scheduleWholeYears(schedule: Float64Array, lifeHours: number | undefined): void {
  schedule.fill(0);
  if (lifeHours === undefined) return;
  const life = lifeHours / HOURS_PER_YEAR;
  const interval = Math.round(life);
  if (interval === 0) schedule.fill(1 / life);
  else for (let year = interval; year < schedule.length; year += interval) schedule[year] = 1;
}

/**
 * The check for that rule, if the stacks wear out within the plant's life.
 * @param more What else the habit does, to end the sentence.
 */
export function wholeYearsHabit(lifeHours: number, plantLife: number, more: string = ''): OwnCheck[] {
  const life = lifeHours / HOURS_PER_YEAR;
  if (Math.min(life, Math.round(life)) >= plantLife) return [];
  const years = formatNumber(Number(life.toPrecision(3)));
  const effect = `its stacks' life of ${years} years is rounded to whole years, and new ones are paid for a year late`;
  return [habit(effect + more, 'renew_stacks: true')];
}
