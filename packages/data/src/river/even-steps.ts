import { InputError } from '#core';
import { MAX_STEPS } from '../time/time-grid.js';
import { modulo, showStamp } from '../time/calendar.js';
import type { Timeline } from '../time/timeline.js';
import type { GaugeRecord } from './gauge-record.js';

/** A stretch without readings. */
export interface Gap {
  /** The reading that stands in. */
  readonly reading: number;
  readonly from: number;
  readonly to: number;
}

export interface EvenRecord {
  readonly timeline: Timeline;
  /** The mean of each step, in m³/s. */
  readonly discharge: Float64Array;
  /** The longest gap that touches each step, by step. */
  readonly gaps: ReadonlyMap<number, Gap>;
}

/** A record in equal steps of `step` seconds over whole hours. Each reading holds until the next. */
export function inEvenSteps(record: GaugeRecord, step: number): EvenRecord {
  const { file, stamps, zone, span, interval } = record;
  const begins = span[0] - modulo(span[0], 3600);
  const hours = Math.max(
    Math.floor((span[1] + interval - begins) / 3600),
    Math.ceil((span[1] + 1 - begins) / 3600),
  );
  // A year on a clock with daylight saving can be an hour short.
  const count = Math.ceil(((hours % 8760 === 8759 ? hours + 1 : hours) * 3600) / step);
  if (count > 2 * MAX_STEPS)
    throw new InputError(
      `${file} runs from ${span.map(showStamp).join(' to ')}, which is too long. Check its dates.`,
    );
  const discharge = new Float64Array(count);
  const gaps = new Map<number, Gap>();
  for (let reading = 0; reading < stamps.length; reading++) {
    const from = reading === 0 ? begins : stamps[reading];
    const to = reading + 1 < stamps.length ? stamps[reading + 1] : begins + count * step;
    const gap = to - from > interval ? { reading, from, to } : undefined;
    for (let index = Math.floor((from - begins) / step); begins + index * step < to; index++) {
      const start = begins + index * step;
      discharge[index] +=
        (record.discharge[reading] * (Math.min(to, start + step) - Math.max(from, start))) / step;
      const other = gap && gaps.get(index);
      if (gap && (!other || other.to - other.from < to - from)) gaps.set(index, gap);
    }
  }
  const timeline = { file, zone, step, phase: 0, stamps: discharge.map((_, index) => begins + index * step) };
  return { timeline, discharge, gaps };
}
