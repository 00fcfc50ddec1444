import { maxOf, minOf } from '#core';
import type { Table } from '../tables/table.js';
import { DAY, midnightOf } from './calendar.js';
import { monthOf, NO_YEAR } from './parse-stamp.js';
import { headingEnds } from './time-of-day.js';
import type { Readings } from './times.js';

const YEAR = ['year', 'yr'];
export const MONTH = ['month', 'mo', 'mon'];
const DAY_OF_MONTH = ['day', 'dy', 'day of month'];
const DAY_OF_YEAR = ['doy', 'day of year', 'julian day'];

/** A column of months, as numbers or names. */
function readMonths(table: Table, place: number): Float64Array {
  if (/^\d/.test(table.text(0, place))) return table.numbers(place, { minimum: 0, maximum: 12 });
  return Float64Array.from(
    table.texts(place),
    (text, row) => monthOf(text) || table.fail(row, place, `is '${text.slice(0, 60)}', but must be a month.`),
  );
}

function midnights(
  table: Table,
  year: Float64Array,
  month: Float64Array,
  day: Float64Array,
  column: number,
): Float64Array {
  const stamps = new Float64Array(table.rowCount);
  for (let row = 0, midnight = NaN; row < stamps.length; row++) {
    if (
      row === 0 ||
      day[row] !== day[row - 1] ||
      month[row] !== month[row - 1] ||
      year[row] !== year[row - 1]
    )
      midnight = midnightOf(year[row], month[row], day[row]);
    if (Number.isNaN(midnight)) {
      const date = [year[row], month[row], day[row]].filter((part) => part !== NO_YEAR).join('-');
      table.fail(row, column, `gives ${date}, which is not a date.`);
    }
    stamps[row] = midnight;
  }
  return stamps;
}

/** The dates in columns of Year, Month and Day. The year may be missing, and a day of the year may replace the other two. */
export function readDateParts(table: Table): Readings | undefined {
  const [year, month, day, ofYear] = [YEAR, MONTH, DAY_OF_MONTH, DAY_OF_YEAR].map((names) =>
    table.find(...names),
  );
  const isNumber = (place?: number): place is number =>
    place !== undefined && /^\d+([.,]0+)?$/.test(table.text(0, place));
  const all = (value: number): Float64Array => new Float64Array(table.rowCount).fill(value);
  const columns = [year, month, day, ofYear].filter((place) => place !== undefined);
  const years = (): Float64Array =>
    isNumber(year) ? table.numbers(year, { minimum: 0, maximum: 9999 }) : all(NO_YEAR);
  if (month !== undefined && isNumber(day)) {
    const [months, days] = [readMonths(table, month), table.numbers(day, { minimum: 0 })];
    // Such a column counts the days of the year or of the week.
    const isOtherDay = (): boolean =>
      maxOf(days) > 31 || (maxOf(days) <= 7 && maxOf(months) > minOf(months) && table.rowCount > 288);
    if (year === undefined && isOtherDay()) return undefined;
    return { columns, stamps: midnights(table, years(), months, days, day) };
  }
  if (isNumber(ofYear)) {
    const days = table.numbers(ofYear, { minimum: 1, maximum: 366 });
    const newYears = midnights(
      table,
      isNumber(year) ? years() : all(maxOf(days) > 365 ? NO_YEAR : NO_YEAR + 1),
      all(1),
      all(1),
      ofYear,
    );
    return { columns, stamps: newYears.map((newYear, row) => newYear + (days[row] - 1) * DAY) };
  }
  if (!isNumber(year) || month === undefined) return undefined;
  const stamps = midnights(table, years(), readMonths(table, month), all(1), month);
  return new Set(stamps).size > table.rowCount / 24 ? { columns, stamps } : undefined;
}

/** The times in columns of Year, Month, Day, Hour and perhaps Minute, as weather services write them. */
export function readAllParts(table: Table, defaultMinute: number): Readings | undefined {
  const [hours, minutes] = [table.find('hour', 'hr'), table.find('minute', 'min')];
  if (hours === undefined || [YEAR, MONTH, DAY_OF_MONTH].some((names) => table.find(...names) === undefined))
    return undefined;
  const dates = /^[\d.,]+$/.test(table.text(0, hours)) ? readDateParts(table) : undefined;
  if (!dates) return undefined;
  const hour = table.numbers(hours, { minimum: 0, maximum: 25 });
  const last = maxOf(hour);
  if (last === 25) return undefined;
  const minute = minutes === undefined ? undefined : table.numbers(minutes, { minimum: 0, maximum: 59.999 });
  // Hours from 1 to 24 count the hour that is under way, unless the last stamp is 24:00 itself.
  const counts = minOf(hour) === 1 && (minute ? hour.at(-1) === 24 && minute.at(-1) !== 0 : last === 24);
  const { stamps } = dates;
  for (let row = 0; row < stamps.length; row++)
    stamps[row] += Math.round((hour[row] - Number(counts)) * 3600 + (minute?.[row] ?? defaultMinute) * 60);
  const columns = [...dates.columns, hours, ...(minutes === undefined ? [] : [minutes])];
  return { stamps, columns, ends: counts ? undefined : headingEnds(table.headings[hours]) };
}
