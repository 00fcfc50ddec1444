import { InputError } from '#core';
import type { Table } from '../../tables/table.js';
import type { LayoutOptions, Measure, WeatherField, WeatherTable } from '../layouts/layout.js';
import { readLayout } from '../layouts/read-layout.js';
import {
  ALBEDO,
  DIRECTION,
  IRRADIANCE,
  PRESSURE_ATM,
  PRESSURE_MBAR,
  quantityColumn,
  SNOW_DEPTH,
  SPEED,
  TEMPERATURE,
  WIND_COMPONENT,
  type Quantity,
  type WeatherColumn,
} from './quantities.js';

/** A weather file with its own rows, before it is put on a plant's steps. */
export interface WeatherFile extends WeatherTable {
  /** By measure. Those for a wind farm have their height, as in `speed@100`. */
  readonly columns: ReadonlyMap<string, WeatherColumn>;
}

type Quantities = Partial<Record<Measure, Quantity>>;

const FOR_WIND: Quantities = {
  speed: SPEED,
  direction: DIRECTION,
  temperature: TEMPERATURE,
  pressure: PRESSURE_ATM,
};
const FOR_SOLAR: Quantities = {
  ghi: IRRADIANCE,
  dni: IRRADIANCE,
  dhi: IRRADIANCE,
  bhi: IRRADIANCE,
  temperature: TEMPERATURE,
  speed: SPEED,
  pressure: { ...PRESSURE_MBAR, optional: true },
  dewPoint: { ...TEMPERATURE, optional: true },
  albedo: ALBEDO,
  snowDepth: SNOW_DEPTH,
};
/** In m. PV's model of cell temperature takes the wind of a weather station's mast. */
const STATION_MAST = 10;

/**
 * Speed and direction from the wind's parts towards the east (u) and north (v), in m/s:
 * speed = √(u² + v²), and the direction that it comes from = atan2(−u, −v), clockwise from north.
 */
function fromComponents(
  table: Table,
  u: WeatherField,
  v: WeatherField,
): Record<'speed' | 'direction', WeatherColumn> {
  const [east, north] = [u, v].map((field) => quantityColumn(table, field, WIND_COMPONENT));
  const combined = (quantity: Quantity, combine: (u: number, v: number) => number): WeatherColumn => ({
    heading: `${east.heading} and ${north.heading}`,
    quantity,
    read(allowGaps) {
      const northward = north.read(allowGaps);
      return east.read(allowGaps).map((eastward, row) => combine(eastward, northward[row]));
    },
  });
  return {
    speed: combined(SPEED, Math.hypot),
    direction: combined(DIRECTION, (x, y) => ((Math.atan2(-x, -y) * 180) / Math.PI + 360) % 360),
  };
}

function windColumns({ table, fields }: WeatherTable, quantities: Quantities): Map<string, WeatherColumn> {
  const columns = new Map<string, WeatherColumn>();
  for (const field of fields) {
    const [quantity, key] = [quantities[field.measure], `${field.measure}@${field.height}`];
    if (!quantity || field.height === undefined) continue;
    if (columns.has(key) && quantities === FOR_WIND)
      throw new InputError(
        `${table.file} has two columns of ${field.measure} at ${field.height} m. Remove one, or choose one in 'columns'.`,
      );
    columns.set(key, quantityColumn(table, field, quantity));
  }
  for (const u of fields.filter(({ measure }) => measure === 'u')) {
    const v = fields.find(({ measure, height }) => measure === 'v' && height === u.height);
    for (const [measure, column] of Object.entries(v ? fromComponents(table, u, v) : {}))
      if (!columns.has(`${measure}@${u.height}`)) columns.set(`${measure}@${u.height}`, column);
  }
  return columns;
}

/** Each measure's column that has no height, or else the one nearest a weather station's. */
function solarColumns(weather: WeatherTable): Map<string, WeatherColumn> {
  const columns = new Map<string, WeatherColumn>();
  for (const field of weather.fields) {
    const quantity = FOR_SOLAR[field.measure];
    if (quantity && field.height === undefined)
      columns.set(field.measure, quantityColumn(weather.table, field, quantity));
  }
  const atHeights = [...windColumns(weather, FOR_SOLAR)].map(([key, column]) => {
    const [measure, height] = key.split('@');
    return { measure, column, distance: Math.abs(Number(height) - (measure === 'speed' ? STATION_MAST : 0)) };
  });
  for (const { measure, column } of atHeights.toSorted((a, b) => a.distance - b.distance))
    if (!columns.has(measure) && measure !== 'direction') columns.set(measure, column);
  return columns;
}

/** Reads a text in any layout, with the columns that PV or a wind farm needs. */
export function parseWeatherFile(text: string, file: string, options: LayoutOptions): WeatherFile {
  const weather = readLayout(text, file, options);
  return {
    ...weather,
    columns: options.kind === 'wind' ? windColumns(weather, FOR_WIND) : solarColumns(weather),
  };
}
