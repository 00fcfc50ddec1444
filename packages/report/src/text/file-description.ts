import { basename } from '#core';
import type { ColumnDescription, FileDescription } from '#data';
import { formatNumber, formatQuantity, formatTable } from './format.js';

function showStep(seconds: number): string {
  const [size, name] =
    seconds % 86_400 === 0 ? [86_400, 'd'] : seconds % 3600 === 0 ? [3600, 'h'] : [60, 'min'];
  return `${formatNumber(seconds / size)} ${name}`;
}

/** How a file is read, as pairs of a label and its text. */
export function fileFacts({ layout, clock, stepSeconds, period, rows, gaps }: FileDescription): string[][] {
  const step = stepSeconds === undefined ? '' : showStep(stepSeconds);
  return Object.entries({
    Layout: layout,
    Clock: clock,
    Step: step,
    Period: period,
    Rows: formatNumber(rows),
    Gaps: gaps,
  }).filter(([, text]) => text);
}

function showYearly({ yearly }: ColumnDescription): string {
  return yearly ? formatQuantity(yearly.total, yearly.units) : '';
}

/** A row for each column, under a row of headings. */
export function columnTable({ columns }: FileDescription): string[][] {
  const rows = columns.map((column) => [
    column.name,
    column.units.replace(/\(([kMG]W)\*h\)/, '$1h') || 'not stated',
    ...[column.mean, column.least, column.peak].map(formatNumber),
    showYearly(column),
  ]);
  const table = [['Column', 'Units', 'Mean', 'Least', 'Peak', 'In a year'], ...rows];
  return columns.some(({ yearly }) => yearly) ? table : table.map((row) => row.slice(0, -1));
}

/** What `plantwright inspect` prints. */
export function fileText(description: FileDescription): string {
  const notes = description.notes.map((note) => `- ${note}`).join('\n');
  const parts = [
    basename(description.file),
    formatTable(fileFacts(description)),
    formatTable(columnTable(description)),
    notes,
  ];
  return parts.filter(Boolean).join('\n\n');
}
