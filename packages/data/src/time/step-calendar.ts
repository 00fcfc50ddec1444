import { DAY, dateOf, midnightOf, modulo, weekdayOf } from './calendar.js';
import type { TimeGrid } from './time-grid.js';
import { NamedZone } from './zones.js';

/** What a calendar and a clock on the wall show as each step begins. */
export interface StepCalendar {
  /** From 1 to 12. */
  readonly month: Uint8Array;
  /** Of the month, from 1. */
  readonly day: Uint8Array;
  /** From 0 for Monday to 6 for Sunday. */
  readonly weekday: Uint8Array;
  /** From 0 to 23. */
  readonly hour: Uint8Array;
}

export interface StepCalendarOptions {
  /** The year in which the period begins, where the plant names none. Default: one that begins on a Monday, as in SAM. */
  readonly year?: number;
  /** Whether the hours follow the daylight saving of the plant's named zone. Default: true. */
  readonly daylightSaving?: boolean;
}

/** Whether the plant's calendar has 29 February. Years of 365 days never do. */
export function countsLeapDays({ hours, start }: TimeGrid): boolean {
  const [years, extraDays] = [Math.floor(hours / 8760), (hours % 8760) / 24];
  if (extraDays === 0) return false;
  const wholeYears = Number.isInteger(extraDays) && extraDays <= Math.ceil(years / 4);
  return wholeYears || start.year !== undefined || (start.month === 2 && start.day === 29);
}

/** The midnight, on standard time, that begins each day which the plant's period touches. */
export function plantDays(time: TimeGrid, year?: number): Float64Array {
  const { month, day, seconds } = time.start;
  const hasLeapDays = countsLeapDays(time);
  let midnight = midnightOf(time.year ?? year ?? (hasLeapDays ? 2024 : 2018), month, day);
  if (Number.isNaN(midnight)) midnight = midnightOf(2024, month, day);
  const days = new Float64Array(Math.ceil((seconds + time.steps * time.stepSeconds) / DAY));
  for (let index = 0; index < days.length; midnight += DAY) {
    const date = dateOf(midnight);
    if (hasLeapDays || date.getUTCMonth() !== 1 || date.getUTCDate() !== 29) days[index++] = midnight;
  }
  return days;
}

/**
 * Each step's local month, day, weekday and hour, as a tariff needs them. A period of 365 days leaves out
 * 29 February, as its files do.
 * @example
 * const time = new TimeGrid({ timezone: 'America/Chicago', year: 2023 });
 * stepCalendar(time).hour[4344]; // 1: midnight standard time on 1 July is 01:00 on the wall
 */
export function stepCalendar(
  time: TimeGrid,
  { year, daylightSaving = true }: StepCalendarOptions = {},
): StepCalendar {
  const days = plantDays(time, year);
  const zone = daylightSaving && time.zoneName ? NamedZone.of(time.zoneName) : undefined;
  const [month, day, weekday, hour] = Array.from({ length: 4 }, () => new Uint8Array(time.steps));
  let [today, date] = [NaN, new Date(0)];
  for (let step = 0; step < time.steps; step++) {
    const elapsed = time.start.seconds + step * time.stepSeconds;
    const standard = days[Math.floor(elapsed / DAY)] + (elapsed % DAY);
    const utc = standard - (time.timezone ?? 0) * 3600;
    const wall = zone ? utc + zone.offsetAt(utc) : standard;
    if (Math.floor(wall / DAY) !== today) [today, date] = [Math.floor(wall / DAY), dateOf(wall)];
    month[step] = date.getUTCMonth() + 1;
    day[step] = date.getUTCDate();
    weekday[step] = weekdayOf(wall);
    hour[step] = Math.floor(modulo(wall, DAY) / 3600);
  }
  return { month, day, weekday, hour };
}
