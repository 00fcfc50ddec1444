import { basename, InputError } from '#core';
import { recordMismatch } from '../inputs/input-log.js';
import type { Alignment } from '../time/align.js';
import { DAY, midnightOf, modulo, weekdayOf } from '../time/calendar.js';
import { plantDays } from '../time/step-calendar.js';
import type { TimeGrid } from '../time/time-grid.js';
import type { Placement } from './placement.js';
import { FEWEST_WEEKS, weekendOf } from './weekly-rhythm.js';

const SATURDAY = 5;
const NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** A series' weekdays on each of the plant's days. */
interface Week {
  readonly file: string;
  readonly weekdays: Uint8Array;
  /** Whether they are real weekdays, or only a count of days up to seven. */
  readonly known: boolean;
  /** The first day of the weekend that its values show, or nothing if they show none. It is worked out on demand. */
  readonly weekend: () => number | undefined;
}

const weeks = new WeakMap<TimeGrid, Map<string, Week>>();

/** The weekday of the file's rows at some seconds from the first in use. The days of a file without years run on from New Year. */
function weekdayAt(
  { timeline, rows }: Alignment,
  kind: Placement['kind'],
  year: number | undefined,
  seconds: number,
): number {
  const { stamps, step, phase } = timeline;
  const stamp = stamps[rows[modulo(Math.floor(seconds / step), rows.length)]] - phase + modulo(seconds, step);
  if (kind === 'dated') return weekdayOf(stamp);
  const first = new Date((stamps[0] - phase) * 1000);
  return weekdayOf(stamp - midnightOf(first.getUTCFullYear(), 1, 1) + midnightOf(year ?? 2018, 1, 1));
}

/** Gives each of the plant's days the file's nearest day of the same weekday. */
export function alignByWeekday(
  alignment: Alignment,
  kind: Placement['kind'],
  year: number | undefined,
): Alignment {
  const { timeline, time, rows, offset } = alignment;
  const refuse = (cause: string): never => {
    throw new InputError(`${timeline.file} cannot be aligned by weekday: ${cause}`);
  };
  if (time.year === undefined) refuse("the plant has no weekdays. Give it a 'year'.");
  if (kind !== 'dated' && year === undefined)
    refuse("it has no years. Give the series the 'year' whose weekdays it has.");
  if (DAY % timeline.step !== 0) refuse('its step does not divide a day.');
  const [perDay, length] = [DAY / timeline.step, rows.length * timeline.step];
  const into = modulo(offset - time.start.seconds, timeline.step);
  const days = plantDays(time);
  const moved = new Int32Array(days.length * perDay + 1);
  days.forEach((midnight, day) => {
    const begins = modulo(offset - time.start.seconds + day * DAY + DAY / 2, length) - DAY / 2;
    const chosen = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7]
      .map((shift) => begins + shift * DAY)
      .find(
        (from) =>
          (from === begins || (from >= 0 && from + DAY <= length)) &&
          weekdayAt(alignment, kind, year, from + DAY / 2) === weekdayOf(midnight),
      );
    const first = Math.round(
      ((chosen ?? refuse(`it has no whole ${NAMES[weekdayOf(midnight)]}.`)) - into) / timeline.step,
    );
    for (let step = 0; step <= perDay; step++)
      moved[day * perDay + step] = rows[modulo(first + step, rows.length)];
  });
  return { ...alignment, rows: moved, offset: time.start.seconds + into };
}

function dailyMeans(values: Float64Array, time: TimeGrid, days: number): Float64Array {
  const [sums, counts] = [new Float64Array(days), new Float64Array(days)];
  for (let step = 0; step < values.length; step++) {
    const day = Math.floor((time.start.seconds + step * time.stepSeconds) / DAY);
    sums[day] += values[step];
    counts[day]++;
  }
  return sums.map((sum, day) => sum / counts[day]);
}

/** The number of days on which two series are on different days of the week. Unknown weekdays are counted from the weekend. */
function daysApart(a: Week, b: Week): number {
  const count = (shift: number): number =>
    a.weekdays.filter((weekday, day) => modulo(weekday - b.weekdays[day] - shift, 7) !== 0).length;
  if (a.known && b.known && count(0) === 0) return 0;
  const [first, second] = [a.weekend(), b.weekend()];
  if (first === undefined || second === undefined) return 0;
  if (a.known && b.known) return count(0);
  return Math.min(count(first - second), count((a.known ? SATURDAY : first) - (b.known ? SATURDAY : second)));
}

/** Warnings if a series with a weekly rhythm is on other weekdays than an earlier one, or than the plant's `year`. */
export function weekdayWarnings(
  values: Float64Array,
  alignment: Alignment,
  kind: Placement['kind'],
  year: number | undefined,
): string[] {
  const {
    time,
    offset,
    timeline: { file, step },
  } = alignment;
  if (kind === 'profile' || Math.max(step, time.stepSeconds) > DAY) return [];
  const days = Math.ceil((time.start.seconds + time.hours * 3600) / DAY);
  const weekdays = new Uint8Array(days).map((_, day) => {
    const noon = Math.min(Math.max((day + 0.5) * DAY - time.start.seconds, 0), time.hours * 3600 - 1);
    return weekdayAt(alignment, kind, year, offset + noon);
  });
  const known = kind === 'dated' || year !== undefined;
  // Under five weeks, the test for a weekly rhythm cannot pass. So a series that varies and has real weekdays
  // is taken to have one.
  const weekend = (): number | undefined =>
    days >= 7 * FEWEST_WEEKS
      ? weekendOf(dailyMeans(values, time, days), weekdays)
      : known && values.some((value) => value !== values[0])
        ? SATURDAY
        : undefined;
  const week = { file, weekdays, known, weekend };
  const earlier = weeks.get(time) ?? new Map<string, Week>();
  weeks.set(time, earlier);
  const others = [...earlier.values()].filter((other) => other.file !== file);
  earlier.set(file, week);
  // A start_time's year only chooses among a file's years.
  if (known && time.year !== undefined && time.start.year === undefined) {
    const apart = daysApart(week, {
      file,
      weekdays: Uint8Array.from(plantDays(time), weekdayOf),
      known,
      weekend: () => SATURDAY,
    });
    const message = `${basename(file)} is on other weekdays than the plant's year, ${time.year}, on ${apart} of ${days} days. Give the series 'align: weekday'.`;
    if (apart > 0) return [recordMismatch(time, [file], message)];
  }
  return others.flatMap((other) => {
    const apart = daysApart(week, other);
    if (apart === 0) return [];
    const undated = [other, week].filter((one) => !one.known).map((one) => basename(one.file));
    const remedy = `Give the plant a 'year', and each series of another year 'align: weekday'${undated.length > 0 ? `, with the 'year' whose weekdays ${undated.join(' and ')} ${undated.length > 1 ? 'have' : 'has'}` : ''}.`;
    const message = `${basename(other.file)} and ${basename(file)} ${undated.length > 0 ? 'seem to be' : 'are'} on different weekdays on ${apart} of ${days} days, so one's weekend meets the other's working days. ${remedy}`;
    return [recordMismatch(time, [other.file, file], message)];
  });
}
