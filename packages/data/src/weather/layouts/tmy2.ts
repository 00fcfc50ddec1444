// Marion and Urban (1995), "User's Manual for TMY2s", NREL, tables 3-1 and 3-2.
import { InputError } from '#core';
import { checkTableSize } from '../../tables/limits.js';
import type { Layout, WeatherTable } from './layout.js';
import { fieldsNamed, midHourTimes, tableFrom } from './parts.js';

const STATION = /^ *\d{5} .{1,30}? (-?\d\d?) ([NS]) +(\d+) +(\d+) ([EW]) *(\d+) +(\d+) +(-?\d+)[ \t]*$/m;

/** Each value's first and last character, from 1, and 10 if it is in tenths. */
const SPANS: Readonly<Record<string, readonly [first: number, last: number, divisor?: number]>> = {
  Year: [2, 3],
  Month: [4, 5],
  Day: [6, 7],
  Hour: [8, 9],
  GHI: [18, 21],
  DNI: [24, 27],
  DHI: [30, 33],
  'Dry bulb': [68, 71, 10],
  'Dew point': [74, 77, 10],
  Pressure: [85, 88],
  'Wind direction': [91, 93],
  'Wind speed': [96, 98, 10],
  'Snow depth': [134, 136],
};
const ROW_LENGTH = 142;

const FIELDS = {
  GHI: { measure: 'ghi', missing: 9999 },
  DNI: { measure: 'dni', missing: 9999 },
  DHI: { measure: 'dhi', missing: 9999 },
  'Dry bulb': { measure: 'temperature', height: 2, missing: 999.9 },
  'Dew point': { measure: 'dewPoint', missing: 999.9 },
  Pressure: { measure: 'pressure', height: 0, units: 'mbar', missing: 9999 },
  'Wind speed': { measure: 'speed', height: 10, missing: 99.9 },
  'Wind direction': { measure: 'direction', height: 10, missing: 999 },
  'Snow depth': { measure: 'snowDepth', missing: 999 },
} as const;

/** A row of fixed widths, with commas between its values. */
function separated(line: string, where: string): string {
  const row = ` ${line.trim()}`;
  if (row.length !== ROW_LENGTH)
    throw new InputError(`${where}: the row has ${row.length} characters, but a TMY2 row has ${ROW_LENGTH}.`);
  const values = Object.entries(SPANS).map(([name, [first, last, divisor = 1]]) => {
    const digits = row.slice(first - 1, last);
    if (/^ *-?\d+$/.test(digits)) return Number(digits) / divisor;
    throw new InputError(`${where}: ${name} (characters ${first} to ${last}) is '${digits}', not a number.`);
  });
  return values.join(',');
}

function read(text: string, file: string): WeatherTable {
  checkTableSize(text, file);
  const lines = text.split('\n');
  const top = lines.findIndex((line) => STATION.test(line));
  if (top < 0) throw new InputError(`${file} begins as a TMY2 file, but its station's line is damaged.`);
  const [, zone, north, latitude, latitudeMinutes, east, longitude, longitudeMinutes, elevation] =
    STATION.exec(lines[top])!;
  const rows = lines.map((line, index) => {
    if (index === top) return Object.keys(SPANS).join(',');
    return index > top && line.trim() ? separated(line, `${file}:${index + 1}`) : '';
  });
  const table = tableFrom(rows.join('\n'), file, 0);
  return {
    layout: 'TMY2',
    table,
    times: midHourTimes(table, 1, (year) => year + (year < 50 ? 2000 : 1900)),
    zone: Number(zone),
    latitude: (north === 'N' ? 1 : -1) * (Number(latitude) + Number(latitudeMinutes) / 60),
    longitude: (east === 'E' ? 1 : -1) * (Number(longitude) + Number(longitudeMinutes) / 60),
    elevation: Number(elevation),
    fields: fieldsNamed(table, FIELDS),
    timing: 'each row is the mean of a step, stamped at its end',
  };
}

export const TMY2: Layout = { signature: STATION, read };
