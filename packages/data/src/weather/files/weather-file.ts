import type { Table } from '../../tables/table.js';
import type { Times } from '../../time/read-times.js';
import { nameKey } from '../../tables/headings.js';
import { parseNumber } from '../../tables/numbers.js';

/** A column, which is converted on demand. */
export type LazyColumn = () => Float64Array;

/** A weather file with its own rows, before it is put on a plant's steps. */
export interface WeatherFile {
  readonly table: Table;
  /** Undefined for a file without stamps. */
  readonly times: Times | undefined;
  /** The clock of the stamps, in hours ahead of UTC. */
  readonly zone?: number;
  readonly latitude?: number;
  readonly longitude?: number;
  readonly elevation?: number;
  /** Whether each irradiance is the mean of the step before its stamp. */
  readonly trailingMeans?: boolean;
  /** By quantity. Those of wind have their height, as in `speed@100`. */
  readonly columns: ReadonlyMap<string, LazyColumn>;
}

/** A number above the table, where a decimal comma is never a thousands separator. */
export function headerNumber(cell: string | undefined): number {
  return parseNumber(cell?.replace(',', '.') ?? '');
}

/** The number beside or below one of these names, in the rows above the table. */
export function metadata({ preamble }: Table, ...names: readonly string[]): number | undefined {
  const keys = names.map(nameKey);
  for (const [row, cells] of preamble.entries()) {
    const place = cells.findIndex((cell) => keys.includes(nameKey(cell)));
    if (place < 0) continue;
    const value = [cells[place + 1], preamble[row + 1]?.[place]].map(headerNumber).find(Number.isFinite);
    if (value !== undefined) return value;
  }
  return undefined;
}

/**
 * Open-Meteo's days run from local midnight. H2Integrate 0.7 saves them with UTC stamps under the
 * local offset, so a first stamp that is midnight only once shifted shows that the stamps are in UTC.
 */
function openMeteoZone(table: Table, times: Times | undefined): number | undefined {
  const offset = metadata(table, 'utc_offset_seconds');
  if (offset === undefined) return undefined;
  return times && (times.stamps[0] + offset) % 86_400 === 0 ? 0 : offset / 3600;
}

/** The place and clock that a WIND Toolkit, NSRDB, SAM or Open-Meteo file states above its table. */
export function describeFile(table: Table, times: Times | undefined): Omit<WeatherFile, 'columns'> {
  return {
    table,
    times,
    zone: times?.zone ?? metadata(table, 'data timezone', 'time zone', 'tz') ?? openMeteoZone(table, times),
    latitude: metadata(table, 'latitude', 'lat'),
    longitude: metadata(table, 'longitude', 'lon', 'long', 'lng'),
    elevation: metadata(table, 'elevation', 'elev', 'el', 'altitude'),
  };
}
