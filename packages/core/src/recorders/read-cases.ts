import Papa from 'papaparse';
import { InputError } from '../errors.js';
import { exists, host, utf8Bytes } from '../host/index.js';
import { caseHeader } from './case-rows.js';
import type { Case, CaseColumn } from './recorder.js';

const PART_BYTES = 1 << 20;

/** Lines with their breaks. What follows the last break is left out. */
export function* completeLines(path: string): Generator<string> {
  let rest = '';
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  for (let start = 0; ;) {
    const part = host().files.read(path, { start, length: PART_BYTES });
    if (part.length === 0) return;
    start += part.length;
    const lines = (rest + decoder.decode(part, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) yield `${line}\n`;
  }
}

/** Streams the cases that a `CsvRecorder` wrote, then cuts off a row that a kill left unfinished. */
export async function* readCases(
  path: string,
  columns: readonly CaseColumn[],
): AsyncGenerator<Case, { rows: number; bytes: number; withChecks: boolean }> {
  if (!exists(path)) return { rows: 0, bytes: 0, withChecks: false };
  let [row, bytes, withChecks] = [0, 0, false];
  for (const line of completeLines(path)) {
    const [cells = []] = Papa.parse<string[]>(line.slice(0, -1), { delimiter: ',' }).data;
    if (row === 0) withChecks = line === caseHeader(columns, true);
    const isIntact =
      row === 0
        ? line === caseHeader(columns, withChecks)
        : cells[0] === String(row) && cells.length === columns.length + (withChecks ? 4 : 3);
    if (!isIntact) {
      throw new InputError(
        `${path}:${row + 1}: this line is not as the sweep wrote it, so the sweep cannot be resumed. Start it again.`,
      );
    }
    bytes += utf8Bytes(line).length;
    if (row++ === 0) continue;
    const values = cells
      .slice(1, columns.length + 1)
      .map((cell) => (cell === '' ? undefined : Number.isNaN(Number(cell)) ? cell : Number(cell)));
    const checks = withChecks ? { checks: cells.at(-3)!.split(' ').filter(Boolean) } : {};
    yield { values, feasible: cells.at(-2) === 'true', error: cells.at(-1) || undefined, ...checks };
  }
  host().files.truncate(path, bytes);
  return { rows: Math.max(0, row - 1), bytes, withChecks };
}
