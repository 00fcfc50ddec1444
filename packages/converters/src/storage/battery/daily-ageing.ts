import { interpolate } from '#core';
import type { Ageing } from './ageing.js';
import { Rainflow } from './rainflow.js';

/** What a cell went through in about a day. */
interface Day {
  days: number;
  /** Means over the day. */
  kelvin: number;
  soc: number;
  leastSoc: number;
  mostSoc: number;
  /** The charge moved, in full cycles. */
  throughput: number;
  /** The depths of the cycles that closed. */
  cycles: number[];
}

/** Ages a cell by a day, and returns its capacity as a share of the rated one. */
type DailyFade = (day: Day) => number;

function newDay(): Day {
  return { days: 0, kelvin: 0, soc: 0, leastSoc: 1, mostSoc: 0, throughput: 0, cycles: [] };
}

/** Gathers each day's use for a life model that was fitted to daily cycling. */
export class DailyAgeing implements Ageing {
  private readonly rainflow = new Rainflow((depth) => this.day.cycles.push(depth));
  private day = newDay();
  private capacity = 1;

  constructor(
    private readonly stepHours: number,
    private readonly fade: DailyFade,
  ) {}

  step(socBefore: number, soc: number, current: number, kelvin: number): number {
    const { day } = this;
    this.rainflow.step(socBefore, current);
    day.days += this.stepHours / 24;
    const weight = this.stepHours / 24 / day.days;
    day.kelvin += (kelvin - day.kelvin) * weight;
    day.soc += (soc - day.soc) * weight;
    day.leastSoc = Math.min(day.leastSoc, socBefore, soc);
    day.mostSoc = Math.max(day.mostSoc, socBefore, soc);
    day.throughput += Math.abs(soc - socBefore) / 2;
    if (day.days > 1 - 1e-9) {
      this.capacity = Math.max(0, this.fade(day));
      this.day = newDay();
    }
    return this.capacity;
  }
}

/**
 * Advances a loss that follows k x^power, where x is time or cycles and k changes with the conditions. It
 * finds the x that gives the present loss at today's k, and returns the loss at x + `added`.
 */
function advance(loss: number, k: number, power: number, added: number): number {
  return k > 0 ? (loss ** (1 / power) + k ** (1 / power) * added) ** power : loss;
}

/** Lithium manganese oxide with lithium titanate. The fit is as given in SAM's lib_battery_lifetime_lmolto. */
export function lmoDailyFade(): DailyFade {
  let [calendar, cycling] = [0, 0];
  return ({ days, kelvin, soc, leastSoc, mostSoc, throughput }) => {
    const byTime = 3.4984e-5 * Math.exp(Math.sqrt(soc) * (3.7839e6 / kelvin ** 2 - 1.0704e9 / kelvin ** 3));
    const byCycle = -7.146e-4 + 1.071e-13 * kelvin ** 4 * (mostSoc - leastSoc) ** 0.25;
    calendar = advance(calendar, byTime, 0.6224, days);
    cycling = advance(cycling, byCycle, 0.5539, throughput);
    return 1 - calendar - cycling;
  };
}

const [GAS_CONSTANT, FARADAY, REFERENCE_KELVIN] = [8.314, 96_485, 298.15];
const TENTHS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const CELL_VOLTS = [3, 3.4679, 3.5394, 3.595, 3.6453, 3.6876, 3.7469, 3.84, 3.9521, 4.0668, 4.193];
const ANODE_VOLTS = [1.2868, 0.242, 0.1818, 0.1488, 0.1297, 0.123, 0.1181, 0.1061, 0.0925, 0.0876, 0.0859];

/**
 * Nickel manganese cobalt with graphite: the lesser of the lithium and the anode sites that are left.
 * The fit, to a 75 Ah cell, is as given in SAM's lib_battery_lifetime_nmc.
 */
export function nmcDailyFade(): DailyFade {
  let [film, cracking, breakIn, sites] = [0, 0, 0, 0];
  return ({ days, kelvin, soc, leastSoc, mostSoc, cycles }) => {
    const coldness = 1 / kelvin - 1 / REFERENCE_KELVIN;
    const arrhenius = (joulesPerMole: number): number => Math.exp((-joulesPerMole / GAS_CONSTANT) * coldness);
    const tafel = (transfer: number, volts: readonly number[], reference: number): number => {
      const potential = interpolate(soc, TENTHS, volts) / kelvin - reference / REFERENCE_KELVIN;
      return Math.exp(((transfer * FARADAY) / GAS_CONSTANT) * potential);
    };
    const depth = Math.max(mostSoc - leastSoc, ...cycles);
    const rootSum = (power: number): number => Math.sqrt(cycles.reduce((sum, d) => sum + d ** power, 0));

    const growth =
      0.0035 * arrhenius(35_392) * tafel(-1, ANODE_VOLTS, 0.08) * Math.exp(2.472 * depth ** 2.157);
    film = advance(film, growth, 0.5, days);
    cracking += 1.541e-5 * arrhenius(-42_800) ** 2 * rootSum(2);
    const settled = 0.02805 * arrhenius(42_800) * tafel(0.0066, CELL_VOLTS, 3.7) * (1 + 0.135 * depth);
    breakIn += Math.max(0, settled - breakIn) * Math.min(1, days / 5);
    sites += 5.226e-5 * arrhenius(-48_260) * rootSum(4.54);

    const reversible = arrhenius(4126) * Math.exp((-9_752_000 / GAS_CONSTANT) * coldness ** 2);
    const lithium = 75.075 * reversible * (1.07 - film - cracking - breakIn);
    return Math.min(lithium, 75.675 * arrhenius(2224) * (1 - sites)) / 75;
  };
}
