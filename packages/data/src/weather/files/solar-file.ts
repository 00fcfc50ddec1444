import { InputError } from '#core';
import { isNamed, nameKey } from '../../tables/headings.js';
import { isMissing } from '../../tables/numbers.js';
import { parseTable } from '../../tables/read-table.js';
import type { Table } from '../../tables/table.js';
import { readTimes } from '../../time/read-times.js';
import {
  ALBEDO,
  IRRADIANCE,
  PRESSURE_MBAR,
  quantityColumn,
  SNOW_DEPTH,
  SPEED,
  TEMPERATURE,
  type Quantity,
} from './quantities.js';
import { describeFile, type LazyColumn, type WeatherFile } from './weather-file.js';

/** Each quantity's names in NSRDB, SAM CSV and Open-Meteo files. */
const COLUMNS = {
  dni: [IRRADIANCE, 'DNI', 'dn', 'beam', 'direct_normal_irradiance', 'direct_normal_irradiance_instant'],
  dhi: [IRRADIANCE, 'DHI', 'df', 'diffuse', 'diffuse_radiation', 'diffuse_radiation_instant'],
  ghi: [IRRADIANCE, 'GHI', 'gh', 'global', 'shortwave_radiation', 'shortwave_radiation_instant'],
  temperature: [TEMPERATURE, 'Temperature', 'tdry', 'temp', 'dry bulb', 'air temperature', 'temperature_2m'],
  windSpeed: [SPEED, 'Wind Speed', 'wspd', 'wind_speed_10m'],
  pressure: [PRESSURE_MBAR, 'Pressure', 'pres', 'surface_pressure'],
  dewPoint: [TEMPERATURE, 'Dew Point', 'tdew', 'dew_point_2m'],
  albedo: [ALBEDO, 'Surface Albedo', 'albedo', 'alb'],
  snowDepth: [SNOW_DEPTH, 'Snow Depth', 'snow'],
} satisfies Record<string, [Quantity, ...string[]]>;
export type SolarQuantity = keyof typeof COLUMNS;

const REQUIRED = ['dni', 'dhi', 'temperature', 'windSpeed'];
/** SAM takes an hourly row without a minute to be at half past. */
const DEFAULT_MINUTE = 30;

/** The units in a heading, or else those that the NSRDB lists above its table. */
function unitsOf(table: Table, place: number): string | undefined {
  const key = nameKey(`${table.headings[place]} units`);
  const listed = table.preamble.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (nameKey(cell) === key ? [table.preamble[row + 1]?.[column]] : [])),
  )[0];
  return table.unitsOf(place) ?? (isMissing(listed ?? '') ? undefined : listed);
}

/** Reads sunshine in the layout of the NSRDB, SAM CSV or Open-Meteo. */
export function parseSolarFile(text: string, file: string): WeatherFile {
  const [, ...beamNames] = COLUMNS.dni;
  const table = parseTable(text, file, {
    header: (cells) => cells.some((cell) => beamNames.some((name) => isNamed(cell, name))),
  });
  const columns = new Map<string, LazyColumn>();
  for (const [key, [quantity, ...names]] of Object.entries(COLUMNS)) {
    const place = table.find(...names);
    if (place !== undefined) columns.set(key, quantityColumn(table, place, quantity, unitsOf(table, place)));
    else if (REQUIRED.includes(key))
      throw new InputError(
        `${file} has no column '${names[0]}'. It may also be named ${names.slice(1).join(', ')}.`,
      );
  }
  const times = readTimes(table, DEFAULT_MINUTE);
  if (!times)
    throw new InputError(`${file} needs Year, Month, Day and Hour columns, or a column of dates and times.`);
  const trailingMeans =
    isNamed(table.headings[table.find(...beamNames)!], 'direct_normal_irradiance') &&
    table.find('diffuse_radiation') !== undefined;
  return { ...describeFile(table, times), trailingMeans, columns };
}
