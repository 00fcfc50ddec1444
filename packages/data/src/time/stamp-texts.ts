import type { Table } from '../tables/table.js';
import { DAY } from './calendar.js';
import { parseStamp, parseStamps, type ParsedStamp } from './parse-stamp.js';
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
  const parsed = parseStamps(texts, given ?? false);
  if (given !== undefined || !/^([a-z]+,? )?\d\d?[-/ ]\d/i.test(texts[0])) return parsed;
  const readsAll = !parsed.some(({ stamp }) => Number.isNaN(stamp));
  const fitsOneOrder = (text: string): boolean => Number.isNaN(parseStamp(text, true).stamp);
  if (readsAll && [texts[texts.length - 1], texts[texts.length >> 1]].some(fitsOneOrder)) return parsed;
  const dayFirst = parseStamps(texts, true);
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
  const stamps = new Float64Array(parsed.length);
  for (let row = 0; row < parsed.length; row++) {
    const { stamp, endsDay, suffix } = parsed[row];
    if (Number.isNaN(stamp))
      table.fail(
        row,
        columns[0],
        `is '${texts[row].slice(0, 60)}', but must be a time such as 2012-01-31 23:00.`,
      );
    stamps[row] = stamp;
    if (suffix.repeated) repeats.add(row);
    ends ||= endsDay;
    wholeDays &&= stamp % DAY === 0;
    if (suffix.zone === undefined) continue;
    offsets.add(suffix.zone);
    zone = Math.min(zone, suffix.daylight ? suffix.zone - 1 : suffix.zone);
  }
  const written = { columns, stamps, ends: ends || undefined };
  if (offsets.size === 0) return { ...written, repeats, stated: parsed[0].suffix.named };
  // In `2012-01-31 13:00-14:00`, what looks like an offset is the end of the hour.
  if (offsets.size > MOST_OFFSETS) return { ...written, ends: false };
  const bare = parsed.findIndex(({ suffix }) => suffix.zone === undefined);
  if (bare >= 0) table.fail(bare, columns[0], 'has no offset from UTC, although other rows have.');
  const daylightSaving = [...offsets].some((offset) => offset !== zone);
  if (daylightSaving && !wholeDays)
    parsed.forEach(({ suffix }, row) => (stamps[row] -= Math.round((suffix.zone! - zone) * 3600)));
  return { ...written, zone, exact: true, daylightSaving };
}
