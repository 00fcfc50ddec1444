// An electricity tariff, whatever it was read from. Money is in USD, energy in kWh and power in kW.

/** A block of a month's energy or peak. Blocks are in rising order, and the last has no end. */
export interface Tier {
  readonly upTo: number;
  readonly price: number;
}

/** A value for each hour of the weekdays and weekends of each month. `slotOf` gives an hour's place in it. */
export type Timetable = Readonly<Uint8Array>;

export const SLOTS = 12 * 2 * 24;

/** @param month From 0 for January. */
export function slotOf(month: number, isWeekend: boolean, hour: number): number {
  return (2 * month + Number(isWeekend)) * 24 + hour;
}

/** The prices of energy in one time-of-use period. */
export interface EnergyPeriod {
  /** They divide the month's energy of all periods together, and each period takes its share of each. */
  readonly tiers: readonly Tier[];
  /** Whether the tiers' ends are for each day of the month. */
  readonly perDay?: boolean;
  /** Whether they are for each kW of the month's billed peak. */
  readonly perPeak?: boolean;
  /** For each kWh exported. Under net metering, for each that is left over at the year's end. */
  readonly sellPrice: number;
}

/** A charge on the greatest purchase of a month. */
export interface DemandCharge {
  /** Twelve: whether it is charged in each. */
  readonly months: readonly boolean[];
  /** Not 0 in the hours that count. Default: all count. */
  readonly hours?: Timetable;
  readonly tiers: readonly Tier[];
}

/** A month's billed peak is at least a share of the greatest peak of earlier months. */
export interface Ratchet {
  readonly share: number;
  /** How many months it looks back. */
  readonly range: number;
  /** Twelve: whether each month's peak is remembered. */
  readonly months: readonly boolean[];
}

/** What a month costs, as a sum for the month and a sum for each of its days. */
export interface Recurring {
  readonly monthly: number;
  readonly daily: number;
}

/**
 * What exports earn.
 * - `net_billing`: the sell price, in each step.
 * - `hourly_net_billing`: the same, after netting within each hour.
 * - `net_metering`: they offset purchases in the same period, in that month and the later ones of the year.
 */
export type ExportRule = 'none' | 'net_billing' | 'hourly_net_billing' | 'net_metering';

export interface Tariff {
  readonly name?: string;
  /** The place in `periods` of each hour. */
  readonly periodAt: Timetable;
  readonly periods: readonly EnergyPeriod[];
  /** Twelve: added to each kWh that is billed. Default: none. */
  readonly fuelAdjustments?: readonly number[];
  readonly demandCharges: readonly DemandCharge[];
  /** The time over which a peak is averaged, in hours. Default: a step. */
  readonly demandWindow?: number;
  readonly ratchet?: Ratchet;
  readonly fixed: Recurring;
  /** The least that a month's whole bill comes to, and a year's. */
  readonly minimum: Recurring & { readonly yearly: number };
  readonly exports: ExportRule;
}

export const ALL_MONTHS: readonly boolean[] = Array.from({ length: 12 }, () => true);

/** A tariff that charges nothing, to build others on. */
export const NO_CHARGES: Tariff = {
  periodAt: new Uint8Array(SLOTS),
  periods: [{ tiers: [{ upTo: Infinity, price: 0 }], sellPrice: 0 }],
  demandCharges: [],
  fixed: { monthly: 0, daily: 0 },
  minimum: { monthly: 0, daily: 0, yearly: 0 },
  exports: 'none',
};

/** What an amount costs in tiers whose ends are multiplied by `scale`. */
export function tieredCost(tiers: readonly Tier[], amount: number, scale: number = 1): number {
  let [cost, from] = [0, 0];
  for (const { upTo, price } of tiers) {
    const to = upTo === Infinity ? amount : Math.min(amount, upTo * scale);
    cost += price * Math.max(0, to - from);
    from = Math.max(from, to);
  }
  return cost;
}
