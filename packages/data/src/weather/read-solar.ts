import { basename, InputError } from '#core';
import { dateOf, DAY, modulo } from '../time/calendar.js';
import { resample, resampleStamps } from '../time/resample.js';
import { parseSolarFile, type SolarQuantity } from './files/solar-file.js';
import { loadWeather, type WeatherOptions } from './load-weather.js';
import { nightSunWarning } from './plausibility.js';
import type { SolarResourceData } from './resource-data.js';

type Instants = Pick<SolarResourceData, 'year' | 'month' | 'day' | 'hour' | 'minute'>;

function splitStamps(stamps: Float64Array): Instants {
  const [year, month, day, hour, minute] = Array.from({ length: 5 }, () => new Float64Array(stamps.length));
  const date = dateOf(0);
  for (let index = 0; index < stamps.length; index++) {
    const seconds = modulo(stamps[index], DAY);
    date.setTime((stamps[index] - seconds) * 1000);
    year[index] = date.getUTCFullYear();
    month[index] = date.getUTCMonth() + 1;
    day[index] = date.getUTCDate();
    hour[index] = Math.floor(seconds / 3600);
    minute[index] = (seconds % 3600) / 60;
  }
  return { year, month, day, hour, minute };
}

/** Reads an NSRDB, SAM CSV or Open-Meteo file, or several that follow one another. */
export function readSolarFile(
  path: string | readonly string[],
  options: WeatherOptions = {},
): SolarResourceData {
  const fileTimezone = options.fileTimezone ?? options.time?.timezone;
  const { source, alignment, columns, trailingMeans } = loadWeather(path, parseSolarFile, {
    ...options,
    fileTimezone,
  });
  const { timezone } = source;
  if (timezone === undefined)
    throw new InputError(
      `${source.file} does not state its Time Zone, which the sun's position needs. Give the resource a 'timezone'.`,
    );
  const own = (quantity: SolarQuantity): Float64Array => columns.get(quantity)!();
  const light = (quantity: SolarQuantity): Float64Array => own(quantity).map((value) => Math.max(value, 0));
  const ifGiven = (quantity: SolarQuantity): Float64Array | undefined => {
    const values = columns.has(quantity) ? own(quantity) : undefined;
    return values?.some(Number.isFinite) ? resample(values, alignment) : undefined;
  };
  const [dni, dhi] = [light('dni'), light('dhi')];
  const warning = nightSunWarning(alignment.timeline, source, dni, dhi);
  if (warning) options.warn?.(warning);
  if (trailingMeans && options.centerIrradiance === undefined)
    options.warn?.(
      `${basename(source.file)} holds the mean irradiance of the hour before each stamp, so its sunshine is half an hour late. Set center_irradiance to true to correct that, or to false to keep it as H2Integrate does.`,
    );
  // A step's mean is in the next row, and stands for the instant half a row before that row's stamp.
  const lag = trailingMeans && options.centerIrradiance ? alignment.timeline.step : 0;
  const lit = { ...alignment, offset: alignment.offset + lag, shift: alignment.shift - lag / 2 };
  return {
    ...source,
    timezone,
    ...splitStamps(resampleStamps(lit)),
    dni: resample(dni, lit),
    dhi: resample(dhi, lit),
    ghi: columns.has('ghi') ? resample(light('ghi'), lit) : undefined,
    temperature: resample(own('temperature'), alignment),
    windSpeed: resample(own('windSpeed'), alignment),
    pressure: ifGiven('pressure'),
    dewPoint: ifGiven('dewPoint'),
    albedo: ifGiven('albedo'),
    snowDepth: ifGiven('snowDepth'),
  };
}
