import type { TimeGrid } from '#converters';
import type { Clock } from '../page/charts.js';

export const DAY = 86_400_000;

/** Weather files of 8,760 hours have no 29 February, whatever their year. */
export function clockOf({ start, hours, steps, stepSeconds, year = 1 }: TimeGrid): Clock {
  const { month, day, seconds } = start;
  const isLeap = hours === 8784 || (month === 2 && day === 29) || (year % 4 === 0 && hours % 8760 !== 0);
  return {
    start: Date.UTC(isLeap ? 2000 : 2001, month - 1, day, 0, 0, seconds),
    step: 1000 * stepSeconds,
    count: steps,
  };
}

/** Some steps in a row: `from` is among them, and `to` is not. */
export interface Steps {
  readonly from: number;
  readonly to: number;
}

/** The steps that begin in each month of the period, in order. January is 0. */
export function monthsOf({ start, step, count }: Clock): (Steps & { readonly month: number })[] {
  const first = new Date(start);
  const months = [];
  for (let [from, month] = [0, first.getUTCMonth()]; from < count; month++) {
    const to = Math.min(count, Math.ceil((Date.UTC(first.getUTCFullYear(), month + 1) - start) / step));
    if (to > from) months.push({ from, to, month: month % 12 });
    from = to;
  }
  return months;
}

/** The whole days of the period. Steps that do not divide a day give none. */
export function daysOf({ start, step, count }: Clock): Steps[] {
  const [length, first] = [DAY / step, Math.ceil(((DAY - (start % DAY)) % DAY) / step)];
  if (!Number.isInteger(length)) return [];
  const days = Math.max(0, Math.floor((count - first) / length));
  return Array.from({ length: days }, (_, day) => ({
    from: first + day * length,
    to: first + (day + 1) * length,
  }));
}
