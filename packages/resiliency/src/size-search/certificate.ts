// The prices of one outage LP, kept as a test that any other design of the same plant must pass.
import type { Solution } from '#control/modelling';
import { clamp } from '#core';
import type { SystemBlocks } from '../system/system-blocks.js';
import type { Exposure } from './subject.js';

/**
 * By weak duality, at any prices from 0 to 1 for each step's energy, an outage loses at least
 *
 *     (the load at those prices) - (the most that each asset could earn at them)    [MWh]
 *
 * and at the LP's own prices it loses just that. What an asset could earn is linear in its sizes and its
 * starting charge. So a design that is to serve this start must meet one linear inequality, a feasibility cut
 * (Benders, "Partitioning procedures for solving mixed-variables programming problems", Numer. Math. 4, 1962).
 */
export interface Certificate {
  /** The place of its scenario among those that are limited. */
  readonly scenario: number;
  /** From 1. */
  readonly start: number;
  /** For each step of the outage: the MWh of loss that one more MW would save. */
  readonly prices: Float64Array;
  /** What each MWh at the start, each MWh of room and each MW could earn, in the fleet's order. */
  readonly stores: readonly Readonly<Record<'opening' | 'room' | 'charge' | 'discharge', number>>[];
  /** What each MW could earn, net of its fuel. */
  readonly burners: readonly number[];
  readonly fuels: readonly Readonly<Record<'tank' | 'supplyRate', number>>[];
}

/** What room to hold one unit earns by filling before each rise in its value. */
function rises(values: Float64Array): number {
  return values.reduce((total, value, t) => total + (t > 0 ? Math.max(0, value - values[t - 1]) : 0), 0);
}

/** @param solution Of the LP that minimizes the loss alone. */
export function certificateOf(
  { fleet }: Exposure,
  blocks: SystemBlocks,
  solution: Solution,
  {
    scenario,
    start,
    steps,
    hours,
  }: Pick<Certificate, 'scenario' | 'start'> & { steps: number; hours: number },
): Certificate {
  const prices = solution.prices(blocks.load.port).slice(0, steps);
  // A flow's reduced cost is the value of the stock that it uses, less the price that it earns.
  const valuesOf = (reducedCosts: Float64Array, flowPerStock: number): Float64Array =>
    prices.map((price, t) => Math.max(0, (reducedCosts[t] / hours + price) * flowPerStock));
  const earned = (shares: Float64Array, end: number, margin: (t: number) => number): number => {
    let total = 0;
    for (let t = 0; t < end; t++) total += shares[t] * hours * Math.max(0, margin(t));
    return total;
  };
  const capped = prices.map((price) => clamp(price, 0, 1));
  const stores = fleet.stores.map(({ id, shares, ratings: { chargeEfficiency, dischargeEfficiency } }) => {
    const values = valuesOf(solution.reducedCosts(blocks.storage[id].discharge), dischargeEfficiency);
    return {
      opening: values[0],
      room: rises(values),
      charge: earned(shares, steps, (t) => chargeEfficiency * values[t] - capped[t]),
      discharge: earned(shares, steps, (t) => capped[t] - values[t] / dischargeEfficiency),
    };
  });
  const limited = Math.min(steps, fleet.outageSteps);
  const fuelValues = fleet.fuels.map((_, place) => {
    const { id, heatRate } = fleet.burners.find(({ fuel }) => fuel === place)!;
    const { block } = blocks.generators.find((one) => one.component === 'balancing_units' && one.id === id)!;
    return valuesOf(solution.reducedCosts(block.output), 1 / heatRate).subarray(0, limited);
  });
  return {
    scenario,
    start,
    prices: capped.map((price) => price * hours),
    stores,
    burners: fleet.burners.map(({ shares, fuel, heatRate }) =>
      earned(shares, limited, (t) => capped[t] - heatRate * fuelValues[fuel][t]),
    ),
    fuels: fuelValues.map((values) => ({
      tank: values[0] + rises(values),
      supplyRate: values.reduce((total, value) => total + value * hours, 0),
    })),
  };
}

/**
 * What a design could earn at a certificate's prices, less its load, MWh. If that is negative, it loses load.
 * @param openingOf What a store holds at the start, as a share of its capacity.
 */
export function surplusOf(
  { start, prices, stores, burners, fuels }: Certificate,
  { fleet, rules: { nHours, criticalLoadMW, criticalLoadShare = 1 }, load }: Exposure,
  openingOf: (id: string) => number,
): number {
  let total = 0;
  for (let step = 0; step < prices.length; step++) {
    if (prices[step] === 0) continue;
    const t = (start - 1 + step) % nHours;
    const isOut = step < fleet.outageSteps;
    let power = -(isOut ? (criticalLoadMW ?? criticalLoadShare * load[t]) : load[t]);
    for (const { available, shares } of fleet.supplies) power += available[t] * shares[step];
    if (!isOut) for (const { available, shares } of fleet.burners) power += available[t] * shares[step];
    total += prices[step] * power;
  }
  fleet.stores.forEach(({ id, ratings: { capacity, minSoc, chargeRate, dischargeRate } }, s) => {
    const { opening, room, charge, discharge } = stores[s];
    const share = openingOf(id);
    // A store that starts below its floor may return to where it started.
    const floor = Math.min(minSoc, share);
    total += capacity * (opening * (share - floor) + room * (1 - floor));
    total += charge * chargeRate + discharge * dischargeRate;
  });
  fleet.burners.forEach(({ rating }, b) => (total += burners[b] * rating));
  fleet.fuels.forEach(({ tank, supplyRate }, f) => {
    total += fuels[f].tank * tank + fuels[f].supplyRate * supplyRate;
  });
  return total;
}
