import { addInto, InputError, maxOf, minOf } from '#core';
import {
  describeColumn,
  describePeriod,
  type ColumnDescription,
  type FileDescription,
} from '../inputs/description.js';
import type { Table } from '../tables/table.js';
import { showZone } from '../time/calendar.js';
import { countGaps, type Gap } from '../time/gaps.js';
import { joinFiles, type JoinedFiles } from './files/join-files.js';
import { IRRADIANCE } from './files/quantities.js';
import { parseWeatherFile, type WeatherFile } from './files/weather-file.js';
import { heightFields, solarFields } from './layouts/column-names.js';
import type { WeatherKind } from './layouts/layout.js';
import { parseNamedTable } from './layouts/named-columns.js';
import { publishedLayout, suffices } from './layouts/read-layout.js';
import { isSrw } from './layouts/srw.js';
import { solarAssumptions } from './solar-assumptions.js';

const LABELS: Readonly<Record<string, string>> = {
  ghi: 'GHI',
  dni: 'DNI',
  dhi: 'DHI',
  bhi: 'Beam on level ground',
  speed: 'Wind speed',
  direction: 'Wind direction',
  temperature: 'Temperature',
  pressure: 'Pressure',
  dewPoint: 'Dew point',
  albedo: 'Albedo',
  snowDepth: 'Snow depth',
};
const SUNSHINE_IN_A_YEAR = { units: 'kWh/m2', perHour: 0.001 };

function periodOf({ times }: WeatherFile, { timeline }: JoinedFiles): string {
  if (!times) return 'From New Year, without dates';
  const { stamps, step } = timeline;
  const gaps = stamps.slice(1);
  addInto(gaps, stamps, -1);
  const mixesYears = Math.max(maxOf(gaps) - step, step - minOf(gaps)) > 2e7;
  if (mixesYears) return 'A typical year, with months of different years';
  return times.yearless ? describePeriod(timeline).replace(/\d{4}-/g, '') : describePeriod(timeline);
}

/** How files were read. A column that cannot be read becomes a note, since a study may not use it. */
export function describeJoined(
  file: WeatherFile,
  joined: JoinedFiles,
  notes: readonly string[],
  gapsAre: string,
): FileDescription {
  const { timeline } = joined;
  const [columns, faults]: [ColumnDescription[], string[]] = [[], []];
  let worst: { heading: string; gaps: readonly Gap[] } = { heading: '', gaps: [] };
  for (const [key, { heading, quantity, read }] of joined.columns) {
    const [measure, height] = key.split('@');
    const label = LABELS[measure] + (height ? ` at ${height} m` : '');
    const name = heading.toLowerCase().startsWith(label.toLowerCase().replace(/ m$/, 'm'))
      ? label
      : `${label} (${heading})`;
    try {
      const { values, gaps } = read();
      if (gaps.length > worst.gaps.length) worst = { heading, gaps };
      if (values.some(Number.isFinite))
        columns.push(
          describeColumn(
            name,
            Object.keys(quantity.units)[0],
            values,
            quantity === IRRADIANCE ? SUNSHINE_IN_A_YEAR : undefined,
          ),
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  const { latitude, longitude, elevation } = file;
  const above = elevation === undefined ? '' : `, ${elevation} m above the sea`;
  const place =
    latitude === undefined || longitude === undefined
      ? "It states no place, so the site's is used."
      : `It is for latitude ${Number(latitude.toFixed(4))} and longitude ${Number(longitude.toFixed(4))}${above}.`;
  const zone = file.zone ?? timeline.zone;
  const clock = `${zone === undefined ? 'Not stated' : showZone(zone)}${file.zone === undefined && zone !== undefined ? ', as in the study' : ''}`;
  return {
    file: timeline.file,
    layout: file.layout,
    clock: [clock, file.times?.daylightSaving && 'daylight saving was taken out', file.timing]
      .filter(Boolean)
      .join('; '),
    stepSeconds: timeline.step,
    period: periodOf(file, joined),
    rows: timeline.stamps.length,
    gaps: worst.gaps.length > 0 ? `${countGaps(worst.gaps)} in '${worst.heading}', ${gapsAre}` : 'None',
    columns,
    notes: [place, ...notes, ...faults],
  };
}

/** What a table of named columns is for. `global` alone could head a price, so it does not count here. */
function kindOfTable(text: string, file: string): WeatherKind | undefined {
  const isLogger = /^"?TOA5/.test(text);
  if (
    !isLogger &&
    !/GHI|DNI|\b(dn|beam)\b|radiation|irradiance|horizontal|speed|\bu\W?\d+m/i.test(text.slice(0, 20_000))
  )
    return undefined;
  const parse = (kind: WeatherKind): Table => parseNamedTable(text, file, { kind });
  if (suffices(solarFields(parse('solar')), 'solar')) return 'solar';
  const table = parse('wind');
  const isCurve = table.headings.some((heading) => /^power/i.test(heading));
  // A logger's own names need `columns`, and reading it as wind says so.
  return isLogger || suffices(heightFields(table), 'wind') || (isSrw(table) && !isCurve) ? 'wind' : undefined;
}

/** A published file is described as PV reads it, or else as a wind farm does. */
function parsePublished(text: string, file: string): [WeatherFile, WeatherKind] {
  const layout = publishedLayout(text)!;
  const { fields } = layout.read(text, file, { kind: 'wind' });
  const kind = suffices(fields, 'wind') && !suffices(fields, 'solar') ? 'wind' : 'solar';
  return [parseWeatherFile(text, file, { kind }), kind];
}

/** How a weather file is read, or nothing if the text is not weather. */
export function describeWeather(text: string, file: string): FileDescription | undefined {
  const isPublished = publishedLayout(text) !== undefined;
  const named = isPublished ? undefined : kindOfTable(text, file);
  if (!isPublished && !named) return undefined;
  const [weather, kind] = named
    ? [parseWeatherFile(text, file, { kind: named }), named]
    : parsePublished(text, file);
  const joined = joinFiles([weather], undefined, undefined, Infinity);
  const notes = [...(weather.warnings ?? [])];
  if (kind === 'solar') notes.push(...solarAssumptions(file, joined.columns));
  const heights = new Set(
    weather.fields
      .filter(({ measure, height }) => height && ['speed', 'u'].includes(measure))
      .map(({ height }) => height),
  );
  if (kind === 'solar' && heights.size > 0)
    notes.push(`For a wind farm, it has wind at ${[...heights].join(' and ')} m.`);
  return describeJoined(weather, joined, notes, "which a study fills only with 'fill_gaps'");
}
