import { InputError, HOURS_PER_YEAR } from '#core';
import { parseStartTime, type StartTime } from './start-time.js';

/** Thirty years of 5-minute steps are 3.2 million. */
export const MAX_STEPS = 5_000_000;

export interface TimeGridOptions {
  /** The number of steps. Default: 8760. */
  readonly steps?: number;
  /** The length of a step in seconds. Default: 3600. */
  readonly stepSeconds?: number;
  /** The plant's clock, in hours ahead of UTC. Files are shifted to it. Default: each keeps its own. */
  readonly timezone?: number;
  /** Whether weather files are among those shifted to `timezone`. Default: true. */
  readonly shiftWeather?: boolean;
  /** A time in the first step, as `MM/DD hh:mm:ss` or `MM/DD/YYYY hh:mm:ss`. Default: the year's first step. */
  readonly startTime?: string;
}

/** The equal steps on which a plant is simulated. */
export class TimeGrid {
  readonly steps: number;
  readonly stepSeconds: number;
  readonly stepHours: number;
  /** The length of the whole period. */
  readonly hours: number;
  /** The period in years of 8,760 h. Divide a total by it for an annual figure. */
  readonly years: number;
  readonly timezone: number | undefined;
  readonly shiftWeather: boolean;
  readonly startTime: string | undefined;
  /** When the first step begins. */
  readonly start: StartTime;

  constructor({
    steps = HOURS_PER_YEAR,
    stepSeconds = 3600,
    timezone,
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
    this.timezone = timezone;
    this.shiftWeather = shiftWeather;
    this.startTime = startTime;
    this.start = parseStartTime(startTime ?? '01/01', stepSeconds);
  }
}
