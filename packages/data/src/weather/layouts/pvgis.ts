// The Joint Research Centre's PVGIS: its typical year, and its hourly series.
import { InputError } from '#core';
import type { Layout, LayoutOptions, WeatherTable } from './layout.js';
import { datedTimes, fieldsNamed, movedTimes, numberAfter, tableFrom } from './parts.js';

const HEADINGS = /^[ "]*time ?(\(UTC\))?[ "]*[,;\t].{0,200}\bG[bd]?\([hin]\)/im;
/** The first line of the key to the columns, below the table. */
const LEGEND = /^[ "]*([A-Za-z][\w()]{0,8}: |PVGIS \(c\))/m;

/** The brackets in these headings name a plane, so each field states its units. */
const FIELDS = {
  'G(h)': { measure: 'ghi', units: 'W/m2' },
  'Gb(n)': { measure: 'dni', units: 'W/m2' },
  'Gd(h)': { measure: 'dhi', units: 'W/m2' },
  'G(i)': { measure: 'ghi', units: 'W/m2' },
  'Gb(i)': { measure: 'bhi', units: 'W/m2' },
  'Gd(i)': { measure: 'dhi', units: 'W/m2' },
  T2m: { measure: 'temperature', height: 2 },
  WS10m: { measure: 'speed', height: 10 },
  WD10m: { measure: 'direction', height: 10 },
  SP: { measure: 'pressure', height: 0, units: 'Pa' },
} as const;

/** The hourly series gives the light on a plane of the user's choice, which is weather only if it is level. */
function checkLevel(head: string, file: string): void {
  const slope = numberAfter(/Slope/, head);
  if (slope === 0 && !/Azimuth: *-(?!\d)|axis|tracking/i.test(head)) return;
  const plane = slope ? `a plane with a slope of ${slope}°` : 'a plane that tracks the sun or is not stated';
  throw new InputError(
    `${file} holds PVGIS's irradiance on ${plane}, but PV needs that on level ground. Download the typical year, or the hourly data for a fixed slope of 0.`,
  );
}

function read(text: string, file: string, { kind }: LayoutOptions): WeatherTable {
  const from = HEADINGS.exec(text)!.index;
  const head = text.slice(0, from);
  const legend = text.slice(from).search(LEGEND);
  const table = tableFrom(legend < 0 ? text : text.slice(0, from + legend), file, from);
  if (kind === 'solar' && table.headings.some((heading) => /\(i\)$/i.test(heading))) checkLevel(head, file);
  const offset = numberAfter(/Irradiance Time Offset \(h\)/, head) ?? 0;
  const times = datedTimes(table);
  return {
    layout: 'PVGIS',
    table,
    times: movedTimes(times, kind === 'solar' ? 3600 * offset : 0),
    zone: times.zone ?? 0,
    latitude: numberAfter(/Latitude \(decimal degrees\)/, head),
    longitude: numberAfter(/Longitude \(decimal degrees\)/, head),
    elevation: numberAfter(/Elevation \(m\)/, head),
    fields: fieldsNamed(table, FIELDS),
    timing: `irradiance is that of the instant ${offset ? `${Math.round(offset * 60)} min after` : 'of'} each stamp`,
  };
}

export const PVGIS: Layout = { signature: HEADINGS, read };
