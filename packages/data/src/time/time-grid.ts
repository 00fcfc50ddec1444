import { InputError, HOURS_PER_YEAR } from '#core';
import { parseStartTime, type StartTime } from './start-time.js';
import { standardHours } from './zones.js';

/** Thirty years of 5-minute steps are 3.2 million. */
export const MAX_STEPS = 5_000_000;

export interface TimeGridOptions {
  /** The number of steps. Default: 8760. */
  readonly steps?: number;
  /** The length of a step in seconds. Default: 3600. */
  readonly stepSeconds?: number;
  /**
   * The plant's clock, in hours ahead of UTC or as a name such as `America/Chicago`. Files are shifted to it.
   * The steps of a named zone are on its standard time. Default: each file keeps its own clock.
   */
  readonly timezone?: number | string;
  /** The year in which the period begins, which gives the steps their weekdays. Default: that of `startTime`. */
  readonly year?: number;
  /** Whether weather files are among those shifted to `timezone`. Default: true. */
  readonly shiftWeather?: boolean;
  /** A time in the first step, as `MM/DD hh:mm:ss` or `MM/DD/YYYY hh:mm:ss`. Default: the year's first step. */
  readonly startTime?: string;
}

/**
 * The equal steps on which a plant is simulated.
 *
 * @example
 * ```ts
 * const july = new TimeGrid({ steps: 31 * 96, stepSeconds: 900, timezone: -6, startTime: '07/01 00:00:00' });
 * console.log(july.hours); // 744
 * new Grid({ interconnection_size: 500 }, { time: july }); // Give each model of a plant the same one.
 * ```
 */
export class TimeGrid {
  readonly steps: number;
  readonly stepSeconds: number;
  readonly stepHours: number;
  /** The length of the whole period. */
  readonly hours: number;
  /** The period in years of 8,760 h. Divide a total by it for an annual figure. */
  readonly years: number;
  /** The hours that the steps' clock is ahead of UTC. */
  readonly timezone: number | undefined;
  /** The named zone, if one was given. `timezone` is its standard time. */
  readonly zoneName?: string;
  /** The year in which the period begins, if one was given. */
  readonly year?: number;
  readonly shiftWeather: boolean;
  readonly startTime: string | undefined;
  /** When the first step begins. */
  readonly start: StartTime;

  constructor({
    steps = HOURS_PER_YEAR,
    stepSeconds = 3600,
    timezone,
    year,
    shiftWeather = true,
    startTime,
  }: TimeGridOptions = {}) {
    if (!Number.isInteger(steps) || steps < 1 || steps > MAX_STEPS)
      throw new InputError(`steps is ${steps}, but must be a whole number from 1 to ${MAX_STEPS}.`);
    if (!(stepSeconds > 0)) throw new InputError(`stepSeconds is ${stepSeconds}, but must be above 0.`);
    this.steps = steps;
    this.stepSeconds = stepSeconds;
    this.stepHours = stepSeconds / 3600;
    this.hours = steps * this.stepHours;
    this.years = this.hours / HOURS_PER_YEAR;
    this.shiftWeather = shiftWeather;
    this.startTime = startTime;
    this.start = parseStartTime(startTime ?? '01/01', stepSeconds);
    if (year !== undefined && !(Number.isInteger(year) && year >= 1900 && year <= 2200))
      throw new InputError(`year is ${year}, but must be a whole number from 1900 to 2200.`);
    if (year !== undefined && year !== (this.start.year ?? year))
      throw new InputError(`year is ${year}, but start_time is '${startTime}'. Make them agree.`);
    this.year = year ?? this.start.year;
    this.timezone = timezone === undefined ? undefined : standardHours(timezone, this.year);
    this.zoneName = typeof timezone === 'string' ? timezone : undefined;
  }
}
