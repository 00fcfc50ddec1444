// SAM's wind file: a row for the place, one for the source, then each column's field, units and height.
import { InputError } from '#core';
import { nameKey, splitHeading } from '../../tables/headings.js';
import type { Table } from '../../tables/table.js';
import type { Measure, WeatherTable } from './layout.js';
import { headerNumber } from './parts.js';

const FIELD = /^(?:wind)?(speed|direction|temperature|pressure)$/;

export function srwMeasure(heading: string): Measure | undefined {
  return FIELD.exec(nameKey(splitHeading(heading).name))?.[1] as Measure | undefined;
}

/** Whether a table has plain names, no dates, and words where SRW has its units. */
export function isSrw(table: Table): boolean {
  const speed = table.headings.findIndex((heading) => srwMeasure(heading) === 'speed');
  return (
    speed >= 0 &&
    table.headings.every((heading) => srwMeasure(heading) || !/time|date|year/i.test(heading)) &&
    (table.rowCount === 0 || headerNumber(table.text(0, speed)) === undefined)
  );
}

export function readSrw(whole: Table): WeatherTable {
  if (whole.rowCount < 3)
    throw new InputError(`${whole.file} must have rows of units, heights and data below its field names.`);
  const fields = whole.headings.flatMap((heading, place) => {
    const measure = srwMeasure(heading);
    if (!measure) return [];
    return [{ measure, place, units: whole.text(0, place), height: whole.number(1, place, { minimum: 0 }) }];
  });
  const site = whole.preamble.find((cells) => headerNumber(cells[5]) !== undefined) ?? [];
  const [latitude, longitude, elevation] = [5, 6, 7].map((place) => headerNumber(site[place]));
  const table = whole.filter((row) => row >= 2);
  return { layout: 'SRW', table, times: undefined, latitude, longitude, elevation, fields };
}
