// Any table whose headings say what its columns are: the NSRDB, SAM CSV, the WIND Toolkit, Open-Meteo, a mast.
import { InputError } from '#core';
import { isNamed } from '../../tables/headings.js';
import { parseTable } from '../../tables/read-table.js';
import type { Table } from '../../tables/table.js';
import { DAY } from '../../time/calendar.js';
import { readTimes, type Times } from '../../time/read-times.js';
import { commonestStep } from '../../time/timeline.js';
import { heightFields, isLight, measureAtHeight, solarFields } from './column-names.js';
import type { LayoutOptions, Stamping, WeatherField, WeatherTable } from './layout.js';
import { metadata, movedTimes } from './parts.js';
import { isSrw, readSrw, srwMeasure } from './srw.js';

/** SAM takes an hourly row without a minute to be at half past. */
const SAM_MINUTE = 30;
/** Open-Meteo's names for the mean of the hour before the stamp. */
const TRAILING = ['direct_normal_irradiance', 'diffuse_radiation', 'shortwave_radiation'];

/**
 * Open-Meteo's days run from local midnight. H2Integrate 0.7 saves them with UTC stamps under the
 * local offset, so a first stamp that is midnight only once shifted shows that the stamps are in UTC.
 */
function openMeteoZone(table: Table, times: Times | undefined): number | undefined {
  const offset = metadata(table, 'utc_offset_seconds');
  if (offset === undefined) return undefined;
  return times && (times.stamps[0] + offset) % DAY === 0 ? 0 : offset / 3600;
}

/** The publisher whose way of stating the clock a table has. */
function publisherOf(table: Table): string | undefined {
  if (metadata(table, 'utc_offset_seconds') !== undefined) return 'Open-Meteo';
  if (metadata(table, 'data timezone') !== undefined) return 'WIND Toolkit';
  if (metadata(table, 'time zone', 'tz') === undefined) return undefined;
  return table.preamble.some((cells) => cells.includes('NSRDB')) ? 'NSRDB' : 'SAM CSV';
}

/** Whether the times are columns down to the hour, with hours from 1 to 24: those name the hour under way. */
function countsHours(table: Table): boolean {
  const hour = table.find('hour', 'hr');
  if (hour === undefined || table.find('year', 'yr') === undefined) return false;
  return table.find('minute', 'min') === undefined && table.texts(hour).includes('24');
}

function timesOf(
  table: Table,
  { kind, stamps: given, timezone }: LayoutOptions,
  statesClock: boolean,
): Pick<WeatherTable, 'times' | 'timing'> {
  const stamps = given && countsHours(table) ? undefined : given;
  const clock = statesClock ? undefined : { timezone, ends: stamps && stamps === 'end' };
  const times = readTimes(table, kind === 'solar' && !stamps ? SAM_MINUTE : 0, clock);
  if (!times) return { times };
  const startHeading = /(^|[^a-z])(start|begin)|periodstart/i.test(table.headings[times.columns[0]]);
  const stamping: Stamping = stamps ?? (times.ends ? 'end' : startHeading ? 'start' : 'instant');
  if (stamping === 'instant') return { times, timing: 'each row is the instant of its stamp' };
  const halfStep = (commonestStep(times.stamps) || 0) / 2;
  return {
    times: movedTimes(times, stamping === 'end' ? -halfStep : halfStep),
    timing: `each row is the mean of a step, stamped at its ${stamping}`,
  };
}

/** Campbell Scientific's loggers (TOA5) write a row of units and one of methods below the names. */
function withoutLoggerRows(table: Table): { table: Table; units: readonly string[] } {
  const isLogger = table.preamble[0]?.[0] === 'TOA5' && table.rowCount > 2;
  const extra = isLogger ? [0, 1].filter((row) => !/\d/.test(table.text(row, 0))).length : 0;
  if (extra === 0) return { table, units: [] };
  const units = extra < 2 ? [] : table.headings.map((_, place) => table.text(0, place));
  return { table: table.filter((row) => row >= extra), units };
}

/** The table, found by the names that the study gives or by those that weather files use. */
export function parseNamedTable(text: string, file: string, { kind, columns = {} }: LayoutOptions): Table {
  const mapped = [...Object.values(columns), ...(/^"?TOA5/.test(text) ? ['TIMESTAMP'] : [])];
  const isWind = (cell: string): boolean =>
    ['speed', 'u'].includes(measureAtHeight(cell)?.measure ?? srwMeasure(cell) ?? '');
  const isKnown = kind === 'solar' ? isLight : isWind;
  return parseTable(text, file, {
    header: (cells) => cells.some((cell) => isKnown(cell) || mapped.some((name) => isNamed(cell, name))),
  });
}

/** @param complete Adds the columns that the study names, and refuses a table that lacks what is needed. */
export function readNamedColumns(
  whole: Table,
  options: LayoutOptions,
  complete: (table: Table, fields: readonly WeatherField[]) => readonly WeatherField[],
): WeatherTable {
  const { table, units } = withoutLoggerRows(whole);
  const atHeights = heightFields(table);
  if (
    options.kind === 'wind' &&
    !options.columns &&
    !atHeights.some(({ measure }) => measure === 'speed') &&
    isSrw(table)
  ) {
    const srw = readSrw(table);
    return { ...srw, fields: complete(table, srw.fields) };
  }
  // A pressure at a height is the wind farm's, in atm unless it says otherwise.
  const air = atHeights.filter(({ measure }) => measure !== 'pressure');
  const found = options.kind === 'solar' ? [...solarFields(table), ...air] : atHeights;
  const fields = complete(table, found).map((field) => ({
    ...field,
    units: field.units ?? units[field.place],
  }));
  const publisher = publisherOf(table);
  const { times, timing } = timesOf(table, options, publisher !== undefined);
  if (!times && options.kind === 'solar')
    throw new InputError(
      `${table.file} needs Year, Month, Day and Hour columns, or a column of dates and times.`,
    );
  const light = fields.filter(({ measure }) => ['ghi', 'dni', 'dhi'].includes(measure));
  const used = light.length > 2 ? light.filter(({ measure }) => measure !== 'ghi') : light;
  const trailingMeans =
    !options.stamps &&
    !times?.ends &&
    used.length > 0 &&
    used.every(({ place }) => TRAILING.some((name) => isNamed(table.headings[place], name)));
  return {
    layout: publisher ?? 'Table of weather',
    table,
    times,
    zone: times?.zone ?? metadata(table, 'data timezone', 'time zone', 'tz') ?? openMeteoZone(table, times),
    latitude: metadata(table, 'latitude', 'lat'),
    longitude: metadata(table, 'longitude', 'lon', 'long', 'lng'),
    elevation: metadata(table, 'elevation', 'elev', 'el', 'altitude'),
    fields,
    timing: trailingMeans ? 'irradiance is the mean of the hour before each stamp' : timing,
    trailingMeans,
    timingIsKnown: publisher !== undefined || trailingMeans,
  };
}
