// ERA5 on single levels, as the Climate Data Store's time series or xarray writes it to CSV.
import { InputError, maxOf } from '#core';
import type { Table } from '../../tables/table.js';
import type { Layout, LayoutOptions, WeatherTable } from './layout.js';
import { datedTimes, fieldsNamed, movedTimes, tableFrom } from './parts.js';

/** A line with a time and ERA5's short names, and with no column that has been worked out from them. */
const HEADINGS = /^(?!.*(?:speed\D*\d|\bGHI\b|\bDNI\b))(?=.*(?:time|date))(?=.*\b(?:u100?|ssrd)\b)/im;
/** Radiation is in J/m², summed over the hour before the stamp. */
const PER_HOUR = { units: 'W/m2', scale: 1 / 3600 };
/** In J/m²: more than reaches the top of the air in an hour. */
const MOST_IN_AN_HOUR = 1420 * 3600;

const FIELDS = {
  ssrd: { measure: 'ghi', ...PER_HOUR },
  fdir: { measure: 'bhi', ...PER_HOUR },
  u10: { measure: 'u', height: 10 },
  v10: { measure: 'v', height: 10 },
  u100: { measure: 'u', height: 100 },
  v100: { measure: 'v', height: 100 },
  t2m: { measure: 'temperature', height: 2, units: 'K' },
  d2m: { measure: 'dewPoint', units: 'K' },
  sp: { measure: 'pressure', height: 0, units: 'Pa' },
} as const;

/** The one value of a coordinate's column. */
function coordinate(table: Table, ...names: string[]): number | undefined {
  const place = table.find(...names);
  if (place === undefined) return undefined;
  const values = table.numbers(place);
  const other = values.findIndex((value) => value !== values[0]);
  if (other < 0) return values[0];
  return table.fail(
    other,
    place,
    `is ${values[other]} after ${values[0]}, so the file holds several points of the grid. Keep the rows of one.`,
  );
}

/** Refuses radiation that is not the J/m² of one hour, which would pass for dim or blinding sunshine. */
function checkHourlySums(table: Table): void {
  if (table.find('ssrd') === undefined) return;
  const most = maxOf(table.numbers('ssrd', { allowMissing: true }).map((value) => value || 0));
  if (most > MOST_IN_AN_HOUR)
    throw new InputError(
      `${table.file}: ssrd reaches ${most} J/m², more than an hour can bring. ERA5-Land sums it from midnight: use ERA5's, or take each hour's difference.`,
    );
  if (most > 1 && most < 2000 && table.rowCount >= 24)
    throw new InputError(
      `${table.file}: ssrd is at most ${most}, too little for ERA5's J/m². If it is in W/m², say so with columns: { GHI (W/m2): ssrd }.`,
    );
}

function read(text: string, file: string, { kind, columns = {} }: LayoutOptions): WeatherTable {
  const table = tableFrom(text, file, HEADINGS.exec(text)!.index);
  const longitude = coordinate(table, 'longitude', 'lon');
  const latitude = coordinate(table, 'latitude', 'lat');
  const times = datedTimes(table);
  if (kind === 'solar' && !Object.values(columns).includes('ssrd')) checkHourlySums(table);
  return {
    layout: 'ERA5',
    table,
    times: movedTimes(times, kind === 'solar' ? -1800 : 0),
    zone: times.zone ?? 0,
    latitude,
    longitude: longitude !== undefined && longitude > 180 ? longitude - 360 : longitude,
    fields: fieldsNamed(table, FIELDS),
    timing: 'wind is that of each stamp, and radiation the sum over the hour before it',
  };
}

export const ERA5: Layout = { signature: HEADINGS, read };
