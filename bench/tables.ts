import type { Comparison } from './compare.js';
import type { SliderTimes } from './live.js';
import type { Measurement } from './measure.js';
import type { OptimizerResult } from './optimizers/compare-optimizers.js';
import type { Growth } from './scaling/scaling.js';
import type { Row } from './works/work.js';

function figure(value: number, digits = 3): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

function cost({ times, megabytes }: Measurement, { time, showMemory }: Omit<Row, 'label'>): string {
  const seconds = times[time];
  const duration = seconds < 1 ? `${figure(1000 * seconds)} ms` : `${figure(seconds)} s`;
  return showMemory && !Number.isNaN(megabytes) ? `${duration}, ${megabytes.toFixed(0)} MB` : duration;
}

/** Markdown, which also reads well in a terminal. */
function table(lines: readonly (readonly string[])[]): string {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return [lines[0], widths.map((width) => '-'.repeat(width)), ...lines.slice(1)]
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

function comparisonLine({ ours, peers, disagreements }: Comparison, row: Row): string[] {
  const [faster] = Object.entries(peers).sort(([, a], [, b]) => a.times[row.time] - b.times[row.time]);
  const target = row.target ? `${row.target}×` : '';
  const { recorded } = row;
  const other = faster
    ? { seconds: faster[1].times[row.time], text: `${cost(faster[1], row)} (${faster[0]})` }
    : recorded && { seconds: recorded.seconds, text: `${recorded.seconds} s (${recorded.by}, recorded)` };
  if (!other) return [row.label, cost(ours, row), '–', '', target];
  const ratio = other.seconds / ours.times[row.time];
  return [
    row.label,
    cost(ours, row),
    other.text,
    disagreements.length > 0 ? 'answers disagree' : `${figure(ratio)}×`,
    ratio < (row.target ?? 0) ? `${target}, missed` : target,
  ];
}

export function comparisonTable(comparisons: readonly Comparison[]): string {
  const lines = comparisons.flatMap((one) => one.rows.map((row) => comparisonLine(one, row)));
  return table([['Work', 'Plantwright', 'The faster peer', 'Ratio', 'Target'], ...lines]);
}

export function optimizerTable(results: readonly OptimizerResult[]): string {
  const lines = results.map(({ problem, method, ours, scipy, isQuick }) => [
    problem,
    method,
    ...[ours, scipy].map(({ evaluations }) => figure(evaluations, 6)),
    `${figure(ours.evaluations / scipy.evaluations, 2)}×${isQuick ? '' : ', missed'}`,
    ...[ours, scipy].map(({ violation }) => (violation === 0 ? '0' : violation.toExponential(0))),
  ]);
  return table([['Problem', 'Method', 'Evaluations', "SciPy's", 'Ratio', 'Violation', "SciPy's"], ...lines]);
}

export function growthTable(growth: readonly Growth[]): string {
  const whole = { time: 'process', showMemory: true };
  const lines = growth.map(({ label, usual, tenfold }) => [
    label,
    cost(usual, whole),
    cost(tenfold, whole),
    `${figure(tenfold.times.process / usual.times.process, 2)}×`,
  ]);
  return table([['Size', 'Usual', 'Ten times', 'Time'], ...lines]);
}

export function liveTable(rows: readonly SliderTimes[]): string {
  return table([
    ['Live page', 'Slider', 'Median step', 'Slowest step', 'With all charts', 'Target'],
    ...rows.map(({ example, slider, inView, slowest, whole, target }) => [
      example,
      slider,
      ...[inView, slowest, whole, target].map((time) => `${figure(time)} ms`),
    ]),
  ]);
}
