import { seriesField } from '#converters';
import { IdealStore } from '#converters/storage/generic';
import { field } from '#core';
import { cover, STORE_KEYS, StoreRule, type StoreDuty } from '../net-flow/store-rule.js';
import {
  DAY,
  durationFields,
  hoursFields,
  hoursOf,
  periodOf,
  PERIODS,
  secondOfDay,
  secondsOf,
  stepTimes,
} from './calendar.js';
import { dailyPeaks, greatestPeaks } from './peaks.js';

const UPSTREAM = 'demand_profile_upstream';

const schema = field.object(
  "Empties a net-flow store at full rate around one peak a day, and refills it after a pause. The peak is its set point's, or an upstream demand's.",
  {
    [UPSTREAM]: seriesField('The demand of the wider system, in commodity_rate_units', { optional: true }),
    dispatch_priority_demand_profile: field.choice(
      'Whose peak counts on a day when both have one',
      ['demand_profile', UPSTREAM],
      { default: 'demand_profile' },
    ),
    n_override_events: field.integer(
      "How many of the upstream demand's daily peaks count in each period. Default: all",
      { minimum: 0, optional: true },
    ),
    override_events_period: field.anyOf(
      'That period: a day, week, month, quarter or year, or a number of steps. Default: the whole run',
      [field.choice('A period', PERIODS), field.integer('Steps', { minimum: 1 })],
      { optional: true },
    ),
    peak_range: field.object("The hours in which the set point's peak is looked for", hoursFields),
    advance_discharge_period: field.object('How long before a peak discharge starts', durationFields),
    delay_charge_period: field.object('How long it rests once it is empty', durationFields),
    allow_charge_in_peak_range: field.boolean('Whether charging may start in those hours', { default: true }),
    min_peak_proximity: field.object('Upstream peaks closer than this are refused', durationFields, {
      optional: true,
    }),
  },
  { ignored: STORE_KEYS },
);

/** A state of charge this near a limit is at it. */
const ROUNDING = 1e-12;

/** Peak-load management by rule. It plans at constant efficiencies, and the store follows as far as its supply lets it. */
export class PeakHeuristicRule extends StoreRule<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { peak_range: { start: '12:00:00', end: '19:00:00' } };

  readonly #hours = hoursOf(this.config.peak_range, this.rejectIn('peak_range'));
  readonly #times = stepTimes(this.time);

  override setup(): void {
    if (this.config.dispatch_priority_demand_profile === UPSTREAM && this.config[UPSTREAM] === undefined)
      this.reject(UPSTREAM, 'is missing, but dispatch_priority_demand_profile names it.');
  }

  operate(duty: StoreDuty): Readonly<Float64Array> {
    const { config } = this;
    const [times, [start, end], { minSoc, maxSoc }] = [this.#times, this.#hours, duty.ratings];
    const [advance, delay] = [config.advance_discharge_period, config.delay_charge_period].map(secondsOf);
    const peaks = this.#peaks(duty);
    const store = new IdealStore(duty.ratings, this.time.stepHours);
    const isEmpty = (): boolean => store.soc <= minSoc + ROUNDING;
    const isFull = (): boolean => store.soc >= maxSoc - ROUNDING;
    let [direction, emptied, next] = [0, times[0] - delay, 0];
    const plan = times.map((time, t) => {
      while (peaks[next] < t) next++;
      const toPeak = next < peaks.length ? times[peaks[next]] - time : DAY;
      const mayCharge =
        config.allow_charge_in_peak_range || secondOfDay(time) < start || secondOfDay(time) >= end;
      if (toPeak <= advance && !isEmpty()) direction = 1;
      else if (direction === 0 && !isFull() && mayCharge && time - emptied > delay) direction = -1;
      const flow = direction === 0 ? 0 : store.step(direction * Infinity);
      if (direction > 0 && isEmpty()) [direction, emptied] = [0, time];
      if (direction < 0 && isFull()) direction = 0;
      return flow;
    });
    return cover(duty, plan);
  }

  /** The steps of the peaks, in order, with at most one a day. */
  #peaks({ setPoint, rateUnits }: StoreDuty): number[] {
    const [times, [start, end]] = [this.#times, this.#hours];
    const own = dailyPeaks(
      times,
      setPoint,
      (t) => secondOfDay(times[t]) >= start && secondOfDay(times[t]) <= end,
    );
    const upstream = this.#upstreamPeaks(rateUnits);
    const ranked =
      this.config.dispatch_priority_demand_profile === UPSTREAM
        ? [...own, ...upstream]
        : [...upstream, ...own];
    return [...new Map(ranked).values()].toSorted((a, b) => a - b);
  }

  #upstreamPeaks(rateUnits: string): Map<number, number> {
    const {
      n_override_events: count = Infinity,
      override_events_period: period = Infinity,
      min_peak_proximity: gap,
    } = this.config;
    if (this.config[UPSTREAM] === undefined) return new Map();
    const [times, demand] = [this.#times, this.series(UPSTREAM, rateUnits)];
    const periodAt = (t: number): number =>
      typeof period === 'number' ? Math.floor(t / period) : periodOf(times[t], period);
    const peaks = greatestPeaks(dailyPeaks(times, demand), demand, count, periodAt);
    [...peaks.values()].forEach((t, i, all) => {
      if (gap && i > 0 && times[t] - times[all[i - 1]] < secondsOf(gap))
        this.reject(
          'min_peak_proximity',
          `is more than the time between the upstream peaks in steps ${all[i - 1] + 1} and ${t + 1}. Shorten it.`,
        );
    });
    return peaks;
  }
}
