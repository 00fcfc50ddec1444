import { hourRanges } from '#core';
import type { ResiliencyResults } from '#resiliency';
import { stepDate } from './dates.js';
import { formatNumber, formatPercent, formatQuantity, formatTable } from './format.js';

/** Names the hours that failed to solve. It is empty if none did. */
export function failureNotice({ perHour }: ResiliencyResults): string {
  const failed = perHour.filter(({ solver_status }) => solver_status === 'error').map(({ hour }) => hour);
  return failed.length === 0
    ? ''
    : `INCOMPLETE: the outage failed to solve at ${hourRanges(failed)}.\n` +
        'The metrics leave those out; error_message in per_hour.csv says why.';
}

/** The name and value of each metric. */
export function metricRows(results: ResiliencyResults): string[][] {
  const metrics = results.metrics();
  const worst = results.perHour.find(({ EUE }) => EUE === metrics.max_EUE);
  const clipped = results.perHour.filter(({ truncated }) => truncated).length;
  const baseline = results.metadata.baseline_objective_USD;
  const energy = (value: number): string => `${formatNumber(value)} MWh`;
  return [
    [
      'Start hours evaluated',
      `${metrics.n_hours_evaluated}${clipped > 0 ? ` (${clipped} cut short by the end of the data)` : ''}`,
    ],
    ['Share with a loss (LOLP)', formatPercent(metrics.LOLP, 4)],
    ['Mean hours short (LOLE)', `${formatNumber(metrics.LOLE)} h`],
    ['Unserved energy: mean', energy(metrics.mean_EUE)],
    ['  median', energy(metrics.EUE_p50)],
    ['  95th percentile', energy(metrics.EUE_p95)],
    ['  99th percentile', energy(metrics.EUE_p99)],
    [
      '  worst',
      energy(metrics.max_EUE) +
        (metrics.max_EUE > 0
          ? `, from hour ${worst!.hour} (${stepDate(worst!.hour, results.metadata.step_hours)})`
          : ''),
    ],
    ...(typeof baseline === 'number' ? [['Baseline cost', formatQuantity(baseline, 'USD')]] : []),
  ];
}

/** The metrics of an outage study for people. Failed hours come first. */
export function summarizeOutages(results: ResiliencyResults): string {
  const table = results.metrics().n_hours_evaluated > 0 && formatTable(metricRows(results));
  return [failureNotice(results), table].filter(Boolean).join('\n\n');
}
