// Keeps a load's unmet energy within an allowance, by Lagrangian relaxation: unmet energy gets a price in
// place of its limit, and the search is for the price at which the allowance is just used.
//
// It keeps two dispatches, one within the allowance and one beyond it. The next price is the one at which
// both cost the same. A cheaper dispatch at that price replaces the one on its side. When there is none, the
// optimum is the mix of the two that leaves exactly the allowance unmet.
import { sum } from '#core';
import type { Clearing } from './clearing.js';
import type { Offer } from './market.js';
import type { Attempt } from './peak-caps.js';

const MOST_PRICES = 40;

interface Point {
  readonly unmet: Float64Array;
  readonly amount: number;
  /** Without the price of what is unmet. */
  readonly cost: number;
}

/**
 * The cheapest dispatch that leaves at most `allowance` unmet, or if none can, the least.
 * @param offer The load's, at a price above any cost of serving it.
 */
export function withAllowance(
  clearing: Clearing,
  offer: Offer,
  allowance: number,
  hours: number,
): Attempt | undefined {
  const pointAt = (price: number): Point => {
    offer.price.fill(price);
    clearing.market.sort();
    const [cost, amount] = [clearing.dispatch(), sum(offer.taken) * hours];
    return { unmet: offer.taken.slice(), amount, cost: cost - price * amount };
  };
  const attemptAt = (price: number, { cost, amount }: Point): Attempt => ({
    flows: clearing.flows(),
    cost: cost + price * amount,
    bound: clearing.bound(),
  });
  let price = offer.price[0];
  let within = pointAt(price);
  if (within.cost === Infinity) return undefined;
  if (within.amount >= allowance) return attemptAt(price, within);
  let beyond = pointAt(0);
  if (beyond.amount <= allowance) return attemptAt(0, beyond);
  for (let tries = 0; tries < MOST_PRICES; tries++) {
    price = (within.cost - beyond.cost) / (beyond.amount - within.amount);
    const point = pointAt(price);
    if (
      point.cost + price * point.amount >=
      within.cost + price * within.amount - 1e-6 * Math.abs(within.cost)
    )
      break;
    if (point.amount > allowance) beyond = point;
    else within = point;
  }
  const bound = clearing.bound() - price * allowance;
  const share = (allowance - within.amount) / (beyond.amount - within.amount);
  offer.quantity.set(within.unmet.map((unmet, step) => unmet + share * (beyond.unmet[step] - unmet)));
  const { cost } = pointAt(0);
  return { flows: clearing.flows(), cost, bound };
}
