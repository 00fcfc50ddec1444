import type { StepCalendar } from '../time/step-calendar.js';

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const LEAP_YEAR_HOURS = 366 * 24;

/** The steps that one bill covers. */
export interface BillingMonth {
  /** From 0 for January. */
  readonly month: number;
  readonly steps: Int32Array;
  readonly days: number;
  /** How much of the month the steps cover. A part of a month pays that part of its monthly charges. */
  readonly share: number;
}

/** The months of a period, in order. The two ends of a year that begins within a month make one bill. */
export function billingMonths({ month }: StepCalendar, stepHours: number): BillingMonth[] {
  const isOverAYear = month.length * stepHours > LEAP_YEAR_HOURS + 0.5;
  const found = new Map<number, number[]>();
  for (let step = 0, turn = 0; step < month.length; step++) {
    if (isOverAYear && step > 0 && month[step] < month[step - 1]) turn++;
    const key = 12 * turn + month[step] - 1;
    if (!found.has(key)) found.set(key, []);
    found.get(key)!.push(step);
  }
  return [...found].map(([key, steps]) => {
    const days = (steps.length * stepHours) / 24;
    // Daylight saving moves an hour between months, and a leap year adds a day.
    const isWhole = days > DAYS[key % 12] - 0.1;
    return {
      month: key % 12,
      steps: Int32Array.from(steps),
      days: isWhole ? Math.round(days) : days,
      share: isWhole ? 1 : days / DAYS[key % 12],
    };
  });
}
