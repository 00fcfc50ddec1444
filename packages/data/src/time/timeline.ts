import { InputError } from '#core';
import { COMMON_YEAR, DAY, midnightOf, modulo, showStamp, timeOfYear } from './calendar.js';
import type { Times } from './times.js';

/** The rows of a file as equal steps. */
export interface Timeline {
  readonly file: string;
  readonly stamps: Float64Array;
  /** In seconds. */
  readonly step: number;
  /** How far into its step each stamp lies: 1800 s for hourly rows at half past. */
  readonly phase: number;
  /** The clock, in hours ahead of UTC, if it is known. */
  readonly zone?: number;
}

function usualStep(stamps: Float64Array): number {
  const steps = stamps
    .slice(1, 201)
    .map((stamp, row) => stamp - stamps[row])
    .filter((step) => step > 0);
  return steps.toSorted()[(steps.length - 1) >> 1];
}

/** The step of rows that may be out of order, repeated or missing: the commonest between neighbours in time. */
export function commonestStep(stamps: Float64Array): number {
  const step = stamps[1] - stamps[0];
  if (step > 0 && firstUneven(stamps, step) < 0) return step;
  const sorted = stamps.toSorted();
  const counts = new Map<number, number>();
  for (let row = 1; row < sorted.length; row++) {
    const jump = sorted[row] - sorted[row - 1];
    if (jump > 0) counts.set(jump, (counts.get(jump) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? NaN;
}

/** Whether a jump only leaves out 29 February, or joins months of different years in a typical year. */
function isSeam(before: number, after: number, step: number, atMostAYear: boolean): boolean {
  const follows = modulo(timeOfYear(after) - timeOfYear(before), COMMON_YEAR) === step;
  return follows && (atMostAYear || after - before === step + DAY);
}

/** The first row that is not one step after the row before it, or -1. */
export function firstUneven(stamps: Float64Array, step: number): number {
  const atMostAYear = stamps.length * step <= COMMON_YEAR;
  for (let row = 1; row < stamps.length; row++) {
    const before = stamps[row - 1];
    if (stamps[row] - before !== step && !isSeam(before, stamps[row], step, atMostAYear)) return row;
  }
  return -1;
}

function describeJump(before: number, after: number, step: number): string {
  const jump = after - before;
  const saving =
    Math.abs(jump - step) === 3600
      ? ' If the clock follows daylight saving, give each stamp its offset or use standard time.'
      : '';
  if (jump === 0) return `the time ${showStamp(after)} is repeated.${saving}`;
  if (jump < 0) return `the time goes back from ${showStamp(before)} to ${showStamp(after)}.${saving}`;
  return `there is ${jump > step ? 'a gap' : 'a short step'} between ${showStamp(before)} and ${showStamp(after)}, where the step is ${step / 60} min.${saving}`;
}

/**
 * Checks that stamps are evenly spaced.
 * @param placeOf A row's `file:line`.
 */
export function timelineOf(
  file: string,
  { stamps, zone, ends }: Pick<Times, 'stamps' | 'zone' | 'ends'>,
  placeOf: (row: number) => string,
): Timeline {
  if (stamps.length < 2) throw new InputError(`${file} needs at least two rows of data.`);
  const step = usualStep(stamps) ?? 3600;
  const row = firstUneven(stamps, step);
  if (row > 0) throw new InputError(`${placeOf(row)}: ${describeJump(stamps[row - 1], stamps[row], step)}`);
  const first = modulo(stamps[0], DAY);
  // Whole days from 01:00 to 24:00 are stamped at the end of each step.
  const stampsEnds = ends ?? (first === step && modulo(stamps[stamps.length - 1], DAY) === 0);
  return { file, stamps, zone, step, phase: first % step || (stampsEnds ? step : 0) };
}

/** The timeline of rows without stamps, which begin at New Year. Whole leap years have 29 February. */
export function undatedTimeline(file: string, rows: number, step: number, zone?: number): Timeline {
  const newYear = midnightOf(rows * step === COMMON_YEAR + DAY ? 2004 : 2001, 1, 1);
  const stamps = new Float64Array(rows);
  for (let row = 0; row < rows; row++) stamps[row] = newYear + (row + 0.5) * step;
  return { file, stamps, zone, step, phase: step / 2 };
}
