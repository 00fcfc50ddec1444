import { amountUnitsOf, foundOnce, seriesField } from '#converters';
import { clamp, dot, field, quantile, type OwnCheck } from '#core';
import { loadSolver, type Solver } from '../modelling/index.js';
import { LIMIT } from '../net-flow/interface-limit.js';
import { obey, STORE_KEYS, StoreRule, type StoreDuty } from '../net-flow/store-rule.js';
import {
  durationFields,
  hoursFields,
  hoursOf,
  periodOf,
  secondOfDay,
  secondsOf,
  stepTimes,
} from './calendar.js';
import { idleStepHabit, withIdleStep, type RestedWindow } from './idle-step.js';
import { IDLE, planPeakWindow, type PeakWindow } from './peak-window.js';

const schema = field.object(
  "Dispatches a net-flow store day by day, to cut the cost of a demand's purchases and to earn a reward in peak events.",
  {
    lmp_signal: seriesField(
      'The wholesale price, in USD for each unit of commodity_rate_units times an hour',
    ),
    demand_signal: seriesField('The demand, in commodity_rate_units'),
    GnT_pricingfunction_coeffs: field.list(
      'The price paid, as a polynomial in the wholesale price, from the highest power',
      field.number('A coefficient'),
      { minItems: 1 },
    ),
    peak_window: field.object('The hours in which an event may have its peak', hoursFields),
    performance_incentive: field.number('The reward for each amount discharged in an event, in USD', {
      minimum: 0,
      optional: true,
    }),
    performance_incentive_per_event: field.number('In its place: the reward for a whole event at full rate', {
      units: 'USD',
      minimum: 0,
      optional: true,
    }),
    n_max_events: field.integer('The events in a month', { minimum: 0, default: 10 }),
    signal_threshold_percentile: field.number(
      "A peak's price is at least this percentile of those in its window's peak hours",
      { minimum: 0, maximum: 100, default: 0 },
    ),
    event_duration: field.object(
      'An event reaches half of this before and after its peak. Default: one step',
      durationFields,
      { optional: true },
    ),
    min_peak_separation: field.object('A peak this soon after another is passed over', durationFields, {
      optional: true,
    }),
    n_control_window_hours: field.number('The time that is dispatched at once', {
      units: 'h',
      exclusiveMinimum: 0,
      default: 24,
    }),
    gt2coop_limit: field.number('The greatest purchase, in commodity_rate_units', {
      minimum: 0,
      optional: true,
    }),
    constrain_dispatch_to_set_point: field.boolean(
      'Whether it may only cover shortfalls from its set point, and store surpluses',
      { default: false },
    ),
    idle_first_step: field.boolean(
      "Whether it rests in each window's first step, as in H2Integrate. Default: yes, unless corrected",
      { optional: true },
    ),
  },
  { ignored: [...STORE_KEYS, LIMIT, 'pyomo_solver', 'pyomo_solver_options'] },
);

/** Peak-load management at least cost. It never charges in an event. `planPeakWindow` states the tie-break. */
export class PeakOptimizedRule extends StoreRule<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { idle_first_step: false };
  static readonly example = {
    peak_window: { start: '12:00:00', end: '20:00:00' },
    performance_incentive: 1,
    GnT_pricingfunction_coeffs: [1, 0],
  };

  override readonly needsSetPoint = this.config.constrain_dispatch_to_set_point;
  readonly #hours = hoursOf(this.config.peak_window, this.rejectIn('peak_window'));
  readonly #eventSteps = Math.max(1, this.#steps(this.config.event_duration));
  #solver: Solver | undefined;
  #habits: (() => OwnCheck[]) | undefined;

  override async setup(): Promise<void> {
    if (
      (this.config.performance_incentive === undefined) ===
      (this.config.performance_incentive_per_event === undefined)
    )
      this.reject([], 'needs either performance_incentive or performance_incentive_per_event, and not both.');
    this.#solver = await loadSolver();
  }

  operate(duty: StoreDuty): Readonly<Float64Array> {
    const [{ config }, { steps, stepHours }, { ratings, log, need }] = [this, this.time, duty];
    const times = stepTimes(this.time);
    const wholesale = this.#signal('lmp_signal', `USD/(${amountUnitsOf(duty.rateUnits)})`);
    const demand = this.#signal('demand_signal', duty.rateUnits);
    const price = wholesale.map((value) =>
      config.GnT_pricingfunction_coeffs.reduce((total, term) => total * value + term, 0),
    );
    const eventAmount = this.#eventSteps * stepHours * ratings.dischargeRate;
    const reward =
      config.performance_incentive ??
      (eventAmount > 0 ? config.performance_incentive_per_event! / eventAmount : 0);
    const length = Math.max(1, Math.round(config.n_control_window_hours / stepHours));
    const [commands, used] = [new Float64Array(steps), new Map<number, number>()];
    const rested: RestedWindow[] = [];
    for (let start = 0; start < steps; start += length) {
      const part = (series: Float64Array): Float64Array => series.slice(start, start + length);
      const months = part(times).map((time) => periodOf(time, 'M'));
      const inEvent = this.#eventMask(part(times), part(wholesale));
      const left = (month: number): number => Math.max(0, config.n_max_events - (used.get(month) ?? 0));
      const limit = (rate: number, sign: number, t: number): number =>
        config.constrain_dispatch_to_set_point ? clamp(sign * need[start + t], 0, rate) : rate;
      const window: PeakWindow = {
        subject: `The peak-load dispatch of steps ${start + 1} to ${start + months.length}`,
        stepHours,
        ratings: { ...ratings, initialSoc: clamp(log.store.soc, ratings.minSoc, ratings.maxSoc) },
        demand: part(demand),
        price: part(price),
        purchaseLimit: config.gt2coop_limit ?? Infinity,
        chargeLimit: inEvent.map((event, t) => (event ? 0 : limit(ratings.chargeRate, -1, t))),
        dischargeLimit: inEvent.map((event, t) =>
          event && left(months[t]) === 0 ? 0 : limit(ratings.dischargeRate, 1, t),
        ),
        reward: inEvent.map((event) => event * reward),
        budgets: [...new Set(months)]
          .map((month) => ({
            steps: [...months.keys()].filter((t) => inEvent[t] && months[t] === month),
            most: left(month) * this.#eventSteps,
          }))
          .filter((budget) => budget.steps.length > budget.most),
      };
      const rests = config.idle_first_step !== false;
      const plan = planPeakWindow(this.#solver!, rests ? withIdleStep(window) : window);
      if (rests) rested.push({ window, plan });
      const isCalled = (t: number): boolean => inEvent[t] === 1 && plan[t] > IDLE * ratings.dischargeRate;
      plan.forEach((command, t) => {
        obey(duty, start + t, command);
        if (isCalled(t) && !isCalled(t - 1)) used.set(months[t], (used.get(months[t]) ?? 0) + 1);
      });
      commands.set(plan, start);
    }
    this.#habits = foundOnce(() => idleStepHabit(this.#solver!, rested, dot(price, demand) * stepHours));
    return commands;
  }

  override findChecks(): OwnCheck[] {
    return this.#habits?.() ?? [];
  }

  /** H2Integrate reads only the start of a longer list, and its own example has a leap year's. */
  #signal(key: 'lmp_signal' | 'demand_signal', units: string): Float64Array {
    const [given, { steps }] = [this.config[key], this.time];
    if (!Array.isArray(given) || given.length <= steps) return this.series(key, units);
    this.warn(`${key} has ${given.length} values, of which the first ${steps} are used.`);
    return Float64Array.from(given.slice(0, steps));
  }

  /** 1 in each step of a window that lies in an event. */
  #eventMask(times: Float64Array, wholesale: Float64Array): Float64Array {
    const {
      signal_threshold_percentile: percent,
      min_peak_separation: gap,
      event_duration: duration,
    } = this.config;
    const [start, end] = this.#hours;
    const open = [...times.keys()].filter(
      (t) => secondOfDay(times[t]) >= start && secondOfDay(times[t]) < end,
    );
    const threshold = quantile(Float64Array.from(open, (t) => wholesale[t]).toSorted(), percent / 100);
    const [peaks, apart] = [[] as number[], percent > 0 ? this.#steps(gap) : 0];
    for (const t of open)
      if (wholesale[t] >= threshold && t - (peaks.at(-1) ?? -Infinity) >= apart) peaks.push(t);
    const reach = duration ? this.#eventSteps / 2 : 0;
    return times.map((_, t) => Number(peaks.some((peak) => Math.abs(t - peak) <= reach)));
  }

  #steps(duration: Parameters<typeof secondsOf>[0] | undefined): number {
    return duration ? Math.ceil(secondsOf(duration) / this.time.stepSeconds) : 0;
  }
}
