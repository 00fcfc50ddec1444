import { InputError } from '#core';
import { looksNumeric } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { showStamp } from '../time/calendar.js';
import type { Times } from '../time/times.js';

/** The column that best tells rows of one time apart: one of few values, and of words before one of numbers. */
function distinguishingColumn(
  table: Table,
  { stamps, columns }: Times,
): { place: number; values: string[] } | undefined {
  const times = new Set(stamps).size;
  const candidates = [...table.headings.keys()].flatMap((place) => {
    if (columns.includes(place)) return [];
    const texts = table.texts(place);
    const values = [...new Set(texts)];
    const pairs = new Set(texts.map((text, row) => `${stamps[row]} ${text}`)).size;
    const isNumber = values.every(looksNumeric);
    const isLabel = !isNumber || (times > 2 && values.length <= (2 * pairs) / times);
    return isLabel && pairs > times + 12 * Number(isNumber) && values.length > 1
      ? [{ place, values, pairs, isNumber }]
      : [];
  });
  return candidates.sort((a, b) => Number(a.isNumber) - Number(b.isNumber) || b.pairs - a.pairs)[0];
}

/** Refuses a file in which two different rows have the same time, and says why they do. */
export function refuseRepeat(table: Table, times: Times, row: number, earlier: number): never {
  const stamp = showStamp(times.stamps[row]);
  const repeats = table.rowCount - new Set(times.stamps).size;
  const label =
    repeats * 20 > table.rowCount || repeats > 24 ? distinguishingColumn(table, times) : undefined;
  if (label) {
    const { place, values } = label;
    const name = table.headings[place] || `column ${place + 1}`;
    const more = values.length > 8 ? ` and ${values.length - 8} more` : '';
    throw new InputError(
      `${table.file} holds several series: each time has a row for each value of '${name}' (${values.slice(0, 8).join(', ')}${more}). Choose one, as in where: { ${name}: ${values[0]} }.`,
    );
  }
  const onlyDates = times.stamps.every((each) => each % 86_400 === 0);
  const advice =
    onlyDates && table.format !== 'Green Button XML'
      ? "If a column numbers the hours of each day, name it 'hour', or 'period' for shorter steps."
      : 'Remove one of the rows.';
  throw new InputError(
    `${table.file}:${table.lineOf(row)}: the time ${stamp} is repeated from line ${table.lineOf(earlier)}, with other values. ${advice}`,
  );
}
