import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  evaluateFailures,
  evaluateSurvival,
  plotFrontier,
  plotSurvival,
  runRuleOperator,
} from 'plantwright/resiliency';
import { baselineOf, gridLoss, islands } from './islands.js';

test('hours survived are those before the first loss, round the end of the data', () => {
  const input = { load: [1, 2, 3, 4], storageCaps: { battery: { capPch: 9, capPdis: 9, capE: 10 } } };
  // The starts hold 10, 5, 2 and 7 MWh.
  const survival = evaluateSurvival(baselineOf(input, { battery: [5, 2, 7, 10] }), {
    outageSpec: gridLoss(1),
    longestHours: 5,
  });
  expect([...survival.hoursSurvived]).toEqual([4, 2, 0, 3]);
  expect([...survival.curve]).toEqual([0.75, 0.75, 0.5, 0.25, 0]);
  expect(survival).toMatchObject({ minHours: 0, meanHours: 2.25, maxHours: 4 });
});

describe('random failures', () => {
  const generator = (capacityMW, stepHours = 1) =>
    baselineOf({ load: Array(200).fill(3), stepHours, thermalCaps: { gas: { capacityMW } } });
  const run = (baseline, gas, more) =>
    evaluateFailures(baseline, {
      outageSpec: gridLoss(24),
      wrapAround: true,
      longestHours: 48,
      samples: 100,
      reliability: { balancing_units: { gas } },
      ...more,
    });
  const gas = { availability: 0.95, failureToStart: 0.05, mttfHours: 100 };
  const runs = (hours) => 0.95 * 0.95 * Math.exp(-hours / 100);
  const expectWithinErrors = (value, error, exact) =>
    expect(Math.abs(value - exact)).toBeLessThan(3.5 * error);

  test.each([1, 0.5])(
    'one generator survives with A (1 - FTS) exp(-t / MTTF), at steps of %d h',
    (stepHours) => {
      const { curve, curveErrors, LOLP } = run(generator(4, stepHours), { ...gas, mttrHours: 5 });
      for (const hours of [1, 12, 48])
        expectWithinErrors(curve[hours - 1], curveErrors[hours - 1], runs(hours));
      expectWithinErrors(LOLP.value, LOLP.standardError, 1 - runs(24));
      // The binomial error of 20,000 trials.
      const error = Math.sqrt((runs(24) * (1 - runs(24))) / 20_000);
      for (const found of [LOLP.standardError, curveErrors[23]]) expect(found / error).toBeCloseTo(1, 1);
    },
  );

  test('the standard error is unbiased with two samples a start', () => {
    const { LOLP } = run(generator(4), gas, { samples: 2 });
    const binomial = Math.sqrt((runs(24) * (1 - runs(24))) / 400);
    expect(Math.abs(LOLP.standardError / binomial - 1)).toBeLessThan(0.15);
  });

  test('three of four units are enough, as the binomial law has it', () => {
    const { LOLP } = run(generator(4), { ...gas, units: 4 });
    const p = runs(24);
    expectWithinErrors(LOLP.value, LOLP.standardError, 1 - p ** 4 - 4 * p ** 3 * (1 - p));
  });

  test.each([1, 0.5])('a repair ends the loss, at steps of %d h', (stepHours) => {
    // Out at the start, and still out after t hours with the chance exp(-t / MTTR).
    const { LOLE, mean_EUE } = run(generator(4, stepHours), { availability: 0, mttrHours: 6 });
    const hours = (stepHours * (1 - Math.exp(-24 / 6))) / (1 - Math.exp(-stepHours / 6));
    expectWithinErrors(LOLE.value, LOLE.standardError, hours);
    expectWithinErrors(mean_EUE.value, mean_EUE.standardError, 3 * hours);
  });

  test('the seed and the start decide a sample, and nothing else does', () => {
    const at = (hours, seed) => run(generator(4), gas, { hours, seed }).mean_EUE.value;
    expect(at([7, 9], 1)).toBeCloseTo((at([9], 1) + at([7], 1)) / 2, 10);
    expect(at([7, 9], 2)).not.toBe(at([7, 9], 1));
  });

  test('with none it is the deterministic result, and survival never rises', () => {
    const holds = fc.property(islands, ({ input, charges, options }) => {
      const [baseline, more] = [baselineOf(input, charges), { ...options, longestHours: 12 }];
      const { LOLP, LOLE, mean_EUE } = runRuleOperator(baseline, options);
      const exact = (value) => ({ value, standardError: 0 });
      expect(
        evaluateFailures(baseline, { ...more, samples: 3, reliability: { balancing_units: { gas: {} } } }),
      ).toMatchObject({
        LOLP: exact(LOLP),
        LOLE: exact(LOLE),
        mean_EUE: exact(mean_EUE),
        curve: evaluateSurvival(baseline, more).curve,
        curveErrors: new Float64Array(12),
      });
      const { curve } = evaluateFailures(baseline, {
        ...more,
        reliability: { balancing_units: { gas }, storage: { a: gas } },
      });
      expect([...curve]).toEqual([...curve].sort((a, b) => b - a));
    });
    fc.assert(holds, { numRuns: 30 });
  });

  test.each([
    [{ availability: 95 }, 'availability is 95'],
    [{ mttfHours: 0 }, 'mttfHours is 0'],
    [{ mtbfHours: 5 }, "has no 'mtbfHours'"],
  ])('%j is refused', (given, message) => expect(() => run(generator(4), given)).toThrow(message));
});

test('the plots label their points and curves', async () => {
  const marks = [
    { limit: 0.01, LOLP: 0.009, objective: 115.24 },
    { limit: 1, LOLP: 0.8, objective: 60 },
  ];
  expect(await plotFrontier(marks, { label: 'Cost <USD>' })).toMatch(
    /Cost &lt;USD&gt;[^]*1%: 115\.2[^]*No limit: 60/,
  );
  const [baseline, options] = [
    baselineOf({ load: [1], thermalCaps: { gas: { capacityMW: 1 } } }),
    { outageSpec: gridLoss(1) },
  ];
  const failures = evaluateFailures(baseline, { ...options, reliability: {} });
  expect(await plotSurvival({ survival: evaluateSurvival(baseline, options), failures })).toContain(
    'With random failures',
  );
});
