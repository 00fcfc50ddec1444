import { InputError } from '#core';
import { nameKey } from '../../tables/headings.js';
import { parseNumber } from '../../tables/numbers.js';
import { parseTable } from '../../tables/read-table.js';
import type { Table } from '../../tables/table.js';
import { dateOf, DAY, midnightOf, modulo } from '../../time/calendar.js';
import { readTimes, type Times } from '../../time/read-times.js';
import type { WeatherField } from './layout.js';

/** A number above the table, where a decimal comma is never a thousands separator. */
export function headerNumber(cell: string | undefined): number | undefined {
  const value = parseNumber(cell?.replace(',', '.') ?? '');
  return Number.isNaN(value) ? undefined : value;
}

/** The cells of one line above the table, up to the last that is filled. */
export function cellsOf(line: string): string[] {
  const delimiter = /[,;\t]/.exec(line)?.[0] ?? ',';
  const cells = line
    .replace(/"[^"]*"/g, (cell) => cell.slice(1, -1).replaceAll(delimiter, delimiter === ',' ? '.' : ' '))
    .split(delimiter)
    .map((cell) => cell.trim());
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** The number beside or below one of these names, in the rows above the table. */
export function metadata({ preamble }: Table, ...names: readonly string[]): number | undefined {
  const keys = names.map(nameKey);
  for (const [row, cells] of preamble.entries()) {
    const place = cells.findIndex((cell) => keys.includes(nameKey(cell)));
    if (place < 0) continue;
    const value = headerNumber(cells[place + 1]) ?? headerNumber(preamble[row + 1]?.[place]);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** The number that follows a label in free text, as in `Elevation (m): 250`. */
export function numberAfter(label: RegExp, text: string): number | undefined {
  const pattern = new RegExp(`${label.source}[\\s:=,;"]{0,20}([-+−]?\\d+(?:[.,]\\d+)?)`, 'i');
  return headerNumber(pattern.exec(text)?.[1]);
}

/**
 * The table in a part of a text, with its lines numbered as in the whole.
 * @param from Where its row of headings begins.
 * @param headings A line to stand in for that row.
 */
export function tableFrom(text: string, file: string, from: number, headings?: string): Table {
  const above = text.slice(0, from).replace(/.+/g, '');
  const body = headings ? text.slice(from).replace(/.*/, () => headings) : text.slice(from);
  const table = parseTable(above + body, file, { header: () => true });
  if (table.rowCount === 0) throw new InputError(`${file} has no rows of data below its headings.`);
  return table;
}

/** The fields, of those that a layout can have, for which the table has a column. */
export function fieldsNamed(
  table: Table,
  known: Readonly<Record<string, Omit<WeatherField, 'place'>>>,
): WeatherField[] {
  return Object.entries(known).flatMap(([name, field]) => {
    const place = table.find(name);
    return place === undefined ? [] : [{ ...field, place }];
  });
}

/** The stamps as they are written. The layout says what they mean. */
export function datedTimes(table: Table): Times {
  const times = readTimes(table);
  if (!times) throw new InputError(`${table.file} has no column of dates and times.`);
  return { stamps: times.stamps, zone: times.zone, columns: times.columns };
}

/**
 * Times from columns of year, month, day and hour. Each is the middle of its hour.
 * @param names Of those columns. Default: they are `Year` and the three after it.
 */
export function midHourTimes(
  table: Table,
  firstHour: 0 | 1,
  yearOf: (given: number) => number,
  names?: readonly string[],
): Times {
  const first = table.indexOf('Year');
  const columns = names?.map((name) => table.indexOf(name)) ?? [first, first + 1, first + 2, first + 3];
  const [year, month, day] = columns.slice(0, 3).map((place) => table.numbers(place));
  const hour = table.numbers(columns[3], { minimum: firstHour, maximum: firstHour + 23 });
  const stamps = hour.map((count, row) => {
    const midnight = midnightOf(yearOf(year[row]), month[row], day[row]);
    if (Number.isNaN(midnight))
      table.fail(row, columns[2], `gives ${year[row]}-${month[row]}-${day[row]}, which is not a date.`);
    return midnight + (count - firstHour + 0.5) * 3600;
  });
  return { stamps, columns };
}

function isFebruary(stamp: number, day: number): boolean {
  return dateOf(stamp).getUTCMonth() === 1 && dateOf(stamp).getUTCDate() === day;
}

/**
 * Moves every stamp by some seconds. In a typical year, 28 February can be followed by 1 March of a leap
 * year. A stamp that moves back over that midnight belongs to the 28th, since the file has no 29th.
 */
export function movedTimes(times: Times, seconds: number): Times {
  const shift = Math.round(seconds);
  const stamps = times.stamps.map((stamp, row, all) => {
    const moved = stamp + shift;
    const crossesMidnight = row > 0 && modulo(stamp, DAY) + shift < 0;
    return crossesMidnight && isFebruary(moved, 29) && isFebruary(all[row - 1], 28) ? moved - DAY : moved;
  });
  return { ...times, stamps, unrepeated: times.unrepeated?.map((stamp) => stamp + shift) };
}
