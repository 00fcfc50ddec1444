import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { PemSimulator, TimeGrid } from 'plantwright/converters';
import { mean, sum } from 'plantwright/core';
import { cellVoltage } from '../../../src/hydrogen/electrolyzer/cell.js';
import { fitCurrentCurve } from '../../../src/hydrogen/electrolyzer/current-curve.js';
import { OperatingPoint } from '../../../src/hydrogen/electrolyzer/operating-point.js';
import { rainflowRangeSum } from '../../../src/hydrogen/electrolyzer/rainflow.js';

const gusts = (t) => Math.max(0, 30000 + 28000 * Math.sin(t / 7) + 14000 * Math.sin(t / 53));
const CLUSTERS = { count: 3, rating: 20 };
const run = (steps, supply, { stepSeconds, ...options } = {}, clusters = CLUSTERS) =>
  new PemSimulator({ time: new TimeGrid({ steps, stepSeconds }), ...options }).run(
    Float64Array.from({ length: steps }, (_, t) => supply(t)),
    clusters,
  );
const expectNear = (actual, expected, tolerance) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);
const year = run(8760, gusts);

test('a year of gusts agrees with H2Integrate 0.7', () => {
  expectNear(year.ratedHydrogen, 1176.5317106, 1e-8);
  expectNear(year.hoursToReplacement, 50809.221889, 1e-8);
  expectNear(sum(year.hydrogen), 5255318.4848, 1e-8);
  expectNear(8760 * mean(year.yearlyHydrogen), 5032429.3543, 1e-6);
  for (const [t, hydrogen] of [
    [0, 615.36081838],
    [40, 508.51393229],
    [5000, 125.29229111],
    [8759, 1156.5704378],
  ])
    expectNear(year.hydrogen[t], hydrogen, 1e-7);
  [0.50990738, 0.50109979, 0.4925916, 0.48436776, 0.47641422, 0.47687366, 0.50387131].forEach((factor, i) =>
    expectNear(year.yearlyHydrogen[i] / year.ratedHydrogen, factor, 1e-6),
  );
});

test('rainflow counting gives the cycles of the example in ASTM E1049', () => {
  const history = Float64Array.of(-2, 1, -3, 5, -1, 3, -4, 4, -2);
  expect(rainflowRangeSum(history, 9)).toBe(0.5 * 3 + 1.5 * 4 + 0.5 * 6 + 8 + 0.5 * 9);
});

test('the table of operating points agrees with the polarization curve', () => {
  const share = fc.integer({ min: 0, max: 1e6 }).map((parts) => parts / 1e6);
  fc.assert(
    fc.property(share, share, (turndown, place) => {
      const currentAt = fitCurrentCurve(turndown);
      const load = Math.max(1e-3, turndown + (1 - turndown) * place);
      const point = new OperatingPoint(currentAt);
      point.seek(load);
      expect(Math.abs(point.current - currentAt(load))).toBeLessThanOrEqual(1e-8 * currentAt(load));
      expectNear(point.voltage, cellVoltage(currentAt(load)), 1e-8);
    }),
  );
});

test('a stack at steady full load lasts about its uptime', () => {
  expectNear(run(8760, () => 1e5, { uptimeHours: 50_000 }).hoursToReplacement, 50_000, 0.11);
});

describe('other time grids', () => {
  test('quarter hours give what the same hours give', () => {
    const quarters = run(4 * 8760, (t) => gusts(t >> 2), { stepSeconds: 900 });
    expectNear(mean(quarters.hydrogen), mean(year.hydrogen), 1e-4);
    expectNear(quarters.yearlyHydrogen[3], year.yearlyHydrogen[3], 5e-4);
    expectNear(quarters.hoursToReplacement, year.hoursToReplacement, 0.005);
  });

  test('the ten minutes of warm-up span short steps', () => {
    const { hydrogen, ratedHydrogen } = run(5, (t) => (t ? 6e4 : 0), {
      stepSeconds: 240,
      wearInSteps: false,
    });
    expect([...hydrogen].map((rate) => +(rate / ratedHydrogen).toFixed(9))).toEqual([0, 0, 0, 0.5, 1]);
  });

  test.each([720, 8784])('%d hours of a daily cycle give the life of a year of it', (steps) => {
    const daily = (t) => (t % 24 < 12 ? 5e4 : 0);
    const [part, whole] = [run(steps, daily), run(8760, daily)];
    expectNear(part.hoursToReplacement, whole.hoursToReplacement, 1e-3);
    expectNear(mean(part.yearlyHydrogen), mean(whole.yearlyHydrogen), 1e-3);
  });

  test('stacks that are replaced several times give, step by step, what the yearly figures say', () => {
    const options = { uptimeHours: 30_000, plantLife: 12 };
    const { yearlyHydrogen, hoursToReplacement } = run(8760, gusts, options);
    const { hydrogen } = run(12 * 8760, (t) => gusts(t % 8760), options);
    expect(hoursToReplacement).toBeLessThan(4 * 8760);
    for (let i = 0; i < 12; i++)
      expectNear(mean(hydrogen.subarray(8760 * i, 8760 * (i + 1))), yearlyHydrogen[i], 5e-5);
  });

  test('eight years, step by step, wear and are replaced as the yearly figures say', () => {
    const { hydrogen } = run(8 * 8760, (t) => gusts(t % 8760));
    for (let i = 0; i < 8; i++)
      expectNear(mean(hydrogen.subarray(8760 * i, 8760 * (i + 1))), year.yearlyHydrogen[i], 5e-6);
  });
});

test('at any turndown, clusters stay within their supply and rating, and below the heating value', () => {
  const supplies = fc.array(fc.integer({ min: -5000, max: 90_000 }), { minLength: 1, maxLength: 200 });
  fc.assert(
    fc.property(supplies, fc.integer({ min: 0, max: 100 }), (supply, percent) => {
      const result = run(supply.length, (t) => supply[t], { turndownRatio: percent / 100 });
      expectNear(result.ratedHydrogen, 1176.53, 1e-3);
      supply.forEach((power, t) => {
        const used = result.electricityConsumed[t];
        // Up to a turndown of a half, another cluster can start before the running ones are full.
        const most = power < 200 * percent ? 0 : Math.min(power, 6e4);
        expect(used).toBeGreaterThanOrEqual(percent <= 50 && power > 200 * percent ? most : 0);
        expect(used).toBeLessThanOrEqual(most);
      });
      expect(
        result.hydrogen.every((made, t) => made >= 0 && made * 39.41 <= result.electricityConsumed[t]),
      ).toBe(true);
      expect(result.yearlyHydrogen.every((made) => made >= 0 && made <= result.ratedHydrogen)).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test('a run does not depend on the runs before it', () => {
  const simulator = new PemSimulator();
  const supply = Float64Array.from({ length: 8760 }, (_, t) => gusts(t));
  simulator.run(supply, { count: 40, rating: 5 });
  const again = simulator.run(supply, CLUSTERS);
  expect(again.hydrogen.every((rate, t) => rate === year.hydrogen[t])).toBe(true);
  expect([...again.yearlyHydrogen]).toEqual([...year.yearlyHydrogen]);
});
