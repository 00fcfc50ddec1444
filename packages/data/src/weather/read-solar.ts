import { basename, InputError } from '#core';
import { dateOf, DAY, modulo } from '../time/calendar.js';
import { resample, resampleStamps } from '../time/resample.js';
import type { Measure } from './layouts/layout.js';
import { loadWeather, type WeatherOptions } from './load-weather.js';
import { nightSunWarning, noonWarning } from './plausibility.js';
import { NOMINAL_AIR } from './solar-assumptions.js';
import { splitIrradiance } from './split-irradiance.js';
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

/** Reads the sunshine in a file of any layout in docs/weather.md, or in several that follow one another. */
export function readSolarFile(
  path: string | readonly string[],
  options: WeatherOptions = {},
): SolarResourceData {
  const { source, alignment, columns, first } = loadWeather(path, 'solar', options);
  const { timeline } = alignment;
  const { timezone } = source;
  if (timezone === undefined)
    throw new InputError(
      `${source.file} does not state its Time Zone, which the sun's position needs. Give the resource a 'timezone'.`,
    );
  const light = (measure: Measure): Float64Array | undefined =>
    columns
      .get(measure)?.()
      .map((value) => Math.max(value, 0));
  const air = (measure: keyof typeof NOMINAL_AIR): Float64Array =>
    resample(columns.get(measure)?.() ?? timeline.stamps.map(() => NOMINAL_AIR[measure]), alignment);
  const ifGiven = (measure: Measure): Float64Array | undefined => {
    const values = columns.get(measure)?.();
    return values?.some(Number.isFinite) ? resample(values, alignment) : undefined;
  };
  const given = { ghi: light('ghi'), dni: light('dni'), dhi: light('dhi'), bhi: light('bhi') };
  const measured = given.dni && given.dhi && { dni: given.dni, dhi: given.dhi };
  if (timeline.step > 3600 && !measured)
    throw new InputError(
      `${source.file} has a row every ${timeline.step / 3600} h, but PV needs one at least every hour.`,
    );
  const { trailingMeans } = first;
  // H2Integrate's habit is kept only for the files that it reads.
  const isCentered = options.centerIrradiance ?? (measured ? undefined : true);
  // A step's mean is in the next row, and stands for the instant half a row before that row's stamp.
  const lag = trailingMeans && isCentered ? timeline.step : 0;
  const { dni, dhi } = measured ?? splitIrradiance(given, timeline, source, lag / 2);
  const warning =
    nightSunWarning(timeline, source, dni, dhi) ??
    (first.timingIsKnown ? undefined : noonWarning(timeline, source, given.ghi ?? dni));
  if (warning) options.warn?.(warning);
  if (trailingMeans && isCentered === undefined)
    options.warn?.(
      `${basename(source.file)} holds the mean irradiance of the hour before each stamp, so its sunshine is half an hour late. Set center_irradiance to true to correct that, or to false to keep it as H2Integrate does.`,
    );
  const lit = { ...alignment, offset: alignment.offset + lag, shift: alignment.shift - lag / 2 };
  return {
    ...source,
    timezone,
    ...splitStamps(resampleStamps(lit)),
    dni: resample(dni, lit),
    dhi: resample(dhi, lit),
    ghi: given.ghi && resample(given.ghi, lit),
    temperature: air('temperature'),
    windSpeed: air('speed'),
    pressure: ifGiven('pressure'),
    dewPoint: ifGiven('dewPoint'),
    albedo: ifGiven('albedo'),
    snowDepth: ifGiven('snowDepth'),
  };
}
