// NASA POWER's hourly CSV: https://power.larc.nasa.gov/docs/services/api/temporal/hourly/
import { basename, InputError } from '#core';
import type { Layout, LayoutOptions, WeatherField, WeatherTable } from './layout.js';
import { fieldsNamed, midHourTimes, numberAfter, tableFrom } from './parts.js';

const HEADINGS = /^(?=.{0,100}\bYEAR\b)(?=.{0,200}\bMO\b)(?=.{0,200}\bDY\b)(?=.{0,200}\bHR\b)/im;
const SIGNATURE =
  /-BEGIN HEADER-|^.{0,100}\bYEAR\b.{1,40}\bMO\b.{1,40}\bDY\b.{0,500}\b(ALLSKY_\w+|WS\d+M)\b/im;

/** With the units of the service's renewable-energy community, for a file whose header was cut off. */
const FIELDS = {
  ALLSKY_SFC_SW_DWN: { measure: 'ghi' },
  ALLSKY_SFC_SW_DNI: { measure: 'dni' },
  ALLSKY_SFC_SW_DIFF: { measure: 'dhi' },
  ALLSKY_SRF_ALB: { measure: 'albedo' },
  T2M: { measure: 'temperature', height: 2 },
  T2MDEW: { measure: 'dewPoint' },
  PS: { measure: 'pressure', height: 0, units: 'kPa' },
  WS2M: { measure: 'speed', height: 2 },
  WS10M: { measure: 'speed', height: 10 },
  WS50M: { measure: 'speed', height: 50 },
  WD2M: { measure: 'direction', height: 2 },
  WD10M: { measure: 'direction', height: 10 },
  WD50M: { measure: 'direction', height: 50 },
  U10M: { measure: 'u', height: 10 },
  V10M: { measure: 'v', height: 10 },
  U50M: { measure: 'u', height: 50 },
  V50M: { measure: 'v', height: 50 },
} as const;

/** Each row is an hour, so an amount per row is a mean power. */
const SPELLINGS = new Map<string, Pick<WeatherField, 'units' | 'scale'>>([
  ['wh/m^2', { units: 'W/m2' }],
  ['kw-hr/m^2', { units: 'kW/m2' }],
  ['mj/hr', { units: 'W/m2', scale: 1e6 / 3600 }],
  ['mj/m^2/hr', { units: 'W/m2', scale: 1e6 / 3600 }],
  ['dimensionless', { units: 'unitless' }],
]);

/** The units that end a parameter's line in the header, as in `T2M  Temperature at 2 Meters (C)`. */
function statedUnits(name: string, head: string): Pick<WeatherField, 'units' | 'scale'> {
  const units = new RegExp(`^[ "]*${name.replace(/\W/g, '')}\\s.*\\(([^()]+)\\)`, 'im').exec(head)?.[1];
  return units === undefined ? {} : (SPELLINGS.get(units.toLowerCase()) ?? { units });
}

/** The place in a name such as `POWER_Point_Hourly_20230101_20231231_019d08N_072d88E_LST.csv`. */
function placeInName(name: string): (number | undefined)[] {
  return [/_(\d{3})d(\d+)([NS])_/, /_(\d{3})d(\d+)([EW])_/].map((pattern) => {
    const [, whole, decimals, side] = pattern.exec(name) ?? [];
    return side ? Number(`${whole}.${decimals}`) * ('NE'.includes(side) ? 1 : -1) : undefined;
  });
}

function read(text: string, file: string, { timezone }: LayoutOptions): WeatherTable {
  const from = text.search(HEADINGS);
  if (from < 0)
    throw new InputError(
      `${file} is from NASA POWER, but has no columns YEAR, MO, DY and HR, so it is not one place's hours. Download the hourly data for a single point, as CSV.`,
    );
  const head = text.slice(0, from);
  const table = tableFrom(text, file, from);
  const named = placeInName(basename(file));
  const longitude = numberAfter(/Longitude/, head) ?? named[1];
  const stated = /\bin (LST|UTC)\b/i.exec(head) ?? /_(LST|UTC)\b/i.exec(basename(file));
  const standard = stated?.[1].toUpperCase() ?? (timezone === undefined ? 'LST' : undefined);
  // Its "local solar time" is that of the nearest multiple of 15° of longitude.
  const solarZone = longitude === undefined ? undefined : Math.round(longitude / 15) + 0;
  const isAssumed = !stated && standard === 'LST' && solarZone !== undefined;
  return {
    layout: 'NASA POWER',
    table,
    times: midHourTimes(table, 0, (year) => year, ['YEAR', 'MO', 'DY', 'HR']),
    zone: standard === undefined ? undefined : standard === 'UTC' ? 0 : solarZone,
    latitude: numberAfter(/Latitude/, head) ?? named[0],
    longitude,
    elevation: numberAfter(/Elevation.{0,100}=/, head),
    fields: fieldsNamed(table, FIELDS).map((field) => ({
      ...field,
      ...statedUnits(table.headings[field.place], head),
      missing: -999,
    })),
    timing: 'each row is the mean of a step, stamped at its start',
    warnings: isAssumed
      ? [
          `${basename(file)} does not state its clock, and is taken to be on local solar time, NASA POWER's default. If it is on UTC, give it a 'timezone' of 0.`,
        ]
      : [],
  };
}

export const NASA_POWER: Layout = { signature: SIGNATURE, read };
