import {
  checkFormatVersion,
  csvRow,
  exists,
  InputError,
  isMap,
  join,
  messageOf,
  writeFileAtomically,
} from '#core';
import { readText } from '#data';
import { aggregateMetrics } from './metrics.js';
import { parquetBytes, readParquet } from './parquet.js';
import { COLUMN_NAMES, type HourRecord } from './records.js';

const [PARQUET, CSV, SUMMARY] = ['per_hour.parquet', 'per_hour.csv', 'summary.json'];
/** SDOM's number for this layout. Keys may be added under it, but none removed or changed. */
const FORMAT_VERSION = '1';

/** Facts about a run, as `summary.json` holds them. */
export interface ResultsMetadata {
  readonly n_workers_used?: number;
  readonly n_hours?: number;
  readonly step_hours?: number;
  readonly solver?: string;
  /** Null when the baseline's charges were given and not solved for. */
  readonly baseline_objective_USD?: number | null;
  readonly [key: string]: unknown;
}

export async function saveResultFiles(
  folder: string,
  records: readonly HourRecord[],
  metadata: ResultsMetadata,
): Promise<void> {
  const rows = records.map((record) =>
    csvRow(COLUMN_NAMES.map((name) => (Number.isNaN(record[name]) ? '' : record[name]))),
  );
  const summary = { version: FORMAT_VERSION, aggregate_metrics: aggregateMetrics(records), metadata };
  writeFileAtomically(join(folder, PARQUET), await parquetBytes(records));
  writeFileAtomically(join(folder, CSV), csvRow(COLUMN_NAMES) + rows.join(''));
  writeFileAtomically(join(folder, SUMMARY), `${JSON.stringify(summary, null, 2)}\n`);
}

function readSummary(path: string): ResultsMetadata {
  // Python writes NaN bare, which is not JSON. Matching strings too leaves their text alone.
  const text = readText(path).replace(/"(?:[^"\\]|\\.)*"|NaN|-?Infinity/g, (token) =>
    token[0] === '"' ? token : 'null',
  );
  let summary: unknown;
  try {
    summary = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${messageOf(error)}`);
  }
  const { version, metadata } = isMap(summary) ? summary : { version: undefined, metadata: undefined };
  checkFormatVersion(path, version, FORMAT_VERSION);
  return isMap(metadata) ? metadata : {};
}

export async function loadResultFiles(
  folder: string,
): Promise<{ records: HourRecord[]; metadata: ResultsMetadata }> {
  const missing = [PARQUET, SUMMARY].filter((name) => !exists(join(folder, name)));
  if (missing.length > 0) throw new InputError(`${folder} has no ${missing.join(' and no ')}.`);
  const metadata = readSummary(join(folder, SUMMARY));
  return { records: await readParquet(join(folder, PARQUET)), metadata };
}
