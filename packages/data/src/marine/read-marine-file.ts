import { InputError } from '#core';
import { clockWarning } from '../inputs/clock-check.js';
import { columnConversion } from '../series/column-units.js';
import { nameKey, parseNumber, readTable, type Table } from '../tables/index.js';
import { align } from '../time/align.js';
import { DATE_NAMES, readTimes } from '../time/read-times.js';
import { resample } from '../time/resample.js';
import type { TimeGrid } from '../time/time-grid.js';
import { timelineOf, type Timeline } from '../time/timeline.js';

const HOUR = 3600;

/** Each with its headings, its units where the heading has none, and a bound that no sea reaches. */
const QUANTITIES = {
  height: { headings: ['Significant Wave Height', 'Hs', 'Hm0'], units: 'm', most: 30 },
  period: { headings: ['Energy Period', 'Te'], units: 's', most: 40 },
  speed: { headings: ['Speed', 'Tidal Velocity', 'Velocity'], units: 'm/s', most: 15 },
} as const;

export type MarineQuantity = keyof typeof QUANTITIES;

export interface MarineOptions {
  readonly time: TimeGrid;
  readonly warn?: (message: string) => void;
}

/** The clock that the two lines above the header state. */
function statedZone({ preamble: [names = [], values = []] }: Table): number | undefined {
  const text = values[names.findIndex((name) => nameKey(name) === nameKey('Time Zone'))];
  const zone = text ? parseNumber(text) : undefined;
  return zone !== undefined && Math.abs(zone) <= 14 ? zone : undefined;
}

function readColumn(table: Table, quantity: MarineQuantity): Float64Array {
  const { headings, units, most } = QUANTITIES[quantity];
  const place = table.find(...headings);
  if (place === undefined)
    throw new InputError(
      `${table.file} has no column '${headings[0]}'. It has: ${table.headings.filter(Boolean).join(', ')}.`,
    );
  const options = { units: table.unitsOf(place) ?? units, toUnits: units };
  const { factor } = columnConversion(table, place, options, () => {});
  return Float64Array.from({ length: table.rowCount }, (_, row) => {
    const read = factor * table.number(row, place);
    // An ebb is often written as a negative speed, and a turbine runs in both directions.
    const value = quantity === 'speed' ? Math.abs(read) : read;
    return value >= 0 && value <= most
      ? value
      : table.fail(row, place, `is ${read} ${units}, but must be from 0 to ${most}.`);
  });
}

/** Joins readings that are several hours apart by straight lines. The last one holds. */
function between(
  values: Float64Array,
  parts: number,
  next = (row: number): number => values[row + 1] ?? values[row],
): Float64Array {
  return Float64Array.from({ length: values.length * parts }, (_, index) => {
    const row = Math.floor(index / parts);
    return values[row] + ((next(row) - values[row]) * (index % parts)) / parts;
  });
}

/**
 * Sea states or currents in each of the plant's steps, in m, s and m/s. It reads SAM's wave and tidal time series,
 * and any table with dates and the same headings.
 */
export function readMarineFile(
  file: string,
  quantities: readonly MarineQuantity[],
  { time, warn }: MarineOptions,
): Float64Array[] {
  const table = readTable(file, { header: ['Year', ...DATE_NAMES] });
  const columns = quantities.map((quantity) => readColumn(table, quantity));
  const times = readTimes(table);
  if (!times || table.rowCount < 2)
    throw new InputError(
      `${file} needs at least two dated rows, under Year, Month, Day and Hour, or 'datetime'.`,
    );
  const zone = times.zone ?? statedZone(table);
  const rows = timelineOf(file, { ...times, zone }, (row) => `${file}:${table.lineOf(row)}`);
  const parts = rows.step % HOUR === 0 ? rows.step / HOUR : 1;
  const step = rows.step / parts;
  const stamps = between(rows.stamps, parts, (row) => rows.stamps[row] + rows.step);
  const timeline: Timeline = { ...rows, stamps, step, phase: rows.phase % step };
  const onto = time.shiftWeather ? time.timezone : undefined;
  const warning = clockWarning(time, file, zone === undefined ? undefined : (onto ?? zone));
  if (warning) warn?.(warning);
  const alignment = align(timeline, time, { zone: onto });
  return columns.map((values) => resample(between(values, parts), alignment));
}
