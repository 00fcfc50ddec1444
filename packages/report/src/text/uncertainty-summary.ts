// What a study's `uncertain` found, in the summary and in the report.
import type { UncertainFigure, Uncertainty } from '#plant';
import { formatNumber, formatTable, readableUnits } from './format.js';
import { shortName } from './labels.js';

/** Lenders mean by a P90 yield the low one, so this is always said. */
export const P90_MEANING =
  'P90 is the value that 90% of the samples lie below. So for a cost P90 is the cautious figure, and for net present value P10 is.';

const MOST_SWINGS = 5;

/** The words for the names of outputs and of uncertain values. */
type Naming = (name: string) => string;

/** The units in which all values of a figure are shown. */
export function scaleOf({ name, units, base, tornado }: UncertainFigure): { units: string; divisor: number } {
  if (/_share$|\.(IRR|LOLP)$/.test(name)) return { units: '%', divisor: 0.01 };
  const ends = tornado.flatMap(({ least, greatest }) => [least.value, greatest.value]);
  return readableUnits(Math.max(...[base, ...ends].map(Math.abs)), units);
}

export function showFigure(figure: UncertainFigure, value: number): string {
  const { units, divisor } = scaleOf(figure);
  return `${formatNumber(value / divisor)}${units === '%' ? '' : ' '}${units}`.trimEnd();
}

/** An estimate without the digits beyond the first two of its standard error, which would be noise. */
export function asKnown({
  value,
  standardError = 0,
}: {
  readonly value: number;
  readonly standardError?: number;
}): number {
  if (!(standardError > 1e-9 * Math.abs(value))) return value;
  const step = 10 ** (Math.floor(Math.log10(standardError)) - 1);
  return step * Math.round(value / step);
}

export function methodOf({ samples, seed, sizes }: Uncertainty): string {
  const held =
    sizes === 'held' ? "Every case keeps the base case's sizes." : 'The sizes are chosen again in each case.';
  return samples > 0 ? `${samples} Latin hypercube samples, with seed ${seed}. ${held}` : held;
}

/** The heading, and a row for each figure. With no samples there is none. */
export function percentileTable({ figures }: Uncertainty, naming: Naming): string[][] {
  const rows = figures.flatMap((figure) => {
    const { name, base, percentiles } = figure;
    if (!percentiles) return [];
    const { p10, p50, p90 } = percentiles;
    const { units, divisor } = scaleOf(figure);
    const cells = [p10, p50, p90].map(({ value, standardError }) => {
      const error = (standardError / divisor).toLocaleString('en-US', { maximumSignificantDigits: 2 });
      return `${formatNumber(asKnown({ value, standardError }) / divisor)} ± ${standardError < 1e-9 * Math.abs(value) ? 0 : error}`;
    });
    return [[naming(name), units, formatNumber(base / divisor), ...cells]];
  });
  return rows.length > 0 ? [['Figure', 'Units', 'Base case', 'P10', 'P50', 'P90'], ...rows] : [];
}

/** The heading, and a row for each weather year, if there are any. */
export function weatherYearTable({ figures, weatherYears }: Uncertainty, naming: Naming): string[][] {
  const rows = weatherYears.map(({ name, figures: values, checks }) => [
    name,
    ...figures.map((figure) => (figure.name in values ? showFigure(figure, values[figure.name]) : 'none')),
    checks.filter((id) => id !== 'habit').join(', ') || 'passed',
  ]);
  return rows.length > 0
    ? [['Weather year', ...figures.map(({ name }) => naming(name)), 'Checks'], ...rows]
    : [];
}

function swingTable(figure: UncertainFigure): string[][] {
  const rows = figure.tornado
    .slice(0, MOST_SWINGS)
    .map(({ name, least, greatest }) => [
      shortName(name),
      ...[least, greatest].map(({ value, at }) => `${showFigure(figure, value)} at ${at}`),
    ]);
  return [[`What moves ${figure.name} most`, 'Least', 'Greatest'], ...rows];
}

export function summarizeUncertainty(uncertainty: Uncertainty): string {
  const { figures, notes } = uncertainty;
  const percentiles = percentileTable(uncertainty, String);
  const tables = [...figures.slice(0, 1).map(swingTable), weatherYearTable(uncertainty, String)];
  const ranges =
    percentiles.length > 0 ? [formatTable(percentiles), `${P90_MEANING} ± is a standard error.`] : [];
  return [
    [`Uncertainty: ${methodOf(uncertainty)}`, ...ranges, ...notes].join('\n'),
    ...tables.filter(({ length }) => length > 0).map(formatTable),
  ].join('\n\n');
}
