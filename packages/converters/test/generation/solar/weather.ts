import { join } from 'node:path';
import { readSolarFile } from 'plantwright/converters';
import { ROOT } from '../../../../../test/support/harness.js';

export const AMARILLO = readSolarFile(
  join(ROOT, 'examples/weather/35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv'),
);

/** Unchanging air and light from a UTC time on. */
export function steadyWeather({
  start = '2021-06-21T00:00Z',
  steps = 24,
  stepSeconds = 3600,
  dni = 800,
  dhi = 100,
  ...rest
} = {}) {
  const times = Array.from(
    { length: steps },
    (_, i) => new Date(Date.parse(start) + (i + 0.5) * stepSeconds * 1000),
  );
  const each = (value) => Float64Array.from(times, typeof value === 'function' ? value : () => value);
  return {
    latitude: 40,
    longitude: 0,
    timezone: 0,
    stepSeconds,
    year: each((time) => time.getUTCFullYear()),
    month: each((time) => time.getUTCMonth() + 1),
    day: each((time) => time.getUTCDate()),
    hour: each((time) => time.getUTCHours()),
    minute: each((time) => time.getUTCMinutes() + time.getUTCSeconds() / 60),
    dni: each(dni),
    dhi: each(dhi),
    temperature: each(15),
    windSpeed: each(2),
    ...rest,
  };
}
