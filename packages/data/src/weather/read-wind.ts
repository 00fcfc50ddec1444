import { resample, resampleDirections } from '../time/resample.js';
import type { Measure } from './layouts/layout.js';
import { loadWeather, type WeatherOptions } from './load-weather.js';
import type { HeightSeries, WindResourceData } from './resource-data.js';

function lazySeries(height: number, read: () => Float64Array): HeightSeries {
  let values: Float64Array | undefined;
  return {
    height,
    get values(): Float64Array {
      return (values ??= read());
    },
  };
}

/** Reads the wind in a file of any layout in docs/weather.md, or in several that follow one another. */
export function readWindFile(
  path: string | readonly string[],
  options: WeatherOptions = {},
): WindResourceData {
  const { source, alignment, columns } = loadWeather(path, 'wind', options);
  const byHeight = (quantity: Measure, onGrid: typeof resample = resample): HeightSeries[] =>
    [...columns]
      .filter(([key]) => key.startsWith(`${quantity}@`))
      .map(([key, read]) => lazySeries(Number(key.split('@')[1]), () => onGrid(read(), alignment)))
      .toSorted((a, b) => a.height - b.height);
  return {
    ...source,
    speed: byHeight('speed'),
    direction: byHeight('direction', resampleDirections),
    temperature: byHeight('temperature'),
    pressure: byHeight('pressure'),
  };
}
