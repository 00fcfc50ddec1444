import { InputError, mean, resolve, showValue, sum, quantile } from '#core';
import { checkKeys } from '../support/checks.js';
import { aggregateMetrics, sortedEue, type AggregateMetrics } from './metrics.js';
import { COLUMN_NAMES, type HourRecord } from './records.js';
import { loadResultFiles, saveResultFiles, type ResultsMetadata } from './result-files.js';

/**
 * The records as one array for each column.
 * @deprecated Internal. Use `ReturnType<ResiliencyResults['toDataframe']>`.
 */
export type HourColumns = { readonly [Name in keyof HourRecord]: HourRecord[Name][] };

/**
 * The outcome of an outage at each start hour. Metrics leave out the hours that failed.
 *
 * @example
 * ```ts
 * const system = new DesignedSystem({ load: new Float64Array(48).fill(2), importCap: 5, importPrice: 80 });
 * const baseline = await runBaselineDispatch(buildBaselineDispatch(system));
 * const outageSpec = new OutageSpec({ durationHours: 6, recoveryHours: 0, outagedAssets: { imports: 'all' } });
 * const results = await runResiliencyEvaluation(baseline, { outageSpec, hours: [1, 13, 25] });
 * console.log(results.lolp()); // 1
 * console.log(results.metrics().mean_EUE); // 12 MWh
 * ```
 */
export class ResiliencyResults {
  /** In order of start hour. */
  readonly perHour: readonly HourRecord[];

  constructor(
    perHour: readonly HourRecord[],
    readonly metadata: ResultsMetadata = {},
  ) {
    this.perHour = perHour.toSorted((a, b) => a.hour - b.hour);
  }

  /** Reads what `save` or SDOM wrote to a folder. */
  static async load(path: string): Promise<ResiliencyResults> {
    const { records, metadata } = await loadResultFiles(path);
    return new ResiliencyResults(records, metadata);
  }

  /** Writes `per_hour.parquet`, `per_hour.csv` and `summary.json`, and returns the folder's full path. */
  async save(path = 'results_resiliency'): Promise<string> {
    await saveResultFiles(path, this.perHour, this.metadata);
    return resolve(path);
  }

  toDataframe(): HourColumns {
    const columns = COLUMN_NAMES.map((name) => [name, this.perHour.map((record) => record[name])]);
    return Object.fromEntries(columns) as HourColumns;
  }

  metrics(options?: { readonly level?: 'aggregate' }): AggregateMetrics;
  metrics(options: { readonly level: 'per_hour' }): HourColumns;
  metrics(options: { readonly level?: string } = {}): AggregateMetrics | HourColumns {
    checkKeys('The argument of metrics', options, ['level']);
    const { level = 'aggregate' } = options;
    if (level === 'aggregate') return aggregateMetrics(this.perHour);
    if (level === 'per_hour') return this.toDataframe();
    throw new InputError(`level is ${showValue(level)}, but must be 'aggregate' or 'per_hour'.`);
  }

  /** The share of start hours with unserved load. */
  lolp(): number {
    return this.metrics().LOLP;
  }

  /** The mean number of hours with unserved load in an outage. */
  lole(): number {
    return this.metrics().LOLE;
  }

  /** The mean unserved energy in an outage, or its quantile `p`, MWh. */
  eue(options: { readonly p?: number } = {}): number {
    checkKeys('The argument of eue', options, ['p']);
    const { p } = options;
    if (p === undefined) return mean(sortedEue(this.perHour));
    if (p > 0 && p < 1) return quantile(sortedEue(this.perHour), p);
    throw new InputError(`The quantile p is ${showValue(p)}, but must be above 0 and below 1.`);
  }

  /** The unserved energy of all the outages together, MWh. */
  eueTotal(): number {
    return sum(sortedEue(this.perHour));
  }
}
