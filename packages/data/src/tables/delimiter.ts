import { InputError } from '#core';
import { NO_DELIMITER } from './cells.js';
import { looksNumeric, type DecimalMark } from './numbers.js';

const SAMPLE_CHARACTERS = 20_000;

/** Whether the commas are decimal or thousands marks in a single column, as in `1,5` above `2`. */
function isOneColumn(lines: readonly string[], file: string, decimal: DecimalMark | undefined): boolean {
  const first = lines.findIndex(looksNumeric);
  if (first < 0 || !lines.slice(first).every(looksNumeric)) return false;
  if (lines.slice(Math.max(first - 1, 0)).some((line) => !line.includes(','))) return true;
  if (decimal) return decimal === ',';
  if (first > 0) return false;
  // No whole number has a leading zero, and a count of rows is a column of its own.
  if (lines.some((line) => /,0\d/.test(line))) return true;
  const start = Number.parseInt(lines[0]);
  if (lines.every((line, row) => Number.parseInt(line) === start + row)) return false;
  throw new InputError(
    `${file}: '${lines[0]}' and the lines below it may be one column of numbers or two. Add a header line that names each column.`,
  );
}

/** Tabs or semicolons if most lines have them, since those files hold commas in their numbers. Else commas. */
export function detectDelimiter(text: string, file: string, decimal: DecimalMark | undefined): string {
  const sample = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, '"')
    .split('\n');
  // The last line is cut short, but in a very wide table there may be no other.
  if (text.length > SAMPLE_CHARACTERS && sample.length > 3) sample.pop();
  const lines = sample.filter((line) => line.trim() && !line.startsWith('#'));
  for (const delimiter of ['\t', ';']) {
    const holding = lines.filter((line) => line.includes(delimiter) && !line.includes(`,${delimiter}`));
    if (
      holding.length * 2 > lines.length ||
      (lines.length > 1 && lines.slice(-2).every((line) => holding.includes(line)))
    )
      return delimiter;
  }
  return isOneColumn(
    lines.map((line) => line.trim()),
    file,
    decimal,
  )
    ? NO_DELIMITER
    : ',';
}
