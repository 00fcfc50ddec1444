// The US tax depreciation MACRS under the mid-quarter convention, by the rule of IRS Publication 946,
// "How To Depreciate Property", chapter 4.

/** The recovery periods of MACRS, in years. */
export const MACRS_PERIODS = [3, 5, 7, 10, 15, 20] as const;

/**
 * The two places where the publication's tables print less than its rule gives (17.86% and
 * 7.008%). Tax returns follow the print, and the last year makes up the difference.
 */
const PRINTED = [
  { period: 7, quarter: 2, year: 1, percent: 17.85 },
  { period: 20, quarter: 1, year: 2, percent: 7 },
];

function percentsByRule(period: number, quarter: number): number[] {
  // The tables round each year to 0.01%, or to 0.001% over 20 years, and go on from what that leaves.
  const partsPerPercent = period === 20 ? 1000 : 100;
  const decliningRate = (period > 10 ? 1.5 : 2) / period;
  let [basis, yearsLeft] = [100 * partsPerPercent, period];
  const parts: number[] = [];
  while (yearsLeft > 0) {
    const inService = parts.length === 0 ? (4.5 - quarter) / 4 : Math.min(1, yearsLeft);
    // The margin keeps an exact half from rounding down.
    const deduction = Math.round(basis * Math.max(decliningRate, 1 / yearsLeft) * inService + 1e-9);
    parts.push(deduction);
    basis -= deduction;
    yearsLeft -= inService;
  }
  const printed = PRINTED.find((entry) => entry.period === period && entry.quarter === quarter);
  if (printed) {
    const shortfall = parts[printed.year - 1] - Math.round(printed.percent * partsPerPercent);
    parts[printed.year - 1] -= shortfall;
    parts[period] += shortfall;
  }
  return parts.map((part) => part / partsPerPercent);
}

const tables = new Map<number, readonly (readonly number[])[]>();

/**
 * The percent of the cost that is written off in each year. Each year takes the greater of a declining
 * balance (200%, or 150% over more than 10 years) and a straight line over the years that are left.
 * @param quarter From 1 to 4. The asset enters service in its middle.
 */
export function macrsPercents(period: number, quarter: number): readonly number[] {
  if (!tables.has(period))
    tables.set(
      period,
      [1, 2, 3, 4].map((each) => percentsByRule(period, each)),
    );
  return tables.get(period)![quarter - 1];
}
