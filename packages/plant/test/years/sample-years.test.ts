import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { mean } from 'plantwright/core';
import { sampleYears } from '../../src/years/sample-years.js';

/** PV that lasts, and a battery that is replaced. */
const life = (pv, battery, replaced) =>
  Array.from({ length: 25 }, (_, year) => [(1 - pv) ** year, (1 - battery) ** (year % replaced)]);

function sample(conditions, costAt) {
  const allowed = 0.002 * costAt(conditions[0]);
  const years = sampleYears({
    conditions,
    simulate: (year) => costAt(conditions[year]),
    measure: (cost) => [cost / allowed],
  });
  return { count: years.simulated.size, costs: years.interpolate((cost) => cost) };
}

test('a plant that does not age is simulated once', () => {
  expect(sample(life(0, 0, 10), () => 7)).toEqual({ count: 1, costs: Array(25).fill(7) });
});

test('a linear cost is reproduced in every year, across replacements', () => {
  const [conditions, costAt] = [life(0.005, 0.02, 10), ([pv, battery]) => 500 - 200 * pv - 100 * battery];
  const { count, costs } = sample(conditions, costAt);
  expect(count).toBeLessThanOrEqual(6);
  expect(costs).toEqual(conditions.map((condition) => expect.closeTo(costAt(condition), 3)));
});

test('a cost that bends sharply keeps its mean within 0.3%', () => {
  const share = (least, most) =>
    fc.integer({ min: 0, max: 100 }).map((n) => least + ((most - least) * n) / 100);
  const holds = (pv, battery, replaced, knee) => {
    const conditions = life(pv, battery, replaced);
    const costAt = ([sun, store]) =>
      100 + 60 * (1 - sun) + 200 * Math.max(0, knee - sun * Math.sqrt(store)) ** 1.5;
    return Math.abs(mean(sample(conditions, costAt).costs) / mean(conditions.map(costAt)) - 1) < 0.003;
  };
  fc.assert(
    fc.property(share(0, 0.01), share(0, 0.03), fc.integer({ min: 5, max: 30 }), share(0.7, 1), holds),
    { seed: 1 },
  );
});
