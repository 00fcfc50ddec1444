// Times of day, durations and periods, as peak-load management's keys give them. Every time is in seconds.
import type { TimeGrid } from '#converters';
import { field, type Reject } from '#core';

export const DAY = 86_400;
const SECONDS = {
  s: 1,
  sec: 1,
  seconds: 1,
  m: 60,
  min: 60,
  minutes: 60,
  h: 3600,
  hr: 3600,
  hour: 3600,
  hours: 3600,
  d: DAY,
  D: DAY,
  day: DAY,
  days: DAY,
};
type Unit = keyof typeof SECONDS;

export const durationFields = {
  units: field.choice('The unit of time', Object.keys(SECONDS) as Unit[]),
  val: field.number('How many', { minimum: 0 }),
};

export function secondsOf({ units, val }: { readonly units: Unit; readonly val: number }): number {
  return val * SECONDS[units];
}

const timeOfDay = field.anyOf('A time of day: 12:00:00, or the seconds since midnight', [
  field.text('hh:mm:ss'),
  field.integer('Seconds', { minimum: 0, maximum: DAY }),
]);
export const hoursFields = { start: timeOfDay, end: timeOfDay };

/** The start and the end of some hours of the day. */
export function hoursOf(
  hours: Readonly<Record<'start' | 'end', string | number>>,
  reject: Reject,
): [number, number] {
  const [start, end] = (['start', 'end'] as const).map((key) => {
    const value = hours[key];
    if (typeof value === 'number')
      return value > 0 && value < 60
        ? reject(key, `is ${value}, which means seconds after midnight. Write a time such as 12:00:00.`)
        : value;
    const parts = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(value);
    const seconds = parts
      ? 3600 * Number(parts[1]) + 60 * Number(parts[2]) + Number(parts[3] ?? 0)
      : Infinity;
    return seconds <= DAY
      ? seconds
      : reject(key, `is '${value}', but must be a time of day such as 12:00:00.`);
  });
  if (end < start) reject('end', `is ${hours.end}, but must not be before the start (${hours.start}).`);
  return [start, end];
}

/** When each step begins on the plant's clock, since 1970. Without a year, 1 January is a Monday in a common year. */
export function stepTimes({ start, year = 2001, steps, stepSeconds }: TimeGrid): Float64Array {
  const first = Date.UTC(year, start.month - 1, start.day) / 1000 + start.seconds;
  return Float64Array.from({ length: steps }, (_, t) => first + t * stepSeconds);
}

export function secondOfDay(time: number): number {
  return ((time % DAY) + DAY) % DAY;
}

export const PERIODS = ['D', 'W', 'M', 'Q', 'Y'] as const;

/** A number that is the same for all times in one day, week, month, quarter or year. Weeks start on Monday. */
export function periodOf(time: number, period: (typeof PERIODS)[number]): number {
  const day = Math.floor(time / DAY);
  // 1 January 1970 was a Thursday.
  if (period === 'D' || period === 'W') return period === 'D' ? day : Math.floor((day + 3) / 7);
  const date = new Date(time * 1000);
  return Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / { M: 1, Q: 3, Y: 12 }[period]);
}
