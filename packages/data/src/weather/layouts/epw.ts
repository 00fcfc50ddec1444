// EnergyPlus Auxiliary Programs, "EnergyPlus Weather File (EPW) Data Dictionary".
import { InputError } from '#core';
import type { Layout, WeatherTable } from './layout.js';
import {
  cellsOf,
  fieldsNamed,
  headerNumber,
  midHourTimes,
  movedTimes,
  numberAfter,
  tableFrom,
} from './parts.js';

const LOCATION = /^[ "]*LOCATION[ "]*[,;\t].*(?=\n(?:.*\n){0,5}[\s,;"]*(DESIGN CONDITIONS|DATA PERIODS))/im;
const HEADINGS =
  `Year,Month,Day,Hour,Minute,Flags,Dry bulb,Dew point,Humidity,Pressure,ETR,ETRN,Infrared,GHI,DNI,DHI,
Global light,Direct light,Diffuse light,Zenith light,Wind direction,Wind speed,Cloud,Opaque cloud,Visibility,Ceiling,
Observed,Codes,Water,Aerosol,Snow depth,Days since snow,Albedo,Rain,Rain hours`.split(/,\s*/);

const FIELDS = {
  GHI: { measure: 'ghi', missing: 9999 },
  DNI: { measure: 'dni', missing: 9999 },
  DHI: { measure: 'dhi', missing: 9999 },
  'Dry bulb': { measure: 'temperature', height: 2, missing: 99.9 },
  'Dew point': { measure: 'dewPoint', missing: 99.9 },
  Pressure: { measure: 'pressure', height: 0, units: 'Pa', missing: 999_999 },
  'Wind speed': { measure: 'speed', height: 10, missing: 999 },
  'Wind direction': { measure: 'direction', height: 10, missing: 999 },
  'Snow depth': { measure: 'snowDepth', missing: 999 },
  Albedo: { measure: 'albedo', missing: 999 },
} as const;

/** A typical year may give 0 or two digits for its year. */
function fullYear(year: number): number {
  if (year >= 1000) return year;
  return year >= 50 && year < 100 ? 1900 + year : 2001;
}

function read(text: string, file: string): WeatherTable {
  const periods = /^[ "]*DATA PERIODS[ "]*([,;\t])[ "]*\d+[ "]*\1[ "]*(\d+)/im.exec(text);
  if (!periods)
    throw new InputError(`${file} begins as an EPW file, but has no line such as 'DATA PERIODS,1,1,…'.`);
  const [delimiter, perHour] = [periods[1], Number(periods[2])];
  if (60 % perHour !== 0)
    throw new InputError(`${file}: DATA PERIODS gives ${perHour} rows an hour, which does not divide 60.`);
  const cells = cellsOf(LOCATION.exec(text)![0]);
  // A place's name may hold commas, so the numbers are counted from the end.
  const [latitude, longitude, zone, elevation] = cells.slice(Math.max(cells.length - 4, 6)).map(headerNumber);
  if (latitude === undefined || longitude === undefined || zone === undefined)
    throw new InputError(
      `${file}: the LOCATION line must end with the latitude, longitude, time zone and elevation.`,
    );
  const table = tableFrom(text, file, periods.index, HEADINGS.join(delimiter));
  const hours = midHourTimes(table, 1, fullYear);
  const weather = { table, latitude, longitude, elevation, fields: fieldsNamed(table, FIELDS) };
  const offset = numberAfter(/Irradiance Time Offset \(h\)/, text.slice(0, periods.index));
  if (offset === undefined && !/^unknown ECMWF\/ERA$/i.test(`${cells[1]} ${cells[4]}`)) {
    const stamps = hours.stamps.map(
      (middle, row) => middle - 1800 + (((row % perHour) + 0.5) * 3600) / perHour,
    );
    const timing = 'each row is the mean of a step, stamped at its end';
    return { ...weather, layout: 'EPW', times: { ...hours, stamps }, zone, timing };
  }
  // PVGIS writes the rows of its CSV file, which are on UTC, under the local zone. Hour 1 is 00:00.
  return {
    ...weather,
    layout: 'EPW from PVGIS',
    times: movedTimes(hours, 1800 + 3600 * (offset ?? -1)),
    zone: 0,
    timing: 'PVGIS writes UTC whatever its LOCATION line says, and each row is an instant',
  };
}

export const EPW: Layout = { signature: LOCATION, read };
