import { maxOf, minOf } from '#core';
import { looksNumeric } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { DAY, dateOf, midnightOf, modulo, yearOf } from './calendar.js';
import { undoDaylightSaving } from './daylight-saving.js';
import { NO_YEAR } from './parse-stamp.js';
import { isTimeHeading, readStampColumns, withTimeOfDay } from './stamp-columns.js';
import { readAllParts, readDateParts } from './stamp-parts.js';
import { isTimeOfDay, numberedColumn } from './time-of-day.js';
import { commonestStep } from './timeline.js';
import type { ClockOptions, Readings, Times } from './times.js';

export type { ClockOptions, Times } from './times.js';

export const DATE_NAMES = ['timestamp', 'datetime', 'date/time', 'date'];
/** Three numbers with marks between them, a time of day, or a year beside something else. */
const LIKE_A_TIME =
  /\d[-/.:]\w+[-/.:]\d|\d:\d\d|(?<!\d)(19|20)\d\d\D+\d|\d\D+(19|20)\d\d(?!\d)|^(19|20)\d{6}/;

function fromDateParts(table: Table): Readings | undefined {
  const hours = numberedColumn(table);
  // A column that counts the hours of the whole year is no time of day.
  if (hours !== undefined && Number(table.text(table.rowCount - 1, hours)) > 300) return undefined;
  const dates = readDateParts(table);
  const times = dates && withTimeOfDay(table, dates);
  return times && times === dates ? spreadOverDays(dates) : times;
}

/**
 * Gives times to a file that has only dates. If each date has 24, 48, 96 or 288 rows in a row, they are its
 * equal steps from midnight.
 */
function spreadOverDays(dates: Readings): Readings {
  const { stamps } = dates;
  const next = stamps.findIndex((stamp) => stamp !== stamps[0]);
  const perDay = next < 0 ? stamps.length : next;
  const inRuns =
    [24, 48, 96, 288].includes(perDay) &&
    stamps.every((stamp, row) => (stamp === stamps[row - 1]) === row % perDay > 0);
  return inRuns
    ? { ...dates, stamps: stamps.map((stamp, row) => stamp + ((row % perDay) * DAY) / perDay) }
    : dates;
}

/**
 * Refuses a column that looks like times and could not be read. Ignoring it would take the rows in order from
 * New Year, and could put July in January.
 */
function refuseUnreadTimes(table: Table): void {
  for (const [place, heading] of table.headings.entries()) {
    const [first, second] = [0, table.rowCount - 1].map((row) => table.text(row, place));
    if (
      isTimeOfDay(first) ||
      !/\d/.test(first) ||
      (first === second && table.rowCount > 1 && !isTimeHeading(heading))
    )
      continue;
    const isLongCount = /^\d{6,}$/.test(first) && /date|stamp|^time$|^period$/i.test(heading);
    const isNamed =
      !/^\w*\s?\d{1,4}$/.test(first) && DATE_NAMES.concat('time').some((name) => table.find(name) === place);
    if (looksNumeric(first) ? isLongCount : isNamed || LIKE_A_TIME.test(first))
      table.fail(
        0,
        place,
        `is '${first.slice(0, 60)}', which looks like a time, in a spelling that is not known. Write it as 2012-01-31 23:00. To take a series' rows in order, give it 'stamps: ignore'.`,
      );
  }
}

/** Gives dates that have no year one with a 29 February where they have it, and the next year after December. */
function inSomeYear(readings: Readings): Readings {
  if (yearOf(readings.stamps[0]) > NO_YEAR + 2) return readings;
  // 24:00 belongs to the day that it ends.
  const lead = readings.ends ? 1 : 0;
  const dates = Array.from(readings.stamps, (stamp) => dateOf(stamp - lead));
  let years = 0;
  const passed = dates.map(
    (date, row) =>
      (years += Number(row > 0 && date.getUTCMonth() === 0 && dates[row - 1].getUTCMonth() === 11)),
  );
  const leap = dates.findIndex((date) => date.getUTCMonth() === 1 && date.getUTCDate() === 29);
  const first = leap < 0 ? 2001 : 2004 - passed[leap];
  const stamps = readings.stamps.map((stamp, row) => {
    const midnight = midnightOf(first + passed[row], dates[row].getUTCMonth() + 1, dates[row].getUTCDate());
    return midnight + modulo(stamp - lead, DAY) + lead;
  });
  return { ...readings, stamps, yearless: true };
}

/** The rows that a column such as ERCOT's `Repeated Hour Flag` marks. One that marks the whole summer is of no use. */
function flaggedRows(table: Table): Set<number> | undefined {
  const place = table.find('repeated hour flag', 'repeated hour', 'dst flag');
  if (place === undefined) return undefined;
  const rows = table.texts(place).flatMap((text, row) => (/^(y|yes|true|1)$/i.test(text) ? [row] : []));
  return rows.length * 20 < table.rowCount ? new Set(rows) : undefined;
}

/** Whole days from 01:00 to 24:00 are stamped at the end of each step. */
function endsWholeDays(stamps: Float64Array): boolean {
  return modulo(maxOf(stamps), DAY) === 0 && modulo(minOf(stamps), DAY) === commonestStep(stamps);
}

/**
 * The times of a table's rows, from Year, Month, Day, Hour and Minute columns or from dates in any
 * common spelling. It is undefined for a table without them, and an error if they cannot be read.
 * @param defaultMinute The minute when there are columns down to the hour only.
 * @param clock With it, even if it is empty, daylight saving is taken out of stamps that have no offsets.
 */
export function readTimes(table: Table, defaultMinute: number = 0, clock?: ClockOptions): Times | undefined {
  if (table.rowCount === 0) return undefined;
  const found =
    readAllParts(table, defaultMinute) ?? readStampColumns(table, clock ?? {}) ?? fromDateParts(table);
  if (!found) return void refuseUnreadTimes(table);
  const readings = inSomeYear(found);
  if (!clock) return { ...readings, zone: readings.zone ?? (readings.stated === 0 ? 0 : undefined) };
  const ends = clock.ends ?? readings.ends ?? endsWholeDays(readings.stamps);
  return undoDaylightSaving(
    table,
    { ...readings, ends, repeats: flaggedRows(table) ?? readings.repeats },
    clock,
  );
}
