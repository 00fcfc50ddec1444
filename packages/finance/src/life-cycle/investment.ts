import { presentValue, type Yearly } from '../cash-flow/timeline.js';

/** Rates of return are sought between these. */
const [LEAST_RATE, MOST_RATE] = [-0.99, 1000];
/** The ratio of one plus a rate to the next that is tried. */
const STRIDE = 1.01;

/**
 * The internal rate of return: the discount rate at which the present value is zero. Replacements can give
 * several. This is the greatest, above which the investment always loses.
 * @returns Nothing if year 0 invests nothing, or if no rate makes it pay.
 */
export function internalRate(savings: Yearly): number | undefined {
  if (!(savings[0] < 0) || presentValue(savings, MOST_RATE) > 0) return undefined;
  let [low, high] = [MOST_RATE, MOST_RATE];
  while (presentValue(savings, low) < 0) {
    [low, high] = [(1 + low) / STRIDE - 1, low];
    if (low < LEAST_RATE) return undefined;
  }
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (presentValue(savings, middle) < 0) high = middle;
    else low = middle;
  }
  return low;
}

/**
 * The years until the undiscounted savings first cover what was spent, interpolated within the last of them.
 * @returns Nothing if they never do.
 */
export function paybackYears(savings: Yearly): number | undefined {
  let balance = savings[0];
  for (let year = 1; year < savings.length; year++) {
    if (balance + savings[year] >= 0) return balance >= 0 ? 0 : year - 1 - balance / savings[year];
    balance += savings[year];
  }
  return undefined;
}
