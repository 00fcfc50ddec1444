import { ConvergenceError, EvaluationError } from '#core';
import { keepBooks } from './books.js';
import type { Project } from './project.js';
import { drawUpStatement, salesAt, type Statement } from './statement.js';
import { presentValue } from './timeline.js';

export interface LevelizedCost {
  /** The price in year 1 at which the net present value is zero, in USD for a unit of product. */
  readonly price: number;
  /** The price with the same present value that grows with inflation. It is `price` when that does too. */
  readonly cost: number;
  /** The accounts at that price. */
  readonly statement: Statement;
}

const MOST_STEPS = 200;
/** Of the net present value, as a share of the project's capital and sales. */
const TOLERANCE = 1e-13;

/** The present value of selling at 1 USD in the dollars of year 1. */
export function discountedProduction({ timeline, terms, production }: Project): number {
  return presentValue(timeline.priced(production, 1, terms.inflationRate), terms.discountRate);
}

/**
 * The break-even price of a project's product, at which its net present value is zero. That value is
 * piecewise linear in the price, so the secant method finds the root exactly. A step that leaves the bracket
 * is replaced by bisection.
 */
export function levelizedCost(project: Project): LevelizedCost {
  const books = keepBooks(project);
  const { discountRate } = project.terms;
  const salesPerDollar = presentValue(salesAt(project, 1), discountRate);
  if (!(salesPerDollar > 0)) throw new EvaluationError('Nothing is produced, so there is no levelized cost.');
  const costs = [books.capital, books.expenses, books.revenue, books.untaxed].reduce(
    (total, line) => total + Math.abs(presentValue(line, discountRate)),
    0,
  );
  let [low, high] = [-Infinity, Infinity];
  let [price, slope] = [costs / salesPerDollar, salesPerDollar];
  let [lastPrice, lastNpv] = [NaN, NaN];
  for (let step = 0; step < MOST_STEPS; step++) {
    const statement = drawUpStatement(project, books, salesAt(project, price));
    const { npv } = statement;
    if (Number.isNaN(npv)) throw new EvaluationError('The cash flow holds a value that is not a number.');
    if (Math.abs(npv) <= TOLERANCE * (costs + Math.abs(price) * salesPerDollar))
      return { price, cost: (price * salesPerDollar) / discountedProduction(project), statement };
    if (npv < 0) low = price;
    else high = price;
    if (step > 0) slope = (npv - lastNpv) / (price - lastPrice);
    [lastPrice, lastNpv] = [price, npv];
    price -= npv / slope;
    if (!(price > low && price < high)) price = (low + high) / 2;
    if (!Number.isFinite(price)) break;
  }
  throw new ConvergenceError(
    'No price brings the net present value to zero. Check that taxes and charges leave a share of the sales.',
  );
}
