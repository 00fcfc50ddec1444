import { minOf } from '#core';
import { looksNumeric } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { midnightOf } from './calendar.js';
import { parseStamp, stampOfSerial, type ParsedStamp } from './parse-stamp.js';

/** When each row of a table is. */
export interface Times {
  /** Each row's clock reading, as the seconds since 1970 that it would be in UTC. */
  readonly stamps: Float64Array;
  /** The clock, in hours ahead of UTC, if it is known. */
  readonly zone?: number;
  /** The columns that hold the time. */
  readonly columns: readonly number[];
}

export const DATE_NAMES = ['timestamp', 'datetime', 'date/time', 'date'];

function fromParts(table: Table, defaultMinute: number): Times | undefined {
  const names = [['year', 'yr'], ['month', 'mo'], ['day'], ['hour', 'hr'], ['minute', 'min']];
  const places = names.map((aliases) => table.find(...aliases));
  if (places.slice(0, 4).includes(undefined)) return undefined;
  const columns = places.filter((place) => place !== undefined);
  const limits = [9999, 12, 31, 24, 59.999];
  const [year, month, day, hour, minute] = columns.map((place, index) =>
    table.numbers(place, { minimum: 0, maximum: limits[index] }),
  );
  // Hours from 1 to 24 count the hour that is under way, unless the last stamp is 24:00 itself.
  const firstHour = minOf(hour) === 1 && hour.at(-1) === 24 && minute?.at(-1) !== 0 ? 1 : 0;
  const stamps = new Float64Array(table.rowCount);
  for (let row = 0, midnight = NaN; row < stamps.length; row++) {
    if (
      row === 0 ||
      day[row] !== day[row - 1] ||
      month[row] !== month[row - 1] ||
      year[row] !== year[row - 1]
    )
      midnight = midnightOf(year[row], month[row], day[row]);
    if (Number.isNaN(midnight))
      table.fail(row, columns[2], `gives ${year[row]}-${month[row]}-${day[row]}, which is not a date.`);
    stamps[row] =
      midnight + Math.round((hour[row] - firstHour) * 3600 + (minute?.[row] ?? defaultMinute) * 60);
  }
  return { stamps, columns };
}

/** The number of steps that differ from the first, with an unreadable stamp counting above all. */
function flaws(parsed: readonly ParsedStamp[]): number {
  const step = parsed.length > 1 ? parsed[1].stamp - parsed[0].stamp : 0;
  return parsed.reduce((count, { stamp }, row) => {
    if (Number.isNaN(stamp)) return count + parsed.length;
    return count + Number(row > 0 && stamp - parsed[row - 1].stamp !== step);
  }, 0);
}

function fromTexts(table: Table, texts: readonly string[], columns: readonly number[]): Times {
  let parsed = texts.map((text) => parseStamp(text, false));
  if (/^\d\d?[-/ ]\d/.test(texts[0])) {
    const dayFirst = texts.map((text) => parseStamp(text, true));
    const lead = flaws(parsed) - flaws(dayFirst);
    const differing = parsed.findIndex(({ stamp }, row) => Math.abs(stamp - dayFirst[row].stamp) > 0);
    if (lead === 0 && differing >= 0 && flaws(parsed) === 0)
      table.fail(
        differing,
        columns[0],
        `is '${texts[differing]}', which may have the day or the month first. Write dates as YYYY-MM-DD.`,
      );
    if (lead > 0) parsed = dayFirst;
  }
  // Stamps that follow daylight saving are put on standard time, the smaller offset.
  const zone = parsed.reduce((least, next) => Math.min(least, next.zone ?? Infinity), Infinity);
  const stamps = Float64Array.from(parsed, (time, row) => {
    if (Number.isNaN(time.stamp))
      table.fail(
        row,
        columns[0],
        `is '${texts[row].slice(0, 60)}', but must be a time such as 2012-01-31 23:00.`,
      );
    if (time.zone === undefined && zone < Infinity)
      table.fail(row, columns[0], 'has no offset from UTC, although other rows have.');
    return time.zone === undefined ? time.stamp : time.stamp - Math.round((time.zone - zone) * 3600);
  });
  const inUtc = /\b(utc|gmt)[)\]]?$/i.test(table.headings[columns[0]].replaceAll('_', ' '));
  return { stamps, columns, zone: zone < Infinity ? zone : inUtc ? 0 : undefined };
}

function isDate(text: string): boolean {
  return [false, true].some((dayFirst) => !Number.isNaN(parseStamp(text, dayFirst).stamp));
}

function fromStamps(table: Table): Times | undefined {
  const named = [...DATE_NAMES, 'time']
    .map((name) => table.find(name))
    .filter((place) => place !== undefined);
  const firsts = table.headings.map((_, place) => table.text(0, place));
  const lasts = table.headings.map((_, place) => table.text(table.rowCount - 1, place));
  const dated = firsts.findIndex(
    (text, place) => (isDate(text) || isDate(lasts[place])) && (!looksNumeric(text) || named.includes(place)),
  );
  if (dated < 0) {
    const serial = named.find((place) => /^[2-7]\d{4}([.,]\d+)?$/.test(firsts[place]));
    if (serial === undefined) return undefined;
    return {
      stamps: table.numbers(serial, { minimum: 0, maximum: 1e5 }).map(stampOfSerial),
      columns: [serial],
    };
  }
  const dates = table.texts(dated);
  if (dates.some((text) => text.includes(':'))) return fromTexts(table, dates, [dated]);
  const clock = firsts.findIndex((text) => /^\d\d?:\d\d/.test(text));
  const place = clock >= 0 ? clock : table.find('hour', 'hour ending', 'he');
  if (place === undefined) return fromTexts(table, dates, [dated]);
  const texts = table.texts(place).map((text, row) => `${dates[row]} ${text}${clock >= 0 ? '' : ':00'}`);
  return fromTexts(table, texts, [dated, place]);
}

/**
 * The times of a table's rows, from Year, Month, Day, Hour and Minute columns or from dates in any
 * common spelling. It is undefined for a table without them.
 * @param defaultMinute The minute when there are columns down to the hour only.
 */
export function readTimes(table: Table, defaultMinute: number = 0): Times | undefined {
  return table.rowCount === 0 ? undefined : (fromParts(table, defaultMinute) ?? fromStamps(table));
}
