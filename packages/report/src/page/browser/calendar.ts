import { MONTHS } from '../../text/dates.js';
import type { Clock } from '../charts.js';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export function timeAt({ start, step }: Clock, index: number): number {
  return start + index * step;
}

function partsOf(clock: Clock, time: number): { year: string; month: string; day: number; hour: string } {
  const date = new Date(time);
  const year = date.getUTCFullYear() - new Date(clock.start).getUTCFullYear() + 1;
  return {
    year: clock.count * clock.step > 366 * DAY ? `year ${year}` : '',
    month: MONTHS[date.getUTCMonth()],
    day: date.getUTCDate(),
    hour: date.toISOString().slice(11, 16),
  };
}

/** Such as `3 Mar 14:00`, with the year of the run if it has several. */
export function timeText(clock: Clock, time: number, withHour: boolean): string {
  const { year, month, day, hour } = partsOf(clock, time);
  return [`${day} ${month}`, withHour && hour, year && `(${year})`].filter(Boolean).join(' ');
}

/** The coarsest words that place a tick on an axis that spans `span` ms. */
export function tickText(clock: Clock, time: number, span: number): string {
  const { year, month, day, hour } = partsOf(clock, time);
  if (hour !== '00:00' || span <= DAY) return hour;
  if (day !== 1 || span < 70 * DAY) return `${day} ${month}`;
  return (month === 'Jan' && year) || month;
}

export function durationText(time: number): string {
  const [unit, name] = time >= DAY ? [DAY, 'day'] : time >= HOUR ? [HOUR, 'hour'] : [60_000, 'minute'];
  return `${Number((time / unit).toPrecision(3))}-${name}`;
}
