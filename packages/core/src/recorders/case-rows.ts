import { columnHeading, csvRow } from '../support/csv.js';
import type { Case, CaseColumn } from './recorder.js';

export function caseHeader(columns: readonly CaseColumn[], withChecks = false): string {
  return csvRow([
    'case',
    ...columns.map(({ name, units }) => columnHeading(name, units)),
    ...(withChecks ? ['checks'] : []),
    'feasible',
    'error',
  ]);
}

/** Always one line, so that a line break proves a row complete. */
export function caseRow(
  number: number,
  { values, feasible, error, checks }: Case,
  width: number,
  withChecks = false,
): string {
  const cells = [
    number,
    ...Array.from({ length: width }, (_, i) => values[i]),
    ...(withChecks ? [checks?.join(' ')] : []),
    feasible,
    error,
  ];
  return csvRow(cells.map((cell) => (typeof cell === 'string' ? cell.replace(/\s*[\r\n]\s*/g, ' ') : cell)));
}
