import type { Table } from '../tables/table.js';
import { DAY, modulo } from './calendar.js';
import { parseStamp, type ParsedStamp } from './parse-stamp.js';
import type { ClockOptions, Readings } from './times.js';

/** No clock has more offsets than this in one file. */
const MOST_OFFSETS = 4;

/** How unlike a run of dates these are: an unreadable stamp counts above all, and then each uneven step. */
function flaws(parsed: readonly ParsedStamp[]): number {
  // Where dates repeat, rows are less than a day apart.
  const longest = parsed.some(({ stamp }, row) => stamp === parsed[row - 1]?.stamp) ? DAY : Infinity;
  let [count, step] = [0, 0];
  parsed.forEach(({ stamp }, row) => {
    const jump = row > 0 ? stamp - parsed[row - 1].stamp : 0;
    step ||= Math.sign(jump) * Math.min(Math.abs(jump), longest);
    count += Number.isNaN(stamp) ? parsed.length : Number(jump !== 0 && jump !== step);
  });
  return count;
}

/** `01/02/2012` is read in the order that makes every row a date, or else in the one with more even steps. */
function parseAll(table: Table, texts: readonly string[], column: number, given?: boolean): ParsedStamp[] {
  const parsed = texts.map((text) => parseStamp(text, given ?? false));
  if (given !== undefined || !/^([a-z]+,? )?\d\d?[-/ ]\d/i.test(texts[0])) return parsed;
  const dayFirst = texts.map((text) => parseStamp(text, true));
  const lead = flaws(parsed) - flaws(dayFirst);
  const differing = parsed.findIndex(({ stamp }, row) => Math.abs(stamp - dayFirst[row].stamp) > 0);
  // The first of each month in one order is 1 to 12 January in the other.
  const months =
    texts.length === 12 &&
    [parsed, dayFirst].find(
      (all) => all[11].stamp - all[0].stamp > 330 * DAY && all[11].stamp - all[0].stamp < 340 * DAY,
    );
  if (months) return months;
  if (lead === 0 && differing >= 0 && flaws(parsed) < parsed.length)
    table.fail(
      differing,
      column,
      `is '${texts[differing]}', which may have the day or the month first. Write dates as YYYY-MM-DD, or give the series 'day_first' as true or false.`,
    );
  return lead > 0 ? dayFirst : parsed;
}

/**
 * Reads a stamp for each row. Stamps with offsets are put on standard time.
 * @param columns Those that the texts come from. Messages name the first.
 */
export function readStampTexts(
  table: Table,
  texts: readonly string[],
  columns: readonly number[],
  { dayFirst }: ClockOptions = {},
): Readings {
  const parsed = parseAll(table, texts, columns[0], dayFirst);
  const offsets = new Set<number>();
  const repeats = new Set<number>();
  let [zone, ends, wholeDays] = [Infinity, false, true];
  parsed.forEach((time, row) => {
    if (Number.isNaN(time.stamp))
      table.fail(
        row,
        columns[0],
        `is '${texts[row].slice(0, 60)}', but must be a time such as 2012-01-31 23:00.`,
      );
    if (time.repeated) repeats.add(row);
    ends ||= time.endsDay === true;
    wholeDays &&= modulo(time.stamp, DAY) === 0;
    if (time.zone === undefined) return;
    offsets.add(time.zone);
    zone = Math.min(zone, time.zone - Number(time.daylight ?? false));
  });
  const written = {
    columns,
    ends: ends || undefined,
    stamps: Float64Array.from(parsed, ({ stamp }) => stamp),
  };
  // In `2012-01-31 13:00-14:00`, what looks like an offset is the end of the hour.
  if (offsets.size === 0 || offsets.size > MOST_OFFSETS)
    return { ...written, repeats, stated: parsed[0].named };
  const bare = parsed.findIndex((time) => time.zone === undefined);
  if (bare >= 0) table.fail(bare, columns[0], 'has no offset from UTC, although other rows have.');
  const daylightSaving = [...offsets].some((offset) => offset !== zone);
  const stamps = wholeDays
    ? written.stamps
    : written.stamps.map((stamp, row) => stamp - Math.round((parsed[row].zone! - zone) * 3600));
  return { ...written, stamps, zone, exact: true, daylightSaving };
}
