import type { FileDescription } from '../inputs/description.js';
import { inspectSeries } from '../series/inspect-series.js';
import type { SeriesColumn } from '../series/options.js';
import { decodeText, readBytes, startsWith, ZIP_MARK } from '../tables/read-text.js';
import { describePowerCurve } from '../turbines/index.js';
import { describeWeather } from '../weather/index.js';
import { describeTariff } from './describe-tariff.js';

/**
 * How a file is read: weather, a power curve, a tariff, or a table of loads or prices. Its kind is told from its content.
 * @param options A series' keys. With any of them, the file is read as a series.
 * @example
 * const { clock, columns } = inspectFile('prices.csv', { where: { node: 'NORTH' } });
 */
export function inspectFile(path: string, options: SeriesColumn = {}): FileDescription {
  if (Object.values(options).some((value) => value !== undefined)) return inspectSeries(path, options);
  const bytes = readBytes(path);
  const text = startsWith(bytes, ZIP_MARK) ? undefined : decodeText(bytes, path);
  if (text === undefined || /^\s*</.test(text)) return inspectSeries(path);
  return (
    describeTariff(text, path) ??
    describePowerCurve(text, path) ??
    describeWeather(text, path) ??
    inspectSeries(path)
  );
}
