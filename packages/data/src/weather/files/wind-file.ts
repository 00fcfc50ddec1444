import { InputError } from '#core';
import { nameKey, splitHeading } from '../../tables/headings.js';
import { parseTable } from '../../tables/read-table.js';
import type { Table } from '../../tables/table.js';
import { readTimes } from '../../time/read-times.js';
import { DIRECTION, PRESSURE_ATM, quantityColumn, SPEED, TEMPERATURE } from './quantities.js';
import { describeFile, headerNumber, type LazyColumn, type WeatherFile } from './weather-file.js';

const QUANTITIES = { speed: SPEED, direction: DIRECTION, temperature: TEMPERATURE, pressure: PRESSURE_ATM };
export type WindQuantity = keyof typeof QUANTITIES;

/** `wind speed at 100m` in the WIND Toolkit, `wind_speed_100m` in Open-Meteo. */
const AT_HEIGHT = /^(?:air|wind)?(speed|direction|temperature|pressure)(?:at|@)?(\d+(?:\.\d+)?)m$/;
const SRW_FIELD = /^(?:wind)?(speed|direction|temperature|pressure)$/;

function keyOf(heading: string): string {
  return nameKey(splitHeading(heading).name).replace(/^surface(air)?pressure$/, 'pressure0m');
}

function addColumn(
  columns: Map<string, LazyColumn>,
  table: Table,
  place: number,
  name: string,
  height: number,
  units?: string,
): void {
  const key = `${name}@${height}`;
  if (columns.has(key))
    throw new InputError(`${table.file} has two columns of ${name} at ${height} m. Remove one.`);
  columns.set(key, quantityColumn(table, place, QUANTITIES[name as WindQuantity], units));
}

/** SAM's format: a row for the place, one for the source, then each column's field, units and height. */
function readSrw(whole: Table): WeatherFile {
  if (whole.rowCount < 3)
    throw new InputError(`${whole.file} must have rows of units, heights and data below its field names.`);
  const table = whole.filter((row) => row >= 2);
  const columns = new Map<string, LazyColumn>();
  for (const [place, heading] of whole.headings.entries()) {
    const name = SRW_FIELD.exec(keyOf(heading))?.[1];
    if (name)
      addColumn(columns, table, place, name, whole.number(1, place, { minimum: 0 }), whole.text(0, place));
  }
  const site = whole.preamble.find((cells) => Number.isFinite(headerNumber(cells[5]))) ?? [];
  const [latitude, longitude, elevation] = [5, 6, 7]
    .map((place) => headerNumber(site[place]))
    .map((value) => (Number.isNaN(value) ? undefined : value));
  return { table, times: undefined, latitude, longitude, elevation, columns };
}

/** Reads wind in the layout of the WIND Toolkit, Open-Meteo or SRW, which is told from the header. */
export function parseWindFile(text: string, file: string): WeatherFile {
  const isSpeed =
    (pattern: RegExp) =>
    (cell: string): boolean =>
      pattern.exec(keyOf(cell))?.[1] === 'speed';
  const table = parseTable(text, file, {
    header: (cells) => cells.some(isSpeed(AT_HEIGHT)) || cells.some(isSpeed(SRW_FIELD)),
  });
  if (!table.headings.some(isSpeed(AT_HEIGHT))) {
    if (
      table.headings.some(isSpeed(SRW_FIELD)) &&
      table.headings.every((heading) => SRW_FIELD.test(keyOf(heading)) || !/time|date|year/i.test(heading))
    )
      return readSrw(table);
    throw new InputError(
      `${file} has no column of wind speed with its height, such as 'wind speed at 100m (m/s)'.`,
    );
  }
  const columns = new Map<string, LazyColumn>();
  for (const [place, heading] of table.headings.entries()) {
    const [, name, height] = AT_HEIGHT.exec(keyOf(heading)) ?? [];
    if (name) addColumn(columns, table, place, name, Number(height));
  }
  return { ...describeFile(table, readTimes(table)), columns };
}
