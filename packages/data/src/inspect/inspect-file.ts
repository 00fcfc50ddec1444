import type { FileDescription } from '../inputs/description.js';
import { inspectSeries } from '../series/inspect-series.js';
import type { SeriesColumn } from '../series/options.js';

/** How a file is read, whatever it holds. Its kind is told from its content. */
export function inspectFile(path: string, options: SeriesColumn = {}): FileDescription {
  return inspectSeries(path, options);
}
