import { columnHeading, csvRow } from '#core';
import type { PlantResults, RunResults } from '#plant';
import type { OutputFile } from '../output-file.js';
import { cashFlowCsv } from './cash-flow-table.js';
import { uncertaintyJson } from './uncertainty-json.js';

const FORMAT_VERSION = 1;
const CELLS_AT_ONCE = 2000;

type Results = PlantResults & Partial<Pick<RunResults, 'checks' | 'appraisal' | 'uncertainty'>>;

export function resultsFile(results: Pick<Results, 'outputs' | 'checks' | 'uncertainty'>): OutputFile {
  const { outputs, checks = [], uncertainty } = results;
  // JSON has no infinity, and would write null.
  const keepInfinity = (_: string, value: unknown): unknown =>
    value === Infinity || value === -Infinity ? String(value) : value;
  const lines = Object.entries(outputs).map(
    ([name, quantity]) => `    ${JSON.stringify(name)}: ${JSON.stringify(quantity, keepInfinity)}`,
  );
  const raised = checks.map(
    ({ id, message, technologies }) => `\n    ${JSON.stringify({ id, message, technologies })}`,
  );
  const list = raised.length > 0 ? `[${raised.join(',')}\n  ]` : '[]';
  const ranges = uncertainty
    ? `\n  "uncertainty": ${uncertaintyJson(uncertainty).replaceAll('\n', '\n  ')},`
    : '';
  const content = `{\n  "format_version": ${FORMAT_VERSION},\n  "checks": ${list},${ranges}\n  "outputs": {\n${lines.join(',\n')}\n  }\n}\n`;
  return { name: 'results.json', content };
}

/** `JSON.stringify` spells numbers as `String` does, and joins them in a quarter less time. */
function stepRows(columns: readonly Float64Array[], from: number, to: number): string {
  const rows: (number | string)[][] = [];
  for (let step = from; step < to; step++) {
    const row: (number | string)[] = [step];
    for (let i = 0; i < columns.length; i++) {
      const value = columns[i][step];
      row.push(Number.isFinite(value) ? value : String(value));
    }
    rows.push(row);
  }
  return `${JSON.stringify(rows).slice(2, -2).replaceAll('],[', '\n').replaceAll('"', '')}\n`;
}

function* timeseriesCsv({ series }: PlantResults): Iterable<string> {
  yield csvRow(['step', ...Object.entries(series).map(([name, { units }]) => columnHeading(name, units))]);
  const columns = Object.values(series).map(({ value }) => value);
  const steps = columns[0]?.length ?? 0;
  const rows = Math.ceil(CELLS_AT_ONCE / (columns.length + 1));
  for (let from = 0; from < steps; from += rows) yield stepRows(columns, from, Math.min(from + rows, steps));
}

/** `timeseries.csv`, `results.json`, and a plant file's `cash_flow.csv`. */
export function resultFiles(results: Results): OutputFile[] {
  return [
    { name: 'timeseries.csv', content: timeseriesCsv(results) },
    { name: 'cash_flow.csv', content: results.appraisal && cashFlowCsv(results.appraisal) },
    resultsFile(results),
  ];
}
