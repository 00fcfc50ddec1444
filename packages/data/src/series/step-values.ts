import { InputError } from '#core';
import type { Table } from '../tables/table.js';
import { showStamp } from '../time/calendar.js';
import { countGaps, fillGaps, findGaps, type Gap } from '../time/gaps.js';
import { columnLabel, type ColumnConversion } from './column-units.js';
import type { Remarks } from './options.js';
import type { Placement } from './placement.js';

/** What loggers write in place of a missing value. */
const SENTINELS = [-999, -9999, -99_999];

/** Whether values never fall, and mostly rise. */
function isRunningTotal(values: Float64Array): boolean {
  if (values.length <= 24 || values.some((value, step) => value < values[step - 1])) return false;
  return values.filter((value, step) => value > values[step - 1]).length * 2 > values.length;
}

/** A column's converted value in each of the file's steps, with NaN where it has none. Amounts become rates. */
export function stepValues(
  table: Table,
  place: number,
  placement: Placement,
  conversion: ColumnConversion,
  remarks: Remarks,
): Float64Array {
  const { rows, rowSeconds, timeline } = placement;
  const { factor, offset, perInterval } = conversion;
  const numbers = table.numbers(place, { allowMissing: true });
  const sentinel = SENTINELS.find((value) => numbers.includes(value));
  if (sentinel !== undefined)
    remarks.warn(
      `${columnLabel(table, place)} is ${sentinel} in line ${table.lineOf(numbers.indexOf(sentinel))}, which is read as a value. If it marks a gap, blank it.`,
    );
  if (
    conversion.assumed &&
    timeline.step !== 3600 &&
    /usage|consum|energy/i.test(table.headings[place]) &&
    !/price|cost|rate|lmp/i.test(table.headings[place])
  )
    remarks.warn(
      `${columnLabel(table, place)} states no units, and is read as a rate. If it is the amount in each row's ${timeline.step / 60} min, give 'units' such as kWh.`,
    );
  const values = new Float64Array(rows.length);
  for (let step = 0; step < rows.length; step++) {
    const value = rows[step] < 0 ? NaN : numbers[rows[step]] * factor + offset;
    values[step] = perInterval ? value * (3600 / (rowSeconds?.[step] ?? timeline.step)) : value;
  }
  if (perInterval && isRunningTotal(values))
    remarks.warn(
      `${columnLabel(table, place)} never falls, like a meter's running total, but is read as the amount in each interval. Give the differences.`,
    );
  return values;
}

/** Where a gap is, and what it is: a blank cell, or rows that are not there. */
export function describeGap(
  table: Table,
  place: number,
  { rows, timeline: { stamps, step } }: Placement,
  { from, steps }: Gap,
): string {
  if (rows[from] >= 0) {
    const text = table.text(rows[from], place);
    return `${table.file}:${table.lineOf(rows[from])}: ${columnLabel(table, place).slice(table.file.length + 2)} is ${text ? `'${text}'` : 'blank'}, but must be a number.`;
  }
  const next = rows.slice(from).find((row) => row >= 0)!;
  const after = stamps[Math.min(from + steps, stamps.length - 1)];
  return `${table.file}:${table.lineOf(next)}: there is a gap between ${showStamp(stamps[from - 1])} and ${showStamp(after)}, where the step is ${step / 60} min.`;
}

/**
 * Fills the gaps that the plant's period meets, or refuses them. It returns a few words on them.
 * @param inUse Whether the plant takes a value from a step of the file.
 */
export function mendGaps(
  values: Float64Array,
  {
    table,
    place,
    placement,
    longest = 0,
  }: { table: Table; place: number; placement: Placement; longest?: number },
  inUse: () => Uint8Array,
  remarks: Remarks,
): string {
  const all = findGaps(values);
  if (all.length === 0) return 'None';
  if (all[0].steps === values.length) throw new InputError(`${columnLabel(table, place)} has no numbers.`);
  const used = inUse();
  const gaps = all.filter(({ from, steps }) => used.subarray(from, from + steps).includes(1));
  if (gaps.length === 0) return `${countGaps(all)}, outside the plant's period`;
  const hours = ({ steps }: Gap): number => (steps * placement.timeline.step) / 3600;
  const tooLong = gaps.find((gap) => hours(gap) > longest + 1e-9);
  if (tooLong) {
    const needed = Math.ceil(gaps.reduce((most, gap) => Math.max(most, hours(gap)), 0) * 100) / 100;
    throw new InputError(
      `${describeGap(table, place, placement, tooLong)} The plant's period lacks ${countGaps(gaps)}. Fill them in, or give the series 'fill_gaps: ${needed}' to interpolate across gaps of up to ${needed} h.`,
    );
  }
  fillGaps(values, gaps);
  remarks.warn(`${columnLabel(table, place)} lacks ${countGaps(gaps)}, filled by interpolation.`);
  return `${countGaps(gaps)}, filled`;
}
