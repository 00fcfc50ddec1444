import type { ClusterLoads } from './cluster-loads.js';
import { rainflowRangeSum } from './rainflow.js';

// As given in H2Integrate 0.7's PEM model.
const WARM_UP_SECONDS = 600;
/** In V. */
const WEAR_PER_STOP = 1.47821515e-4;
/** In V for each V of a cycle's range. */
const FATIGUE_RATE = 3.33330244e-7;
const FATIGUE_BINS = 10;
const SECONDS_PER_WEEK = 168 * 3600;

/**
 * One cluster's year, as a list of spells: the runs of steps in which it makes hydrogen. All running clusters
 * share one load, so they wear at the same rate. Within a spell, this one's wear is therefore the first
 * cluster's `steadyWear` plus a constant `offset`.
 */
export class ClusterHistory {
  spells = 0;
  /** In steps. After a start it is the end of the warm-up, and so need not be whole. */
  readonly start: Float64Array;
  /** The step after a spell's last. A spell also ends with its week, since fatigue is counted weekly. */
  readonly end: Int32Array;
  /** In V: stops and fatigue, less the steady wear that the cluster missed while it was off. */
  readonly offset: Float64Array;
  /** The wear of each week's voltage cycles, in V. It counts from the week's first step. */
  private readonly fatigue: Float64Array;
  private readonly firstWeek: Float64Array;
  private readonly switches: Int32Array;
  private readonly warmUpSteps: number;

  constructor(
    private readonly loads: ClusterLoads,
    stepSeconds: number,
    private readonly countsEachWeek: boolean = false,
  ) {
    const { steps } = loads;
    this.firstWeek = new Float64Array(Math.min(steps, Math.ceil(SECONDS_PER_WEEK / stepSeconds)));
    this.fatigue = new Float64Array(Math.ceil(steps / this.firstWeek.length));
    this.warmUpSteps = WARM_UP_SECONDS / stepSeconds;
    this.switches = new Int32Array(steps + 1);
    this.start = new Float64Array(steps + 1);
    this.end = new Int32Array(steps + 1);
    this.offset = new Float64Array(steps + 1);
  }

  /** The wear of the whole year, in V. */
  get wear(): number {
    return this.loads.steadyWear[this.loads.steps] + this.offset[this.spells];
  }

  /** Follows the cluster that runs whenever at least `place` clusters do. One that runs at first is warm. */
  follow(place: number): void {
    if (this.countsEachWeek) this.countEachWeek(place);
    else this.countFatigue(this.sampleFirstWeek(place));
    this.loads.listSwitches(place, this.switches);
    this.spells = this.findSpells(place);
  }

  private findSpells(place: number): number {
    const { start, end, offset, fatigue, switches, warmUpSteps } = this;
    const { running, steadyWear, steps } = this.loads;
    const weekSteps = this.firstWeek.length;
    let spell = 0;
    let own = 0;
    let warmFrom = 0;
    let wasOn = running[0] >= place;
    for (let week = 0, from = 0, next = 0; from < steps; week++) {
      own += fatigue[week];
      for (const weekEnd = Math.min(from + weekSteps, steps); from < weekEnd;) {
        const on = running[from] >= place;
        if (switches[next] === from) next++;
        const to = Math.min(switches[next], weekEnd);
        if (on && !wasOn) warmFrom = from + warmUpSteps;
        if (!on) own += (wasOn ? WEAR_PER_STOP : 0) - (steadyWear[to] - steadyWear[from]);
        offset[spell] = own;
        if (on && warmFrom < to) {
          start[spell] = Math.max(from, warmFrom);
          end[spell++] = to;
          offset[spell] = own;
        }
        wasOn = on;
        from = to;
      }
    }
    return spell;
  }

  /** Records the cell voltage of the first week, and returns the steps before the cluster first runs. */
  private sampleFirstWeek(place: number): number {
    const { running, voltage, steadyWear } = this.loads;
    const { firstWeek } = this;
    let idle = 0;
    for (let t = 0, wear = 0; t < firstWeek.length; t++) {
      const on = running[t] >= place;
      if (on) wear += steadyWear[t + 1] - steadyWear[t];
      else if (t > 0 && running[t - 1] >= place) wear += WEAR_PER_STOP;
      firstWeek[t] = wear + (on ? voltage[t] : 0);
      if (wear === 0) idle++;
    }
    return idle;
  }

  private countEachWeek(place: number): void {
    const { running, voltage, steps } = this.loads;
    const { fatigue, firstWeek: week } = this;
    for (let index = 0, from = 0; from < steps; index++, from += week.length) {
      const length = Math.min(week.length, steps - from);
      for (let i = 0; i < length; i++) week[i] = running[from + i] >= place ? voltage[from + i] : 0;
      fatigue[index] = FATIGUE_RATE * rainflowRangeSum(week.subarray(0, length), FATIGUE_BINS);
    }
  }

  /** As in H2Integrate, the voltage cycles of the first week stand for those of every week. */
  private countFatigue(idle: number): void {
    const { fatigue, firstWeek } = this;
    const fatigueOf = (from: number, to?: number): number =>
      FATIGUE_RATE * rainflowRangeSum(firstWeek.subarray(from, to), FATIGUE_BINS);
    fatigue.fill(fatigueOf(0));
    if (idle > 0) fatigue[0] = fatigueOf(idle);
    const leftOver = this.loads.steps % firstWeek.length;
    if (leftOver > 0) fatigue[fatigue.length - 1] = fatigueOf(0, leftOver);
  }
}

/**
 * The wear that all clusters together gain, in V, when the first week's voltage cycles stand for those of every week.
 * It needs no rainflow count: the ranges of a signal's cycles add up to half of all that the signal travels.
 */
export function excessFatigue({ running, voltage, steps }: ClusterLoads, stepSeconds: number): number {
  const week = Math.min(steps, Math.ceil(SECONDS_PER_WEEK / stepSeconds));
  let [travelled, inFirstWeek] = [0, 0];
  for (let t = 1; t < steps; t++) {
    const started = running[t] - running[t - 1];
    travelled +=
      Math.min(running[t], running[t - 1]) * Math.abs(voltage[t] - voltage[t - 1]) +
      Math.abs(started) * voltage[started > 0 ? t : t - 1];
    if (t < week) inFirstWeek = travelled;
  }
  return (FATIGUE_RATE / 2) * ((inFirstWeek * steps) / week - travelled);
}
