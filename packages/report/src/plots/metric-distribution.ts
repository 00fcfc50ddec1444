import { InputError, showValue, suggest } from '#core';
import { failed, checkKeys, checkNumber, type ResiliencyResults } from '#resiliency';
import { drawFigure, FIGURE_KEYS, type FigureOptions, type Plot } from './figure.js';

const METRICS = {
  EUE: 'Unserved energy (MWh)',
  USE_hours: 'Hours with unserved load',
  max_unserved_MW: 'Greatest unserved load (MW)',
  objective_value: 'Cost with penalties (USD)',
  solve_time_s: 'Solve time (s)',
};

const LOSSES = ['EUE', 'USE_hours', 'max_unserved_MW'];

const KINDS = {
  hist: 'Start hours',
  ecdf: 'Share of start hours at or below',
  exceedance: 'Share of start hours above',
};

export interface DistributionOptions extends FigureOptions {
  /** Default: `EUE`. */
  readonly metric?: keyof typeof METRICS;
  /** A histogram, the cumulative distribution, or 1 less that. A histogram of a loss leaves out hours with none. Default: `hist`. */
  readonly kind?: keyof typeof KINDS;
  /** About how many bars a histogram has. Default: 30. */
  readonly bins?: number;
  /** A CSS colour. Default: blue. */
  readonly color?: string;
}

/** The corners of the cumulative distribution of ascending values. */
export function cumulativeShares(sorted: Float64Array): [value: number, share: number][] {
  const corners: [number, number][] = sorted.length > 0 ? [[sorted[0], 0]] : [];
  sorted.forEach((value, i) => value !== sorted[i + 1] && corners.push([value, (i + 1) / sorted.length]));
  return corners;
}

function markOf(
  plot: Plot,
  values: Float64Array,
  { kind, bins = 30, color = '#4269d0' }: DistributionOptions,
): ReturnType<Plot['line' | 'rectY']> {
  if (kind === 'hist') {
    const thresholds = checkNumber('bins', bins, { minimum: 1, maximum: 1000, whole: true });
    return plot.rectY(values, { ...plot.binX({ y: 'count' }, { thresholds }), fill: color });
  }
  const corners = cumulativeShares(values);
  // The exceedance curve starts after the drop at the least value, so that a rare loss fills the plot.
  const points = kind === 'ecdf' ? corners : corners.slice(1).map(([value, share]) => [value, 1 - share]);
  return plot.line(points, { curve: 'step-after', stroke: color, strokeWidth: 2, marker: points.length < 3 });
}

/** The distribution of a per-hour metric over the hours that were solved, as the text of an SVG file. */
export async function plotMetricDistribution(
  results: ResiliencyResults,
  options: DistributionOptions = {},
): Promise<string> {
  checkKeys('plotMetricDistribution', options, ['metric', 'kind', 'bins', 'color', ...FIGURE_KEYS]);
  const { metric = 'EUE', kind = 'hist' } = options;
  for (const [name, value, valid] of [
    ['kind', kind, KINDS],
    ['metric', metric, METRICS],
  ] as const) {
    if (Object.hasOwn(valid, value)) continue;
    throw new InputError(
      `There is no ${name} ${showValue(value)} to plot. ${suggest(String(value), Object.keys(valid))}`,
    );
  }
  const solved = results.perHour.filter((record) => !failed(record) && !Number.isNaN(record[metric]));
  // Most outages lose nothing, and their one bar would flatten all the others.
  const losing =
    kind === 'hist' && LOSSES.includes(metric) ? solved.filter((record) => record.USE_hours > 0) : [];
  const values = Float64Array.from(losing.length > 0 ? losing : solved, (record) => record[metric]).sort();
  const which =
    values.length < solved.length
      ? `the ${values.length} of ${solved.length} start hours with a loss`
      : `${values.length} start hours`;
  const [least = 0, most = 0] = [values[0], values.at(-1)];
  const x = { label: METRICS[metric], nice: true, ...(least === most && { domain: [least - 1, most + 1] }) };
  const shares =
    kind === 'hist'
      ? {}
      : { tickFormat: '~%', ...((kind === 'ecdf' || least === most) && { domain: [0, 1] }) };
  const y = { label: KINDS[kind], grid: true, zero: true, nice: true, ...shares };
  return drawFigure(
    {
      title: `${METRICS[metric]} over ${which}`,
      panels: (plot) => [{ x, y, marks: [plot.ruleY([0]), markOf(plot, values, { ...options, kind })] }],
    },
    options,
  );
}
