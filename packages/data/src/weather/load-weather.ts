import { InputError } from '#core';
import type { Site } from './site.js';
import { TimeGrid } from '../time/time-grid.js';
import { readText } from '../tables/read-text.js';
import { align, type Alignment } from '../time/align.js';
import { clockWarning } from '../inputs/clock-check.js';
import { joinFiles } from './files/join-files.js';
import type { LazyColumn, WeatherFile } from './files/weather-file.js';
import { distanceWarning } from './plausibility.js';
import type { WeatherSource } from './resource-data.js';

export interface WeatherOptions {
  /** The steps to put the weather on. Default: the file's own rows. */
  readonly time?: TimeGrid;
  /** The clock to shift to, in hours ahead of UTC, or `file` for none. Default: that of `time`, if it shifts weather. */
  readonly clock?: number | 'file';
  /** The clock of a file that does not state its own, such as SRW. */
  readonly fileTimezone?: number;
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
  readonly trailingMeans?: boolean;
  /** On the files' own rows. */
  readonly columns: ReadonlyMap<string, LazyColumn>;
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

/** What wind and solar have in common: reads files, checks them and places the plant's period in them. */
export function loadWeather(
  paths: string | readonly string[],
  parse: (text: string, file: string) => WeatherFile,
  {
    time,
    clock = time?.shiftWeather ? time.timezone : undefined,
    fileTimezone,
    year,
    site,
    warn,
  }: WeatherOptions,
): LoadedWeather {
  const files = [paths].flat().map((path) => parse(readText(path), path));
  const file = files[0].table.file;
  const { timeline, columns } = joinFiles(files, time, fileTimezone);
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
  const warnings = [
    distanceWarning(file, { latitude, longitude }, site),
    time && clockWarning(time, file, timezone, clock !== 'file'),
    zone !== undefined && timezone === undefined
      ? `${file} does not state its clock, and is taken to be on the plant's. The resource's 'timezone' can state it.`
      : undefined,
  ];
  for (const warning of warnings) if (warning) warn?.(warning);
  const { stepSeconds } = alignment.time;
  return {
    source: { file, latitude, longitude, elevation, timezone, stepSeconds },
    alignment,
    columns,
    trailingMeans: files[0].trailingMeans,
  };
}
