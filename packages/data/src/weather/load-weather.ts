import { basename, InputError, recalled } from '#core';
import type { Site } from './site.js';
import { TimeGrid } from '../time/time-grid.js';
import { readText } from '../tables/read-text.js';
import { align, type Alignment } from '../time/align.js';
import { clockWarning } from '../inputs/clock-check.js';
import { recordInput, recordMismatch } from '../inputs/input-log.js';
import { countGaps } from '../time/gaps.js';
import { standardHours } from '../time/zones.js';
import { joinFiles, type JoinedColumn } from './files/join-files.js';
import { parseWeatherFile, type WeatherFile } from './files/weather-file.js';
import type { Stamping, WeatherKind } from './layouts/layout.js';
import { describeJoined } from './describe-weather.js';
import { solarAssumptions } from './solar-assumptions.js';
import { distanceWarning } from './plausibility.js';
import type { WeatherSource } from './resource-data.js';

export interface WeatherOptions {
  /** The steps to put the weather on. Default: the file's own rows. */
  readonly time?: TimeGrid;
  /** The clock to shift to, in hours ahead of UTC, or `file` for none. Default: that of `time`, if it shifts weather. */
  readonly clock?: number | 'file';
  /** The clock of a file that does not state its own, such as SRW: hours ahead of UTC, or a name such as `Europe/Dublin`. */
  readonly fileTimezone?: number | string;
  /** The file's own heading for each quantity, as in `{ 'wind speed at 80m': 'Spd80mN' }`. */
  readonly columns?: Readonly<Record<string, string>>;
  /** For your own table: whether a row is the mean of a step that starts or ends at its stamp, or an instant. */
  readonly stamps?: Stamping;
  /** The longest gap to fill along a straight line, in hours. Default: a gap is an error. */
  readonly fillGaps?: number;
  /** The year to begin in, for a file with several. Default: its first. */
  readonly year?: number;
  /** Whether to move Open-Meteo's hourly means of irradiance to the hour that they cover. Default: no, with a warning. */
  readonly centerIrradiance?: boolean;
  /** It stands in for a file that states no place. A file far from it gets a warning. */
  readonly site?: Site;
  /** Default: warnings are dropped. */
  readonly warn?: (message: string) => void;
}

export interface LoadedWeather {
  readonly source: WeatherSource;
  readonly alignment: Alignment;
  /** The first of the files. */
  readonly first: WeatherFile;
  /** On the files' own rows. Each is converted on demand. */
  readonly columns: ReadonlyMap<string, () => Float64Array>;
}

function placeOf({ table, latitude, longitude, elevation }: WeatherFile, site: Site | undefined): Site {
  if (latitude === undefined || longitude === undefined) {
    if (site) return site;
    throw new InputError(`${table.file} does not state its Latitude and Longitude above its table.`);
  }
  if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360)
    throw new InputError(
      `${table.file} is for latitude ${latitude} and longitude ${longitude}, which is no place.`,
    );
  return { latitude, longitude, elevation };
}

function weatherText(path: string): string {
  if (/\.(nc4?|gri?b2?|h5)$/i.test(path))
    throw new InputError(
      `${path} is a NetCDF, GRIB or HDF5 file, and weather is read from tables. Download one place's time series as CSV.`,
    );
  return readText(path);
}

/** What wind and solar have in common: reads files, checks them and places the plant's period in them. */
export function loadWeather(
  paths: string | readonly string[],
  kind: WeatherKind,
  {
    time,
    clock = time?.shiftWeather ? time.timezone : undefined,
    fileTimezone,
    columns: names,
    stamps,
    fillGaps,
    year,
    site,
    warn,
  }: WeatherOptions,
): LoadedWeather {
  const layout = { kind, timezone: fileTimezone, columns: names, stamps };
  const files = [paths].flat().map((path) => {
    const text = weatherText(path);
    return recalled('weather file', [path, layout, text], () => parseWeatherFile(text, path, layout));
  });
  const file = files[0].table.file;
  // The sun's position needs a clock, so sunshine that has none is put on the plant's.
  const plantZone = kind === 'solar' ? time?.timezone : undefined;
  const assumedZone = fileTimezone === undefined ? plantZone : standardHours(fileTimezone, time?.year);
  const joined = joinFiles(files, time, assumedZone, fillGaps);
  const { timeline } = joined;
  if (Math.abs(timeline.zone ?? 0) > 14)
    throw new InputError(`${file} has the time zone ${timeline.zone}, but it must be in hours from UTC.`);
  const zone = clock === 'file' ? undefined : clock;
  const alignment = time
    ? align(timeline, time, { zone, year })
    : {
        timeline,
        time: new TimeGrid({ steps: timeline.stamps.length, stepSeconds: timeline.step }),
        rows: Int32Array.from(timeline.stamps.keys()),
        offset: 0,
        shift: 0,
      };
  const timezone = timeline.zone === undefined ? undefined : timeline.zone + alignment.shift / 3600;
  const { latitude, longitude, elevation } = placeOf(files[0], site);
  const unknownClock = `${file} does not state its clock, and is taken to be on the plant's. The resource's 'timezone' can state it.`;
  const notes = [
    ...(files[0].warnings ?? []),
    ...(kind === 'solar' ? solarAssumptions(file, joined.columns) : []),
  ];
  const warnings = [
    ...notes,
    distanceWarning(file, { latitude, longitude }, site),
    time && clockWarning(time, file, timezone, clock !== 'file'),
    zone !== undefined && timezone === undefined
      ? time
        ? recordMismatch(time, [file], unknownClock)
        : unknownClock
      : undefined,
  ];
  for (const warning of warnings) if (warning) warn?.(warning);
  // The description is of the columns that the models have asked for, so it parses nothing again.
  const used = new Map<string, JoinedColumn>();
  if (time)
    recordInput(time, `${timeline.file} ${kind}`, () =>
      describeJoined(files[0], { timeline, columns: used }, notes, 'filled'),
    );
  const columns = new Map<string, () => Float64Array>();
  for (const [key, { heading, quantity, read }] of joined.columns)
    columns.set(key, () => {
      const { values, gaps } = read();
      if (gaps.length > 0) warn?.(`${basename(file)}: filled ${countGaps(gaps)} in '${heading}'.`);
      used.set(key, { heading, quantity, read: () => ({ values, gaps }) });
      // A model may change what it gets.
      return values.slice();
    });
  const { stepSeconds } = alignment.time;
  return {
    source: { file, latitude, longitude, elevation, timezone, stepSeconds },
    alignment,
    columns,
    first: files[0],
  };
}
