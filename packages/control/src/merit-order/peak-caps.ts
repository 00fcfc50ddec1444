// Demand charges in the merit order. Each charge becomes a cap on purchases in its steps, and the best cap is
// found by bisection.
//
// Raising a cap by 1 kW costs the charge's rate. It saves, in each step where the cap binds, the market's
// price less the buy price. The best cap is where the two are equal. Months hardly affect each other, so all
// the caps are bisected at once. A lower bound checks the result afterwards.
import { peakOf, costInTiers, type PeakCharge, type PlantFlows } from '#converters/assets';
import { clamp, sum } from '#core';
import type { Clearing } from './clearing.js';
import type { Offer } from './market.js';

const HALVINGS = 16;

/** A dispatch, with its cost and a lower bound on any other's. */
export interface Attempt {
  readonly flows: PlantFlows;
  readonly cost: number;
  readonly bound: number;
}

function chargeAt({ tiers, floor = 0 }: PeakCharge, peak: number): number {
  return costInTiers(tiers, Math.max(peak, floor));
}

function slopeAt({ tiers, floor = 0 }: PeakCharge, peak: number): number {
  return peak < floor ? 0 : (tiers.findLast(({ from }) => from <= peak)?.price ?? 0);
}

/** The cheapest dispatch under peak charges on one offer, as far as bisection finds it. */
export function withPeakCharges(
  clearing: Clearing,
  purchases: Offer,
  charges: readonly PeakCharge[],
  hours: number,
): Attempt | undefined {
  const [limit, buyPrice] = [purchases.quantity.slice(), purchases.price.slice()];
  const capper = new Int32Array(limit.length);
  let cost = Infinity;
  /** Dispatches under some caps, and gives what each would save in each of its steps if it were a unit higher. */
  const savingsAt = (caps: readonly number[]): Float64Array[] => {
    const { quantity } = purchases;
    quantity.set(limit);
    capper.fill(-1);
    charges.forEach(({ steps }, charge) => {
      for (let i = 0; i < steps.length; i++) {
        if (caps[charge] >= quantity[steps[i]]) continue;
        quantity[steps[i]] = caps[charge];
        capper[steps[i]] = charge;
      }
    });
    cost = clearing.dispatch();
    return charges.map(({ steps }, charge) => {
      const savings = new Float64Array(steps.length);
      for (let i = 0; i < steps.length; i++) {
        if (capper[steps[i]] === charge)
          savings[i] = Math.max(0, clearing.prices[steps[i]] - buyPrice[steps[i]]) * hours;
      }
      return savings;
    });
  };
  if (clearing.dispatch() === Infinity) return undefined;
  const [lows, highs] = [
    charges.map(() => 0),
    charges.map((charge) => peakOf(charge, purchases.taken) * (1 + 1e-6) + 1e-6),
  ];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const caps = lows.map((low, i) => (low + highs[i]) / 2);
    savingsAt(caps).forEach(
      (savings, i) => ((sum(savings) > slopeAt(charges[i], caps[i]) ? lows : highs)[i] = caps[i]),
    );
    if (cost === Infinity) return undefined;
  }
  const [below, above] = [savingsAt(lows), savingsAt(highs)];
  if (cost === Infinity) return undefined;
  const found = {
    flows: clearing.flows(),
    cost: cost + sum(charges.map((charge) => chargeAt(charge, peakOf(charge, purchases.taken)))),
  };

  // The lower bound. Spread each demand charge over its steps as a surcharge on energy, and drop the caps. No
  // plan pays more that way than it really does, so the cheapest such plan is a bound. The bound is tight if
  // each step's surcharge is what it would save from a higher cap. `rests` corrects for floors and tiers.
  const rests = charges.map((charge, i) => {
    const [much, little] = [sum(below[i]), sum(above[i])];
    const slope = clamp(much, slopeAt(charge, lows[i]), slopeAt(charge, highs[i]));
    const share = much > little ? clamp((slope - little) / (much - little), 0, 1) : 0;
    const split = above[i].map((saving, place) => saving + share * (below[i][place] - saving));
    const scale = Math.min(1, slopeAt(charge, Infinity) / sum(split)) || 0;
    split.forEach((saving, place) => (purchases.price[charge.steps[place]] += (scale * saving) / hours));
    const corners = [0, charge.floor ?? 0, ...charge.tiers.map(({ from }) => from)];
    return Math.min(...corners.map((peak) => chargeAt(charge, peak) - scale * sum(split) * peak));
  });
  purchases.quantity.set(limit);
  clearing.market.sort();
  return { ...found, bound: clearing.bound() + sum(rests) };
}
