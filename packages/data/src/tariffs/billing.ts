import { sum } from '#core';
import type { StepCalendar } from '../time/step-calendar.js';
import { billingMonths, type BillingMonth } from './billing-months.js';
import { netOff } from './net-metering.js';
import { slotOf, tieredCost, type DemandCharge, type Tariff } from './tariff.js';

type Flow = Readonly<Float64Array>;

/** One month's bill. Energy is in kWh, power in kW and money in USD. */
export interface MonthlyBill {
  /** From 0 for January. */
  readonly month: number;
  readonly bought: number;
  readonly sold: number;
  /** The energy that is charged for in each period, after any netting. */
  readonly billed: Flow;
  /** Under net metering, the surplus of each period as the month ends, before any is paid out. */
  readonly banked: Flow;
  /** The greatest purchase. */
  readonly peak: number;
  /** What each demand charge is reckoned on, after the ratchet. */
  readonly billedPeaks: readonly number[];
  readonly energyCharge: number;
  readonly demandCharge: number;
  readonly fixedCharge: number;
  /** What is added to reach the month's or the year's minimum. */
  readonly minimumCharge: number;
  readonly exportCredit: number;
  readonly total: number;
}

/** Each value replaced by the mean of its block of `length` steps. */
function blockMeans(values: Flow, length: number): Flow {
  if (length <= 1) return values;
  const means = new Float64Array(values.length);
  for (let from = 0; from < values.length; from += length) {
    const block = values.subarray(from, from + length);
    means.fill(sum(block) / block.length, from, from + length);
  }
  return means;
}

function peakIn(power: Flow, steps: Int32Array): number {
  let peak = 0;
  for (let i = 0; i < steps.length; i++) peak = Math.max(peak, power[steps[i]]);
  return peak;
}

/**
 * A tariff laid over a plant's steps, which gives the exact bill of any flows. The period repeats, so a ratchet
 * in the first months looks back to the last.
 *
 * ```ts
 * const billing = new Billing(parseUrdb(json, 'rate.json'), stepCalendar(time), time.stepHours);
 * const yearly = sum(billing.bill(bought, sold).map(({ total }) => total));
 * ```
 */
export class Billing {
  readonly months: readonly BillingMonth[];
  /** The energy period of each step. */
  readonly periodOf: Uint8Array;
  /** For each demand charge, the steps that it looks at in each month. */
  readonly peakSteps: readonly (readonly Int32Array[])[];

  constructor(
    readonly tariff: Tariff,
    calendar: StepCalendar,
    readonly stepHours: number,
  ) {
    const { month, weekday, hour } = calendar;
    const slots = new Uint16Array(month.length).map((_, t) => slotOf(month[t] - 1, weekday[t] >= 5, hour[t]));
    this.months = billingMonths(calendar, stepHours);
    this.periodOf = new Uint8Array(slots.length).map((_, step) => tariff.periodAt[slots[step]]);
    this.peakSteps = tariff.demandCharges.map(({ hours }) =>
      this.months.map(({ steps }) => (hours ? steps.filter((step) => hours[slots[step]] > 0) : steps)),
    );
  }

  /** The places in `months` whose peaks the ratchet holds against the month at a place. */
  remembered(place: number): number[] {
    const { months, tariff } = this;
    const range = Math.min(tariff.ratchet?.range ?? 0, months.length - 1);
    const earlier = Array.from(
      { length: range },
      (_, back) => (place - 1 - back + months.length) % months.length,
    );
    return earlier.filter((other) => tariff.ratchet!.months[months[other].month]);
  }

  /** Whether a demand charge, by its place, is made in a month. */
  isCharged(charge: number, place: number): boolean {
    const { months }: DemandCharge = this.tariff.demandCharges[charge];
    return months[this.months[place].month] && this.peakSteps[charge][place].length > 0;
  }

  /** What the ends of a period's tiers are multiplied by in a month whose billed peak is `peak`. */
  tierScale(period: number, { days, share }: BillingMonth, peak: number): number {
    const { perDay, perPeak } = this.tariff.periods[period];
    return (perDay ? days : share) * (perPeak ? peak : 1);
  }

  /** The bill of each month, for purchases and exports in kW. */
  bill(bought: Flow, sold: Flow = new Float64Array(bought.length)): MonthlyBill[] {
    const { tariff, months } = this;
    const demand = blockMeans(bought, Math.floor((tariff.demandWindow ?? 0) / this.stepHours + 1e-9));
    const peaks = months.map(({ steps }) => peakIn(demand, steps));
    const billedPeaks = this.peakSteps.map((steps) =>
      this.#ratcheted(steps.map((some) => peakIn(demand, some))),
    );
    const tierPeaks = this.#ratcheted(peaks);
    const [imports, exports] = this.#metered(bought, sold);
    let banked: Float64Array = new Float64Array(tariff.periods.length);
    let yearSoFar = 0;
    let yearShare = 0;
    return months.map((month, place) => {
      const endsYear = place % 12 === 11 || place === months.length - 1;
      const [taken, given] = [imports, exports].map((flow) => this.#byPeriod(flow, month));
      let [billed, credited] = [taken, given];
      if (place % 12 === 0) banked = new Float64Array(banked.length);
      if (tariff.exports === 'net_metering') {
        ({ billed, banked } = netOff(
          tariff,
          month.month,
          taken.map((energy, p) => energy - given[p]),
          banked,
        ));
        credited = banked.map((surplus) => (endsYear ? surplus : 0));
      }
      const exportCredit =
        tariff.exports === 'none'
          ? 0
          : sum(credited.map((energy, p) => energy * tariff.periods[p].sellPrice));
      const energyCharge = this.#energyCharge(billed, month, tierPeaks[place]);
      const charged = billedPeaks.map((byMonth, charge) =>
        this.isCharged(charge, place) ? byMonth[place] : 0,
      );
      const demandCharge =
        month.share * sum(charged.map((peak, i) => tieredCost(tariff.demandCharges[i].tiers, peak)));
      const fixedCharge = tariff.fixed.monthly * month.share + tariff.fixed.daily * month.days;
      const least = tariff.minimum.monthly * month.share + tariff.minimum.daily * month.days;
      const charges = energyCharge + demandCharge + fixedCharge - exportCredit;
      // A tariff with no minimum can end a month in credit.
      let total = least > 0 ? Math.max(least, charges) : charges;
      [yearSoFar, yearShare] = [yearSoFar + total, yearShare + month.share / 12];
      if (endsYear && tariff.minimum.yearly > 0)
        total += Math.max(0, tariff.minimum.yearly * yearShare - yearSoFar);
      if (endsYear) [yearSoFar, yearShare] = [0, 0];
      const flows = {
        bought: sum(taken),
        sold: sum(given),
        billed,
        banked,
        peak: peaks[place],
        billedPeaks: charged,
      };
      const money = {
        energyCharge,
        demandCharge,
        fixedCharge,
        minimumCharge: total - charges,
        exportCredit,
        total,
      };
      return { month: month.month, ...flows, ...money };
    });
  }

  #ratcheted(peaks: readonly number[]): number[] {
    const share = this.tariff.ratchet?.share ?? 0;
    return peaks.map((peak, place) =>
      Math.max(peak, ...this.remembered(place).map((other) => share * peaks[other])),
    );
  }

  #metered(bought: Flow, sold: Flow): [Flow, Flow] {
    if (this.tariff.exports !== 'hourly_net_billing' || this.stepHours >= 1) return [bought, sold];
    const net = blockMeans(
      bought.map((power, step) => power - sold[step]),
      Math.round(1 / this.stepHours),
    );
    return [net.map((power) => Math.max(0, power)), net.map((power) => Math.max(0, -power))];
  }

  #byPeriod(power: Flow, { steps }: BillingMonth): Float64Array {
    const energy = new Float64Array(this.tariff.periods.length);
    for (let i = 0; i < steps.length; i++)
      energy[this.periodOf[steps[i]]] += power[steps[i]] * this.stepHours;
    return energy;
  }

  /**
   * A month's energy charge, with tiers and time-of-use periods together. The month's whole energy is priced
   * at each period's tiers, and the period pays its share of that. With 30% of the energy at peak, it pays
   * 30% of what all of it would cost at the peak's tiers.
   */
  #energyCharge(billed: Flow, month: BillingMonth, peak: number): number {
    const { periods, fuelAdjustments } = this.tariff;
    const all = sum(billed);
    if (all <= 0) return 0;
    const costs = billed.map(
      (energy, p) => (energy / all) * tieredCost(periods[p].tiers, all, this.tierScale(p, month, peak)),
    );
    return sum(costs) + all * (fuelAdjustments?.[month.month] ?? 0);
  }
}
