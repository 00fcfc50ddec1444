import { InputError } from '#core';
import { showStamp } from '../../time/calendar.js';
import { fillGaps, findGaps, type Gap } from '../../time/gaps.js';
import { commonestStep, firstUneven } from '../../time/timeline.js';
import { MAX_STEPS } from '../../time/time-grid.js';
import { DIRECTION, FILL_ADVICE, type WeatherColumn } from './quantities.js';

/** A file's rows, with steps put in where it has none. */
export interface EvenRows {
  readonly stamps: Float64Array;
  /** The row of each step, or -1 for one that was put in. Undefined if none was. */
  readonly rows?: Int32Array;
}

export interface GapRules {
  /** The longest gap to fill, in hours. */
  readonly hours: number;
  /** The steps of autumn's repeated hour that have no row. They are filled without being asked. */
  readonly unrepeated: ReadonlySet<number>;
  /** A row's `file:line`. */
  readonly placeOf: (row: number) => string;
}

function tooLong(seconds: number, { hours }: GapRules): string {
  const length = `${Number((seconds / 3600).toFixed(2))} h`;
  return hours > 0
    ? `It is ${length} long, and 'fill_gaps' is ${hours}.`
    : `It is ${length} long. ${FILL_ADVICE}`;
}

/** Puts in the steps that a file skips. Faults of other kinds are left for `timelineOf` to name. */
export function evenRows(given: Float64Array, rules: GapRules): EvenRows {
  const step = commonestStep(given);
  if (!(step > 0) || firstUneven(given, step) < 0) return { stamps: given };
  const [stamps, rows] = [[given[0]], [0]];
  for (let row = 1; row < given.length; row++) {
    const [before, after] = [given[row - 1], given[row]];
    const missing = firstUneven(given.subarray(row - 1, row + 1), step) < 0 ? 0 : (after - before) / step - 1;
    if (!Number.isInteger(missing) || missing < 0) return { stamps: given };
    const isAutumn = missing * step <= 3600 && rules.unrepeated.has(before + step);
    if ((missing * step > rules.hours * 3600 && !isAutumn) || stamps.length + missing > MAX_STEPS)
      throw new InputError(
        `${rules.placeOf(row)}: there is a gap between ${showStamp(before)} and ${showStamp(after)}, where the step is ${step / 60} min. ${tooLong(missing * step, rules)}`,
      );
    for (let count = 1; count <= missing; count++) {
      stamps.push(before + count * step);
      rows.push(-1);
    }
    stamps.push(after);
    rows.push(row);
  }
  return { stamps: Float64Array.from(stamps), rows: Int32Array.from(rows) };
}

/** Fills compass directions the short way round, so that between 350° and 10° lies 0°. */
function fillDirections(degrees: Float64Array, gaps: readonly Gap[]): void {
  for (const gap of gaps) {
    const end = gap.from + gap.steps;
    const turns = Math.round((degrees[end] - degrees[gap.from - 1]) / 360) || 0;
    const after = degrees[end];
    degrees[end] -= 360 * turns;
    fillGaps(degrees, [gap]);
    degrees[end] = after;
    for (let step = gap.from; step < end; step++) degrees[step] = (degrees[step] + 360) % 360;
  }
}

/** A column on even steps with its gaps filled, and those gaps. An optional column keeps them as NaN. */
export function filledColumn(
  { heading, quantity, read }: WeatherColumn,
  { rows }: EvenRows,
  step: number,
  rules: GapRules,
): { values: Float64Array; gaps: readonly Gap[] } {
  const given = read(rules.hours > 0);
  const values = rows ? Float64Array.from(rows, (row) => given[row] ?? NaN) : given;
  if (quantity.optional || (!rows && rules.hours === 0)) return { values, gaps: [] };
  const gaps = findGaps(values);
  // Without `fill_gaps`, the only gaps that come this far are autumn's.
  const long = gaps.find(
    ({ steps }) => steps === values.length || (rules.hours > 0 && steps * step > rules.hours * 3600),
  );
  if (long) {
    const row = rows ? (rows.subarray(long.from).find((own) => own >= 0) ?? 0) : long.from;
    const cause =
      long.steps === values.length ? 'has no values.' : `has a gap. ${tooLong(long.steps * step, rules)}`;
    throw new InputError(`${rules.placeOf(row)}: column '${heading}' ${cause}`);
  }
  (quantity === DIRECTION ? fillDirections : fillGaps)(values, gaps);
  return { values, gaps };
}
