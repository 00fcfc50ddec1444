import { InputError } from '#core';
import { isNamed, nameKey, splitHeading } from '../../tables/headings.js';
import { isMissing } from '../../tables/numbers.js';
import type { Table } from '../../tables/table.js';
import type { Measure, WeatherField } from './layout.js';

/** The names of what PV needs, in the NSRDB, SAM CSV, Open-Meteo, Solcast and pvlib. The first found counts. */
const NAMES = {
  dni: ['DNI', 'dn', 'beam', 'direct_normal_irradiance', 'direct_normal_irradiance_instant', 'Direct Normal'],
  dhi: [
    'DHI',
    'df',
    'diffuse',
    'diffuse_radiation',
    'diffuse_radiation_instant',
    'Diffuse Horizontal',
    'Diffuse Horiz',
  ],
  ghi: ['GHI', 'gh', 'global', 'shortwave_radiation', 'shortwave_radiation_instant', 'Global Horizontal'],
  temperature: [
    'Temperature',
    'tdry',
    'temp',
    'dry bulb',
    'air temperature',
    'temperature_2m',
    'air_temp',
    'temp_air',
  ],
  speed: ['Wind Speed', 'wspd', 'wind_speed_10m'],
  pressure: ['Pressure', 'pres', 'surface_pressure'],
  dewPoint: ['Dew Point', 'tdew', 'dew_point_2m'],
  albedo: ['Surface Albedo', 'albedo', 'alb'],
  snowDepth: ['Snow Depth', 'snow'],
} satisfies Partial<Record<Measure, string[]>>;
const NAME_LISTS = Object.entries(NAMES) as [Measure, string[]][];
const LIGHT_KEYS = new Set([...NAMES.dni, ...NAMES.ghi].map(nameKey));

/** `wind speed at 100m` in the WIND Toolkit, `wind_speed_100m` in Open-Meteo. */
const AT_HEIGHT = /^(?:air|wind)?(speed|direction|temperature|pressure|u|v)(?:at|@)?(\d+(?:\.\d+)?)m$/;

export function isLight(heading: string): boolean {
  return LIGHT_KEYS.has(nameKey(splitHeading(heading).name));
}

export function measureAtHeight(heading: string): Pick<WeatherField, 'measure' | 'height'> | undefined {
  const key = nameKey(splitHeading(heading).name).replace(/^surface(air)?pressure$/, 'pressure0m');
  const [, measure, height] = AT_HEIGHT.exec(key) ?? [];
  return measure ? { measure: measure as Measure, height: Number(height) } : undefined;
}

/** The units that the NSRDB lists above its table. */
function listedUnits({ headings, preamble }: Table, place: number): string | undefined {
  const key = nameKey(`${headings[place]} units`);
  const listed = preamble.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (nameKey(cell) === key ? [preamble[row + 1]?.[column]] : [])),
  )[0];
  return isMissing(listed ?? '') ? undefined : listed;
}

/** The columns that PV knows by name. */
export function solarFields(table: Table): WeatherField[] {
  return NAME_LISTS.flatMap(([measure, names]) => {
    const place = table.find(...names);
    if (place === undefined) return [];
    return [{ measure, place, units: table.unitsOf(place) ?? listedUnits(table, place) }];
  });
}

/** The columns whose headings give a height. */
export function heightFields(table: Table): WeatherField[] {
  return table.headings.flatMap((heading, place) => {
    const field = measureAtHeight(heading);
    return field ? [{ ...field, place }] : [];
  });
}

/** The columns that a study names, as in `{ 'wind speed at 80m (mph)': 'Spd80mN' }`. */
export function mappedFields(
  table: Table,
  columns: Readonly<Record<string, string>>,
  needsHeights: boolean,
): WeatherField[] {
  return Object.entries(columns).map(([name, column]) => {
    const measure = NAME_LISTS.find(([, names]) => names.some((known) => isNamed(name, known)))?.[0];
    const field = measureAtHeight(name) ?? (needsHeights ? undefined : measure && { measure });
    if (field) return { ...field, place: table.indexOf(column), units: splitHeading(name).units };
    const valid = needsHeights
      ? "speed, direction, temperature, pressure, u or v with its height, such as 'wind speed at 80m'"
      : 'GHI, DNI, DHI, Temperature, Wind Speed, Pressure, Albedo or Snow Depth';
    throw new InputError(
      `The 'columns' of ${table.file} have the key '${name}', but each must be ${valid}. The file's own heading goes after the colon.`,
    );
  });
}
