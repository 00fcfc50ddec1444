import { InputError } from '#core';
import type { TimeGrid } from './time-grid.js';
import { COMMON_YEAR, DAY, midnightOf, modulo, showStamp, showZone, timeOfYear, yearOf } from './calendar.js';
import { countsLeapDays } from './step-calendar.js';
import type { Timeline } from './timeline.js';

/** Where the plant's steps fall among a file's rows. */
export interface Alignment {
  readonly timeline: Timeline;
  readonly time: TimeGrid;
  /** The rows in use, in order. After the last comes the first again. */
  readonly rows: Int32Array;
  /** The seconds from the beginning of `rows` to the plant's first step. */
  readonly offset: number;
  /** The seconds to add to a stamp to put it on the plant's clock. */
  readonly shift: number;
}

export interface AlignOptions {
  /** The clock to shift to. Default: the file's own. */
  readonly zone?: number;
  /** The year to begin in, if the file has it and the plant's start names none. Default: its first. */
  readonly year?: number;
}

/** The years that a file's rows touch. A typical year has its months' years out of order. */
function yearsOf({ stamps, step, phase }: Timeline): number[] {
  const stride = Math.max(1, Math.floor(DAY / step));
  const years = new Set<number>();
  for (let row = 0; row < stamps.length; row += stride) years.add(yearOf(stamps[row] - phase));
  return [...years.add(yearOf(stamps[stamps.length - 1] - phase + step - 1))];
}

function rowsInUse(timeline: Timeline, time: TimeGrid): Int32Array {
  const { stamps, step, phase } = timeline;
  const keepAll = countsLeapDays(time) || stamps.length * step === time.steps * time.stepSeconds;
  const leapDays = new Set(keepAll ? [] : yearsOf(timeline).map((year) => midnightOf(year, 2, 29) / DAY));
  const rows = new Int32Array(stamps.length);
  let count = 0;
  for (let row = 0; row < stamps.length; row++)
    if (!leapDays.has(Math.floor((stamps[row] - phase) / DAY))) rows[count++] = row;
  return rows.subarray(0, count);
}

/** The seconds from the first row in use to a stamp, or NaN if no row holds it. */
function secondsTo(stamp: number, { stamps, step, phase }: Timeline, rows: Int32Array): number {
  for (let index = 0; index < rows.length; index++) {
    const into = stamp - (stamps[rows[index]] - phase);
    if (into >= 0 && into < step) return index * step + into;
  }
  return NaN;
}

/** The seconds from the first row to the plant's start, or NaN. A shift can put the start before that row. */
function startWithin(
  timeline: Timeline,
  rows: Int32Array,
  { start, year: plantYear }: TimeGrid,
  shift: number,
  year?: number,
): number {
  for (const candidate of [start.year, year, plantYear, ...yearsOf(timeline)]) {
    if (candidate === undefined) continue;
    const stamp = midnightOf(candidate, start.month, start.day) + start.seconds;
    const shifted = secondsTo(stamp - shift, timeline, rows);
    const seconds = Number.isNaN(shifted) ? secondsTo(stamp, timeline, rows) - shift : shifted;
    if (!Number.isNaN(seconds)) return seconds;
  }
  return NaN;
}

/** Places the plant's period in a file. A file of whole years wraps around, so its clock can be shifted. */
export function align(timeline: Timeline, time: TimeGrid, { zone, year }: AlignOptions = {}): Alignment {
  const { file, stamps, step, phase } = timeline;
  const shift =
    zone === undefined || timeline.zone === undefined ? 0 : Math.round((zone - timeline.zone) * 3600);
  const rows = rowsInUse(timeline, time);
  const [length, needed] = [rows.length * step, time.steps * time.stepSeconds];
  const [begins, ends] = [stamps[0] - phase, stamps[stamps.length - 1] - phase + step];
  const wraps = length >= COMMON_YEAR && timeOfYear(begins) === timeOfYear(ends);
  const offset = startWithin(timeline, rows, time, shift, year);
  if (!(wraps ? needed <= length && !Number.isNaN(offset) : offset >= 0 && offset + needed <= length)) {
    const clock = shift === 0 ? '' : ` on the clock ${showZone(zone ?? 0)}`;
    throw new InputError(
      `${file} has ${stamps.length} rows of ${step / 60} min, from ${showStamp(begins + shift)} to ${showStamp(ends + shift)}${clock}. ` +
        `That does not cover the plant's ${time.steps} steps of ${time.stepSeconds / 60} min from ${time.startTime ?? '01/01 00:00'}. ` +
        'Check n_timesteps, dt and start_time. A plant file needs a whole year.',
    );
  }
  const alignment = { timeline, time, rows, offset: modulo(offset, length), shift };
  if (countsLeapDays(time)) refuseMissingLeapDay(alignment);
  return alignment;
}

function refuseMissingLeapDay({ timeline: { file, stamps, step }, time, rows, offset }: Alignment): void {
  const end = Math.min(rows.length, (offset + time.steps * time.stepSeconds) / step);
  for (let row = Math.floor(offset / step) + 1; row < end; row++) {
    if (
      stamps[row] - stamps[row - 1] === step + DAY &&
      yearOf(stamps[row]) === (time.start.year ?? yearOf(stamps[row]))
    )
      throw new InputError(
        `${file} leaves out 29 February ${yearOf(stamps[row])}, which is in the plant's period.`,
      );
  }
}
