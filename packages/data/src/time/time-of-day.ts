import { maxOf, minOf } from '#core';
import type { Table } from '../tables/table.js';
import { DAY, dateOf, weekdayOf } from './calendar.js';
import { parseTimeOfDay } from './parse-stamp.js';
import type { Readings } from './times.js';

const HOUR_NAMES = ['hour ending', 'he', 'hr_end', 'hour end', 'hour', 'hr', 'hour beginning', 'hb', 'hour starting', 'hour of day', 'hours', 'delivery hour', 'trading hour', 'opr_hr', 'hora', 'ora', 'heure', 'stunde']; // prettier-ignore
const PERIOD_NAMES = ['settlement period', 'trading period', 'period', 'periodo', 'interval', 'sp', 'time'];
/** ERCOT numbers the quarters of each hour. */
const QUARTER_NAMES = ['delivery interval', 'interval'];
/** An hour's number, as in `7`, `HE07` and Nord Pool's `07 - 08`. `02X` and `2B` are the repeated hour. */
const NUMBERED = /^(?:he?|hour)? ?(\d{1,3})(?:\.0+)?(?:([x*b])|a|\s*[-–]\s*\d\d?)?$/i;

/** Whether a heading says that its times are the ends of their steps, or the beginnings. AEMO's `SETTLEMENTDATE` ends them. */
export function headingEnds(heading: string): boolean | undefined {
  const words = heading.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('_', ' ');
  if (/start|\bbegin|\b(from|hb|von)\b/i.test(words)) return false;
  return (
    /\b(end|ending|he|to|bis|hourending|(interval)?endtime)\b|^SETTLEMENTDATE$/i.test(words) || undefined
  );
}

export function isTimeOfDay(text: string): boolean {
  return !Number.isNaN(parseTimeOfDay(text));
}

/** Of several columns of times, that of the beginnings, or else the first that is not of the ends. */
export function preferStart(table: Table, places: readonly number[]): number | undefined {
  const saying = (ends?: boolean): number | undefined =>
    places.find((place) => headingEnds(table.headings[place]) === ends);
  return places[0] === saying(undefined) ? places[0] : (saying(false) ?? saying(undefined) ?? places[0]);
}

/** The column of times such as `13:30`. */
export function clockColumn(table: Table): number | undefined {
  return preferStart(
    table,
    [...table.headings.keys()].filter((place) => isTimeOfDay(table.text(0, place))),
  );
}

/** The column that numbers the hours or the periods of each day. */
export function numberedColumn(table: Table): number | undefined {
  return [...HOUR_NAMES, ...PERIOD_NAMES]
    .map((name) => table.find(name))
    .find((place) => place !== undefined && NUMBERED.test(table.text(0, place)));
}

/**
 * For markets that number each day's periods in a row, so that a spring Sunday has 23 hours and an autumn one
 * 25. It returns each day's midnight on standard time, or nothing if no day is short or long.
 */
function countedMidnights(
  days: Float64Array,
  numbers: Float64Array,
  perHour: number,
): Map<number, number> | undefined {
  const counts = new Map<number, number>();
  days.forEach((day, row) => counts.set(day, Math.max(counts.get(day) ?? 0, numbers[row])));
  const sorted = [...counts.keys()].sort((a, b) => a - b);
  const changeOn = (day: number): number => {
    const extra = counts.get(day)! / perHour - 24;
    const inSeason = weekdayOf(day) === 6 && [2, 3, 8, 9, 10].includes(dateOf(day).getUTCMonth());
    return extra === 1 || (extra === -1 && inSeason && day !== sorted.at(-1)) ? extra : 0;
  };
  const changes = sorted.map(changeOn).filter(Boolean);
  // If the file covers March and no day is short, its numbers follow the clock and skip an hour. An hour 25
  // is then a label for the repeated hour.
  const hasMarch = sorted.some(
    (day) => dateOf(day).toISOString().slice(5, 10) === '03-31' && counts.has(day - 24 * DAY),
  );
  if (changes.length === 0 || (hasMarch && !changes.includes(-1))) return undefined;
  let summer = changes[0] === 1;
  return new Map(
    sorted.map((day) => {
      const midnight = day - (summer ? 3600 : 0);
      if (changeOn(day) !== 0) summer = changeOn(day) === -1;
      return [day, midnight];
    }),
  );
}

/** The times of rows that have a date, and the number of an hour or of a shorter period in it. */
export function withNumberedPeriods(table: Table, dates: Readings, place: number): Readings {
  const repeats = new Set<number>();
  const numbers = Float64Array.from(table.texts(place), (text, row) => {
    const [, number, again] =
      NUMBERED.exec(text) ??
      table.fail(row, place, `is '${text.slice(0, 60)}', but must be the number of an hour.`);
    if (again) repeats.add(row);
    return Number(number);
  });
  const [least, most] = [minOf(numbers), maxOf(numbers)];
  const isHour = HOUR_NAMES.some((name) => table.find(name) === place);
  const perHour = (isHour ? [1] : [1, 2, 4, 6, 12]).find(
    (count) => most <= 25 * count && (isHour || most >= 23 * count),
  );
  if (perHour === undefined)
    table.fail(
      numbers.indexOf(most),
      place,
      `goes up to ${most}, which is not the number of a day's last hour or period.`,
    );
  const ends = least > 0 && (most >= 24 || headingEnds(table.headings[place]) === true);
  const late25 = numbers.every((number, row) => number !== 25 || row === 0 || numbers[row - 1] > 3);
  const midnights = ends && late25 ? countedMidnights(dates.stamps, numbers, perHour) : undefined;
  const quarter = isHour ? table.find(...QUARTER_NAMES) : undefined;
  const quarters = quarter === undefined ? undefined : table.numbers(quarter, { minimum: 0, maximum: 12 });
  const parts = quarters && minOf(quarters) === 1 ? maxOf(quarters) : 1;
  const minute = table.find('minute');
  const minutes = minute === undefined ? undefined : table.numbers(minute, { minimum: 0, maximum: 59 });
  const stamps = dates.stamps.map((day, row) => {
    // CAISO calls the repeated second hour 25.
    const isExtra = !midnights && perHour === 1 && numbers[row] === 25;
    if (isExtra) repeats.add(row);
    const into = parts > 1 ? (quarters![row] - Number(!ends)) / parts - Number(ends) : 0;
    const hours = (isExtra ? 2 : numbers[row]) / perHour + into;
    return (midnights?.get(day) ?? day) + Math.round(hours * 3600) + (minutes?.[row] ?? 0) * 60;
  });
  const columns = [...dates.columns, place, quarter, minute].filter((column) => column !== undefined);
  const counted = midnights && { exact: true, daylightSaving: true };
  return { ...dates, stamps, columns, repeats, ends: (ends && !minutes) || undefined, ...counted };
}
