import { basename, InputError } from '#core';
import { TimeGrid } from '../time/time-grid.js';
import { align, type Alignment } from '../time/align.js';
import { COMMON_YEAR, DAY, midnightOf, modulo, showStamp, timeOfYear } from '../time/calendar.js';
import { clockWarning } from '../inputs/clock-check.js';
import { resample } from '../time/resample.js';
import type { Timeline } from '../time/timeline.js';
import { inEvenSteps, type Gap } from './even-steps.js';
import { readGaugeRecord, type GaugeOptions, type GaugeRecord } from './gauge-record.js';

export interface RiverOptions extends GaugeOptions {
  /** Default: 8,760 hourly steps. */
  readonly time?: TimeGrid;
  /** Whether the plant's first step is the file's first hour, or the plant's own date. Default: `first_row`. */
  readonly align?: 'first_row' | 'calendar';
  /** The longest that a reading may stand in for missing ones. Default: 3. */
  readonly maxGapHours?: number;
}

function fromFirstRow(timeline: Timeline, time: TimeGrid, { warn }: RiverOptions): Alignment {
  const { file, stamps, step } = timeline;
  if (stamps.length * step < time.steps * time.stepSeconds)
    throw new InputError(
      `${file} covers ${(stamps.length * step) / 3600} h from ${showStamp(stamps[0])}, but the plant runs for ${time.hours} h. Check n_timesteps and dt.`,
    );
  const { month, day, seconds } = time.start;
  const ahead = modulo(
    timeOfYear(stamps[0]) - timeOfYear(midnightOf(2000, month, day) + seconds),
    COMMON_YEAR,
  );
  if (Math.min(ahead, COMMON_YEAR - ahead) > DAY)
    warn?.(
      `${basename(file)} begins at ${showStamp(stamps[0])} standard time, which is taken as the plant's first step, ${time.startTime ?? '01/01'}. ` +
        "Set 'align: calendar' to keep the river in season with weather, prices and demand.",
    );
  return { timeline, time, rows: Int32Array.from(stamps.keys()), offset: 0, shift: 0 };
}

function byCalendar(timeline: Timeline, time: TimeGrid, { warn }: RiverOptions): Alignment {
  const warning = clockWarning(time, timeline.file, time.timezone ?? timeline.zone);
  if (warning) warn?.(warning);
  return align(timeline, time, { zone: time.timezone });
}

/** Only the gaps within the plant's period count. */
function checkGaps(
  record: GaugeRecord,
  gaps: ReadonlyMap<number, Gap>,
  { rows, offset, timeline: { step }, time }: Alignment,
  { maxGapHours = 3, warn }: RiverOptions,
): void {
  const met = new Set<Gap>();
  for (
    let index = Math.floor(offset / step);
    index * step < offset + time.steps * time.stepSeconds;
    index++
  ) {
    const gap = gaps.get(rows[index % rows.length]);
    if (gap) met.add(gap);
  }
  let missing = 0;
  for (const { reading, from, to } of met) {
    const hours = (to - from - record.interval) / 3600;
    if (hours > maxGapHours)
      throw new InputError(
        `${record.placeOf(reading)}: this is the only reading from ${showStamp(from)} to ${showStamp(to)}, so ${Number(hours.toFixed(2))} h are missing. ` +
          `Fill them in, or raise max_gap_hours from ${maxGapHours} to hold this reading through them.`,
      );
    missing += hours;
  }
  if (met.size > 0)
    warn?.(
      `${basename(record.file)} lacks readings for ${Number(missing.toFixed(2))} h in all. In each gap the last reading holds.`,
    );
}

/** A river's mean discharge in each of the plant's steps, in m³/s. */
export function readRiverFile(path: string, options: RiverOptions = {}): Float64Array {
  const { time = new TimeGrid() } = options;
  const record = readGaugeRecord(path, options);
  const { timeline, discharge, gaps } = inEvenSteps(record, Math.min(time.stepSeconds, 3600));
  const alignment = (options.align === 'calendar' ? byCalendar : fromFirstRow)(timeline, time, options);
  checkGaps(record, gaps, alignment, options);
  return resample(discharge, alignment);
}
