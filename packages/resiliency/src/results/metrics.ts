import { mean, quantile } from '#core';
import { failed, LOSS_THRESHOLD, type HourRecord } from './records.js';

/** Over the start hours that were solved, each taken as equally likely. With none, they are NaN. */
export interface AggregateMetrics {
  /** Loss-of-load probability: the share of start hours with unserved load. */
  readonly LOLP: number;
  /** Loss-of-load expectation: the mean number of hours with unserved load in an outage. */
  readonly LOLE: number;
  /** MWh in an outage, as are the other EUE figures. */
  readonly mean_EUE: number;
  readonly max_EUE: number;
  readonly EUE_p50: number;
  readonly EUE_p95: number;
  readonly EUE_p99: number;
  /** Equal to `mean_EUE`. */
  readonly EUE_expected: number;
  /** Equal to `LOLE`. */
  readonly USE_hours_expected: number;
  readonly n_hours_evaluated: number;
  readonly n_errors: number;
}

export function sortedEue(records: readonly HourRecord[]): Float64Array {
  return Float64Array.from(records.filter((record) => !failed(record)).map(({ EUE }) => EUE)).sort();
}

export function aggregateMetrics(records: readonly HourRecord[]): AggregateMetrics {
  const eue = sortedEue(records);
  const hoursShort = mean(records.filter((record) => !failed(record)).map(({ USE_hours }) => USE_hours));
  return {
    LOLP: eue.filter((energy) => energy > LOSS_THRESHOLD).length / eue.length,
    LOLE: hoursShort,
    mean_EUE: mean(eue),
    max_EUE: quantile(eue, 1),
    EUE_p50: quantile(eue, 0.5),
    EUE_p95: quantile(eue, 0.95),
    EUE_p99: quantile(eue, 0.99),
    EUE_expected: mean(eue),
    USE_hours_expected: hoursShort,
    n_hours_evaluated: eue.length,
    n_errors: records.length - eue.length,
  };
}
