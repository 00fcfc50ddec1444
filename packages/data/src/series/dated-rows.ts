import { InputError, maxOf, minOf } from '#core';
import type { Table } from '../tables/table.js';
import { DAY, dateOf, midnightOf, modulo, showStamp, yearOf } from '../time/calendar.js';
import { MAX_STEPS } from '../time/time-grid.js';
import { commonestStep, firstUneven } from '../time/timeline.js';
import type { Times } from '../time/times.js';
import type { Remarks } from './options.js';
import { inOrder, type Placement } from './placement.js';
import { refuseRepeat } from './repeated-times.js';

type Steps = Pick<Placement, 'rows' | 'rowSeconds'> & {
  readonly stamps: Float64Array;
  readonly step: number;
};

/** The row of each time. A row that is there twice over, as where two downloads overlap, counts once. */
function rowsByStamp(table: Table, times: Times, remarks: Remarks): Map<number, number> {
  const rows = new Map<number, number>();
  let [copies, skipped] = [0, 0];
  times.stamps.forEach((stamp, row) => {
    const earlier = rows.get(stamp);
    if (Number.isNaN(stamp)) skipped++;
    else if (earlier === undefined) rows.set(stamp, row);
    else if (table.row(row).join() === table.row(earlier).join()) copies++;
    else refuseRepeat(table, times, row, earlier);
  });
  if (copies > 0)
    remarks.warn(`${table.file} has ${copies} rows that repeat earlier ones exactly. Each counts once.`);
  if (skipped > 0) remarks.note('The empty rows of the hour that spring skips are left out.');
  const inFile = [...rows.keys()];
  if (inFile.some((stamp, index) => stamp < inFile[index - 1]))
    remarks.note('The rows are put in order of time.');
  return rows;
}

/** Rows that are months, as a step for each of their days. */
function monthlySteps(table: Table, byStamp: ReadonlyMap<number, number>): Steps {
  const byMonth = new Map<number, number>();
  const monthOf = (stamp: number): number => yearOf(stamp) * 12 + dateOf(stamp).getUTCMonth();
  const first = (month: number): number => midnightOf(Math.floor(month / 12), (month % 12) + 1, 1);
  for (const [stamp, row] of byStamp) {
    const day = dateOf(stamp).getUTCDate();
    if (byMonth.has(monthOf(stamp)) || !(day === 1 || day === 15 || monthOf(stamp + DAY) > monthOf(stamp)))
      throw new InputError(
        `${table.file}:${table.lineOf(row)}: the rows are about a month apart, like bills, but are not calendar months. Download interval data, or give a value for each calendar month.`,
      );
    byMonth.set(monthOf(stamp), row);
  }
  const months = [...byMonth.keys()];
  const begins = first(minOf(months));
  const stamps = Float64Array.from(
    { length: (first(maxOf(months) + 1) - begins) / DAY || 0 },
    (_, day) => begins + day * DAY,
  );
  const rows = Int32Array.from(stamps, (stamp) => byMonth.get(monthOf(stamp)) ?? -1);
  return {
    stamps,
    step: DAY,
    rows,
    rowSeconds: stamps.map((stamp) => first(monthOf(stamp) + 1) - first(monthOf(stamp))),
  };
}

/** A long run of rows at another step is a change of step, and not a gap in every other row. */
function refuseOtherStep(
  table: Table,
  byStamp: ReadonlyMap<number, number>,
  sorted: Float64Array,
  step: number,
): void {
  for (let index = 1, run = 0; index < sorted.length; index++) {
    const jump = sorted[index] - sorted[index - 1];
    run = jump !== step && jump === sorted[index - 1] - sorted[index - 2] ? run + 1 : 0;
    if (jump % step === 0 && run < 12) continue;
    const line = `${table.file}:${table.lineOf(byStamp.get(sorted[index])!)}`;
    const lasts = run > 0 || sorted[index + 1] - sorted[index] === jump;
    throw new InputError(
      lasts
        ? `${line}: the rows are ${jump / 60} min apart around ${showStamp(sorted[index])}, and ${step / 60} min apart elsewhere. Give the file one step.`
        : `${line}: there is an uneven step between ${showStamp(sorted[index - 1])} and ${showStamp(sorted[index])}, where the step is ${step / 60} min.`,
    );
  }
}

function evenSteps(table: Table, times: Times, remarks: Remarks): Steps {
  const byStamp = rowsByStamp(table, times, remarks);
  const sorted = Float64Array.from(byStamp.keys()).sort();
  if (sorted.length < 2) throw new InputError(`${table.file} needs at least two rows of data.`);
  const step = commonestStep(sorted);
  if (step >= 27 * DAY && step <= 35 * DAY) return monthlySteps(table, byStamp);
  refuseOtherStep(table, byStamp, sorted, step);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  if ((last - first) / step > Math.min(2 * MAX_STEPS, 1e5 + 100 * sorted.length))
    throw new InputError(
      `${table.file} has ${sorted.length} rows of ${step / 60} min, but runs from ${showStamp(first)} to ${showStamp(last)}. Check its dates.`,
    );
  const dayOf = (stamp: number): number => Math.floor((stamp - Number(times.ends)) / DAY);
  const present = new Set(Array.from(sorted, dayOf));
  const isLeftOut = (stamp: number): boolean =>
    !present.has(dayOf(stamp)) && midnightOf(yearOf(stamp), 2, 29) === dayOf(stamp) * DAY;
  const stamps = Float64Array.from(
    { length: (last - first) / step + 1 },
    (_, index) => first + index * step,
  ).filter((stamp) => !isLeftOut(stamp));
  const once = new Set(times.unrepeated);
  const standIn = (stamp: number): number | undefined =>
    once.has(stamp) ? (byStamp.get(stamp - 3600) ?? byStamp.get(stamp + 3600)) : undefined;
  const held = stamps.find((stamp) => !byStamp.has(stamp) && standIn(stamp) !== undefined);
  if (held !== undefined)
    remarks.warn(
      `${table.file} has the hour that the clocks repeat on ${showStamp(held).slice(0, 10)} only once. Its value is used for both.`,
    );
  return {
    stamps,
    step,
    rows: Int32Array.from(stamps, (stamp) => byStamp.get(stamp) ?? standIn(stamp) ?? -1),
  };
}

/** Puts dated rows in order, with a step for each that is missing. */
export function placeDated(table: Table, times: Times, remarks: Remarks): Placement {
  const written = commonestStep(times.stamps);
  const isEven = times.stamps.length > 1 && written < 27 * DAY && firstUneven(times.stamps, written) < 0;
  const { stamps, step, rows, rowSeconds }: Steps = isEven
    ? { stamps: times.stamps, step: written, rows: inOrder(table.rowCount) }
    : evenSteps(table, times, remarks);
  const phase = modulo(stamps[0], DAY) % step || (times.ends && !rowSeconds ? step : 0);
  const timeline = { file: table.file, stamps, step, phase, zone: times.zone };
  return { timeline, rows, rowSeconds, kind: times.yearless ? 'yearless' : 'dated' };
}
