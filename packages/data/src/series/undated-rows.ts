import { InputError, minOf } from '#core';
import type { Table } from '../tables/table.js';
import { COMMON_YEAR, DAY, dateOf, midnightOf, yearOf } from '../time/calendar.js';
import { monthOf, parseTimeOfDay } from '../time/parse-stamp.js';
import { MONTH } from '../time/stamp-parts.js';
import { countsLeapDays, plantDays } from '../time/step-calendar.js';
import type { TimeGrid } from '../time/time-grid.js';
import { clockColumn, numberedColumn } from '../time/time-of-day.js';
import { undatedTimeline } from '../time/timeline.js';
import { standardHours } from '../time/zones.js';
import type { Remarks, SeriesColumn } from './options.js';
import { inOrder, type Placement } from './placement.js';

/** The month of each row from 0, where a column has them. */
function monthsOf(table: Table): number[] | undefined {
  const place = table.find(...MONTH) ?? (/^[a-z]{3,9}$/i.test(table.text(0, 0)) ? 0 : undefined);
  const months = place === undefined ? [] : table.texts(place).map((text) => monthOf(text) - 1);
  return months.length > 0 && months.every((month) => month >= 0 && month < 12) ? months : undefined;
}

/** Each row's place in its day from 0, where a column gives times or counts hours, and there are `count` of them. */
function slotsOf(table: Table, count: number): number[] | undefined {
  const [clock, numbered] = [clockColumn(table), numberedColumn(table)];
  if (clock === undefined && numbered === undefined) return undefined;
  const slots =
    clock === undefined
      ? table.texts(numbered!).map((text) => Number(/\d+/.exec(text)?.[0]))
      : table.texts(clock).map((text) => Math.floor((parseTimeOfDay(text) * count) / DAY));
  // A day from 01:00 to 00:00 is stamped at the ends of its hours.
  const lead =
    minOf(slots) === 1 || (slots[0] === 1 && slots[count - 1] === 0 && clock !== undefined) ? 1 : 0;
  const fromZero = slots.map((slot) => (slot === 0 && lead ? count - 1 : slot - lead));
  return new Set(fromZero).size === count && fromZero.every((slot) => slot >= 0 && slot < count)
    ? fromZero
    : undefined;
}

/** A typical day, twelve months, or a typical day for each month, repeated over the plant's days. */
function placeProfile(
  table: Table,
  time: TimeGrid,
  { dt }: SeriesColumn,
  remarks: Remarks,
): Placement | undefined {
  const { file, rowCount } = table;
  const labels = monthsOf(table);
  const byMonth =
    (rowCount === 12 && dt === undefined) || (rowCount % 288 === 0 && new Set(labels).size === 12);
  const perDay = byMonth ? rowCount / 12 : rowCount;
  const labelled = perDay >= 24 && DAY % perDay === 0 ? slotsOf(table, perDay) : undefined;
  const isDay = dt === undefined ? labelled !== undefined || rowCount === 24 : dt * perDay === DAY;
  if (!(isDay || (byMonth && perDay === 1))) return undefined;
  const rowOfSlot = new Map(
    Array.from({ length: rowCount }, (_, row) => [
      (byMonth ? (labels?.[row] ?? row) : 0) * perDay + (labelled?.[row] ?? row % perDay),
      row,
    ]),
  );
  if (rowOfSlot.size < rowCount)
    throw new InputError(
      `${file} has ${rowCount} rows, but not one for each ${perDay === 1 ? 'month' : 'month and time of day'}.`,
    );
  const meaning =
    perDay === 1 ? 'the months of a year' : byMonth ? 'a typical day of each month' : 'a typical day';
  const isGuess = dt === undefined && (perDay === 1 ? labels : labelled) === undefined;
  if (isGuess)
    remarks.warn(
      `${file} has ${rowCount} values, which are taken as ${meaning}. A column named '${perDay === 1 ? 'month' : 'hour'}' confirms that.`,
    );
  else remarks.note(`The rows are ${meaning}.`);
  const [days, step] = [plantDays(time), DAY / perDay];
  const stamps = Float64Array.from(
    { length: days.length * perDay },
    (_, index) => days[Math.floor(index / perDay)] + (index % perDay) * step,
  );
  const month = (stamp: number): number => dateOf(stamp).getUTCMonth();
  const rows = Int32Array.from(stamps, (stamp, index) =>
    rowOfSlot.get((byMonth ? month(stamp) : 0) * perDay + (index % perDay))!,
  );
  const monthSeconds = (stamp: number): number => {
    const year = countsLeapDays(time) ? yearOf(stamp) : 2001;
    return Date.UTC(year, month(stamp) + 1) / 1000 - midnightOf(year, month(stamp) + 1, 1);
  };
  return {
    kind: 'profile',
    rows,
    timeline: { file, stamps, step, phase: 0 },
    rowSeconds: perDay === 1 ? stamps.map(monthSeconds) : undefined,
  };
}

/** An empty line may be a missing value, which would move every row after it. */
function refuseEmptyLines(table: Table, time: TimeGrid): void {
  for (let row = 1; row < table.rowCount; row++) {
    const line = table.lineOf(row - 1) + 1;
    if (table.lineOf(row) > line)
      throw new InputError(
        `${table.file}:${line}: the line is empty, and the file has ${table.rowCount} values for the plant's ${time.steps} steps. Fill it in or remove it.`,
      );
  }
}

/**
 * The step of a file whose rows are one year of hours or days. Finer steps are not guessed: 17,520 rows could
 * be a year of half hours or two years of hours.
 */
export function stepOfWholeYear(rows: number, steps: readonly number[] = [DAY, 3600]): number | undefined {
  return steps.find((step) => rows * step === COMMON_YEAR || rows * step === COMMON_YEAR + DAY);
}

/**
 * Places the rows of a file without dates. Their number is the only check that they fit the plant's steps.
 */
export function placeUndated(
  table: Table,
  time: TimeGrid,
  options: SeriesColumn,
  remarks: Remarks,
): Placement {
  const { file, rowCount } = table;
  const { dt, timezone } = options;
  const zone = timezone === undefined ? undefined : standardHours(timezone, time.year);
  const fits = rowCount === time.steps;
  const profile =
    fits && (dt ?? time.stepSeconds) * rowCount >= time.hours * 3600
      ? undefined
      : placeProfile(table, time, options, remarks);
  if (profile) return { ...profile, timeline: { ...profile.timeline, zone } };
  const month =
    options.stamps === 'ignore' || table.find(...MONTH) === undefined ? undefined : monthsOf(table)?.[0];
  const onSteps = fits && dt === undefined && zone === undefined;
  if (month !== undefined && month + 1 !== (onSteps ? time.start.month : 1))
    table.fail(
      0,
      table.find(...MONTH)!,
      `is ${month + 1}, but with no column of days the rows would begin in month ${onSteps ? time.start.month : 1}. Give the file dates, or the series 'stamps: ignore'.`,
    );
  const step = dt ?? (fits ? time.stepSeconds : stepOfWholeYear(rowCount));
  if (!fits && stepOfWholeYear(rowCount, [step ?? 0]) === undefined) refuseEmptyLines(table, time);
  if (step === undefined) {
    const below = table.headings.length === 1 && table.headings[0] ? ` below '${table.headings[0]}'` : '';
    const likely = stepOfWholeYear(rowCount, [1800, 900, 600, 300, 60]);
    throw new InputError(
      `${file} has ${rowCount} values${below}, but the plant has ${time.steps} steps. For another step or period, give the file dates or its step as 'dt'${likely ? `: ${likely} if it is one year` : ''}.`,
    );
  }
  if (dt === undefined && !fits) remarks.note(`The ${rowCount} rows are taken as a year from 1 January.`);
  return {
    kind: onSteps ? 'steps' : 'undated',
    rows: inOrder(rowCount),
    timeline: undatedTimeline(file, rowCount, step, zone),
  };
}
