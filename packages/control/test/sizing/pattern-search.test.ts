import { expect, test } from '@jest/globals';
import { finished, PatternSearch } from '#control/sizing';
import { Random } from '#core/drivers';

function search(start, cost, { allows = () => true, step, ...rest } = {}) {
  const task = {
    ranges: start.map(() => ({ lower: 0, upper: 100, step, small: 1 })),
    shares: [0.3, 0.12, 0.04, 0.015],
    isThorough: true,
    precision: 1e-4,
    mostTrials: 1000,
    mustStop: () => false,
    evaluate: (sizes) => ({ cost: cost(sizes), isAllowed: () => allows(sizes), accept() {} }),
    ...rest,
  };
  const searching = new PatternSearch(task, { sizes: start, cost: cost(start) });
  return { isEnded: finished(searching.run()), trials: searching.trials, ...searching.best };
}

const total = (prices) => (sizes) => sizes.reduce((sum, size, i) => sum + prices[i] * size, 0);
const product = (values) => values.reduce((a, b) => a * b);

test.each([1, 2, 3, 4, 5, 6])('it slides along a curved limit to the least cost: seed %d', (seed) => {
  const random = new Random(seed);
  const prices = Array.from({ length: 2 + (seed % 3) }, () => 1 + 4 * random.uniform());
  const n = prices.length;
  const found = search(
    prices.map(() => 11 + 20 * random.uniform()),
    total(prices),
    { allows: (sizes) => product(sizes) >= 10 ** n },
  );
  // By the inequality of the arithmetic and geometric means.
  const least = 10 * n * product(prices) ** (1 / n);
  expect(found.cost).toBeGreaterThanOrEqual(least);
  expect(found.cost).toBeLessThan(1.003 * least);
  expect(found.isEnded).toBe(true);
});

test('it builds two sizes that pay only together', () => {
  const cost = ([power, energy]) => power + energy - 3 * Math.min(power, energy, 20);
  expect(search([0, 0], cost).cost).toBeCloseTo(-20, 0);
});

test('it trades whole units', () => {
  // Each 3 of the first do the work of 1 of the second, and cost more.
  const found = search([12, 0], total([1, 2.5]), { step: 1, allows: ([a, b]) => a + 3 * b >= 12 });
  expect(found.sizes).toEqual([0, 4]);
});

test('it keeps to its number of trials, and says that it did not end', () => {
  expect(search([50, 50], total([1, 1]), { mostTrials: 3 })).toMatchObject({ trials: 3, isEnded: false });
});
