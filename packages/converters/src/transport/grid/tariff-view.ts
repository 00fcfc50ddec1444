// Turns a tariff into prices and charges that an LP can minimize. Rising tiers, demand charges and ratchets
// are convex, and are kept exactly. Falling tiers and net metering are not. They are replaced by the marginal
// prices at a reference: the bills of an earlier dispatch.
import { maxOf, minOf, sum } from '#core';
import { successorOf, type Billing, type MonthlyBill, type Tier as TariffTier } from '#data/tariffs';
import type { PeakCharge, PurchaseCharges, Tier, VolumeCharge } from '../../assets/purchase-charges.js';

/** In USD/kWh. It keeps a surplus that earns nothing from being curtailed, since it may offset a purchase after all. */
const TOKEN_PRICE = 1e-5;

export interface TariffView extends Required<PurchaseCharges> {
  /** In each step, in USD/kWh. */
  readonly buyPrice: Float64Array;
  readonly sellPrice: Float64Array;
  /** Where it differs from the tariff, in sentences. */
  readonly assumptions: readonly string[];
}

/**
 * Splits tiers into a first price and the rises above it, which an LP can take. A fall in price cannot be
 * kept. If the reference amount has reached it, it lowers the first price, and otherwise it is left out. So
 * 0.12 falling to 0.10 at 500 kWh is a flat 0.10 for a reference of 800 kWh, and a flat 0.12 for one of 300.
 */
function convexTiers(
  tiers: readonly TariffTier[],
  reference: number,
  scale = 1,
): { first: number; rises: Tier[] } {
  let [first, risen] = [tiers[0].price, 0];
  const rises: Tier[] = [];
  for (let i = 1; i < tiers.length && tiers[i - 1].upTo < Infinity; i++) {
    const [from, change] = [tiers[i - 1].upTo * scale, tiers[i].price - tiers[i - 1].price];
    if (change > 0) rises.push({ from, price: (risen += change) });
    else if (reference > from) first += change;
  }
  return { first, rises };
}

function peakChargesOf(billing: Billing, bills: readonly MonthlyBill[] | undefined): PeakCharge[] {
  const { ratchet, demandCharges } = billing.tariff;
  const places = demandCharges.flatMap((_, charge) =>
    billing.months
      .map((__, month) => ({ charge, month }))
      .filter(({ month }) =>
        ratchet ? billing.peakSteps[charge][month].length > 0 : billing.isCharged(charge, month),
      ),
  );
  return places.map(({ charge, month }) => {
    const steps = billing.peakSteps[charge][month];
    if (!billing.isCharged(charge, month)) return { steps, tiers: [] };
    const { first, rises } = convexTiers(
      demandCharges[charge].tiers,
      bills?.[month].billedPeaks[charge] ?? 0,
    );
    const tiers = [{ from: 0, price: 0 }, ...rises].map(({ from, price }) => ({
      from,
      price: Math.max(0, first + price) * billing.months[month].share,
    }));
    const remembered = billing.remembered(month);
    const of = [...places.keys()].filter(
      (i) => places[i].charge === charge && remembered.includes(places[i].month),
    );
    return { steps, tiers, ...(ratchet && of.length > 0 && { ratchet: { share: ratchet.share, of } }) };
  });
}

/** The rises of several periods as one list, each counted by its period's share of the energy. */
function blended(rises: readonly Tier[][], weights: readonly number[]): Tier[] {
  const counted = rises.filter((_, period) => weights[period] > 0).flat();
  const starts = [...new Set(counted.map(({ from }) => from))].toSorted((a, b) => a - b);
  const priceAt = (tiers: Tier[], amount: number): number =>
    tiers.findLast(({ from }) => from <= amount)?.price ?? 0;
  return starts.map((from) => ({
    from,
    price: sum(rises.map((tiers, p) => weights[p] * priceAt(tiers, from))) / sum(weights),
  }));
}

/**
 * Prices a surplus under net metering. An export is worth a purchase only while there is a later purchase to
 * offset. What is left at the year's end earns only the sell price.
 *
 * So this finds the periods that end the reference year with a surplus, and the months since they were last
 * billed. There it lowers `buyPrice`, in place, to about the sell price. It returns a charge on net purchases
 * that adds the difference back, in case the surplus is used up after all.
 */
function surplusCharges(
  billing: Billing,
  bills: readonly MonthlyBill[],
  buyPrice: Float64Array,
): VolumeCharge[] {
  const { tariff, periodOf } = billing;
  let pools = tariff.periods.map((_, period) => period);
  for (const { month, steps } of billing.months) {
    for (const period of month < 11 ? new Set(Array.from(steps, (step) => periodOf[step])) : []) {
      const [from, to] = [pools[period], pools[successorOf(tariff, period, month + 1)]];
      pools = pools.map((pool) => (pool === from ? to : pool));
    }
  }
  const overflowing = new Set(pools.filter((_, period) => bills.at(-1)!.banked[period] > 0));
  return [...overflowing].flatMap((pool) => {
    const lastPaid = bills.findLastIndex(({ billed }) =>
      billed.some((energy, period) => energy > 0 && pools[period] === pool),
    );
    const later = billing.months.slice(lastPaid + 1).flatMap((month) => [...month.steps]);
    const steps = Int32Array.from(later).filter((step) => pools[periodOf[step]] === pool);
    const earned = maxOf(
      tariff.periods.filter((_, period) => pools[period] === pool).map(({ sellPrice }) => sellPrice),
    );
    const price = minOf(Array.from(steps, (step) => buyPrice[step])) - Math.max(earned, TOKEN_PRICE);
    if (!(price > 0 && price < Infinity)) return [];
    for (const step of steps) buyPrice[step] -= price;
    return [{ steps, tiers: [{ from: 0, price }], net: true }];
  });
}

function assumptionsOf({ tariff, stepHours }: Billing, bills: readonly MonthlyBill[] = []): string[] {
  const falls = (tiers: readonly TariffTier[]): boolean =>
    tiers.some(({ price }, i) => i > 0 && price < tiers[i - 1].price);
  const isTiered = tariff.periods.some(({ tiers }) => tiers.length > 1);
  const assumed: [boolean, string][] = [
    [
      [...tariff.periods, ...tariff.demandCharges].some(({ tiers }) => falls(tiers)),
      'where prices fall with use, it took the price of the tier that each month reaches',
    ],
    [
      isTiered && tariff.periods.length > 1,
      "it averaged the periods' tiers by their shares of each month's energy",
    ],
    [
      tariff.periods.some(({ perPeak }) => perPeak),
      "it held still the tiers that depend on the month's peak",
    ],
    [bills.some(({ minimumCharge }) => minimumCharge > 0), 'it did not see the minimum charge'],
    [
      tariff.exports === 'net_metering',
      'it valued exports as purchases until a surplus builds up that lasts the year',
    ],
    [
      tariff.exports === 'hourly_net_billing' && stepHours < 1,
      'it netted exports by the step, and not by the hour',
    ],
    [
      (tariff.demandWindow ?? 0) >= 2 * stepHours,
      'it took peaks by the step, and not over the demand window',
    ],
  ];
  return assumed.filter(([holds]) => holds).map(([, sentence]) => sentence);
}

/** @param bills The reference. Default: nothing is bought. */
export function tariffView(billing: Billing, bills?: readonly MonthlyBill[]): TariffView {
  const { tariff, periodOf } = billing;
  const net = tariff.exports === 'net_metering';
  const buyPrice = new Float64Array(periodOf.length);
  const volumeCharges = billing.months.flatMap((month, place): VolumeCharge[] => {
    const { billed = new Float64Array(), peak = 0 } = bills?.[place] ?? {};
    const split = tariff.periods.map(({ tiers }, p) =>
      convexTiers(tiers, sum(billed), billing.tierScale(p, month, peak)),
    );
    const hours = tariff.periods.map(() => 0);
    for (const step of month.steps) {
      buyPrice[step] = split[periodOf[step]].first + (tariff.fuelAdjustments?.[month.month] ?? 0);
      hours[periodOf[step]]++;
    }
    const tiers = blended(
      split.map(({ rises }) => rises),
      sum(billed) > 0 ? [...billed] : hours,
    );
    return tiers.length > 0 ? [{ steps: month.steps, tiers, net }] : [];
  });
  if (net && bills) volumeCharges.push(...surplusCharges(billing, bills, buyPrice));
  const sellPrice = net
    ? buyPrice.slice()
    : buyPrice.map((_, step) => tariff.periods[periodOf[step]].sellPrice);
  const peakCharges = peakChargesOf(billing, bills);
  return { buyPrice, sellPrice, peakCharges, volumeCharges, assumptions: assumptionsOf(billing, bills) };
}

/** Whether two views of one tariff would lead to much the same dispatch. */
export function isSameView(a: TariffView, b: TariffView): boolean {
  const [first, second] = [a, b].map(({ peakCharges, volumeCharges }) =>
    [...peakCharges, ...volumeCharges].flatMap(({ tiers }) =>
      tiers.flatMap(({ from, price }) => [from, price]),
    ),
  );
  return (
    a.buyPrice.every((price, step) => price === b.buyPrice[step]) &&
    first.length === second.length &&
    first.every((value, i) => Math.abs(value - second[i]) <= 0.02 * Math.abs(value))
  );
}
