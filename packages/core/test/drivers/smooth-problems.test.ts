import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  CobylaDriver,
  DoeDriver,
  fullFactorial,
  GeneticDriver,
  NelderMeadDriver,
  SlsqpDriver,
} from 'plantwright/core';
import { FURTHER } from '../../../../bench/optimizers/further-problems.js';
import { PROBLEMS as FIRST } from '../../../../bench/optimizers/problems.js';
import { solve } from '../../../../bench/optimizers/solve.js';
import { modelOf, paraboloid } from './models.js';

const PROBLEMS = [...FIRST, ...FURTHER];
/** The two misses that the manual reports. */
const MOST_EVALUATIONS = { 'SLSQP HS36': 20, 'COBYLA HS34': 66 };
const scipy = JSON.parse(readFileSync('bench/optimizers/scipy.json', 'utf8'));

function optimize(problem, driver) {
  problem.driver = driver;
  return problem.runDriver();
}

/** The least metal for 330 ml, with lengths, areas and volumes each in any unit. */
async function can([length, area, volume], limit, bounded = true) {
  const { problem, model } = await modelOf(
    { r: { value: 0.04 * length }, h: { value: 0.1 * length } },
    { metal: {}, gap: {} },
    (given) => {
      const [r, h] = [given.r / length, given.h / length];
      return { metal: 2 * Math.PI * r * (r + h) * area, gap: (Math.PI * r * r * h - 330e-6) * volume };
    },
  );
  model.addDesignVar('r', { lower: 0.01 * length, upper: bounded ? 0.1 * length : undefined });
  model.addDesignVar('h', { lower: 0.01 * length, upper: bounded ? 0.3 * length : undefined });
  model.addObjective('metal');
  model.addConstraint('gap', limit);
  return problem;
}
const BEST_RADIUS = Math.cbrt(330e-6 / (2 * Math.PI));

describe.each([
  ['SLSQP', SlsqpDriver],
  ['COBYLA', CobylaDriver],
])('%s', (method, Driver) => {
  test.each(PROBLEMS)(
    "reaches the published optimum of $name within twice SciPy's evaluations",
    async (problem) => {
      const found = await solve(problem, new Driver());
      expect(found.converged).toBe(true);
      const { optimum, localOptimum = optimum } = problem;
      expect(Math.min(Math.abs(found.cost - optimum), Math.abs(found.cost - localOptimum))).toBeLessThan(
        1e-6,
      );
      expect(found.violation).toBeLessThan(1e-8);
      const twice = 2 * scipy[method][PROBLEMS.indexOf(problem)].evaluations;
      expect(found.evaluations).toBeLessThanOrEqual(MOST_EVALUATIONS[`${method} ${problem.name}`] ?? twice);
    },
  );

  test('the can is the same in any units', async () => {
    const unit = fc.integer({ min: -9, max: 9 }).map((power) => 10 ** power);
    const limit = fc.constantFrom({ equals: 0 }, { lower: 0 });
    await fc.assert(
      fc.asyncProperty(fc.tuple(unit, unit, unit), limit, fc.boolean(), async (units, limit, bounded) => {
        const problem = await can(units, limit, bounded);
        const result = await optimize(problem, new Driver());
        expect(result).toMatchObject({ converged: true, feasible: true });
        expect(result.evaluations).toBeLessThan(80);
        expect(problem.getScalar('r') / units[0] / BEST_RADIUS).toBeCloseTo(1, 3);
        expect(Math.abs(problem.getScalar('gap') / units[2] / 330e-6)).toBeLessThan(1e-8);
      }),
      { numRuns: 25 },
    );
  });

  test.each(['plain', 'thorough'])('a %s search fills the can too', async (search) => {
    const problem = await can([1, 1, 1], { equals: 0 });
    const { violation } = await optimize(problem, new Driver({ search }));
    expect(Math.abs(problem.getScalar('gap'))).toBeLessThan(1e-10);
    expect(violation?.amount ?? 0).toBe(Math.abs(problem.getScalar('gap')));
    expect(problem.getScalar('r') / BEST_RADIUS).toBeCloseTo(1, 2);
  });

  test('a start where the slopes are 30,000 times as steep does not end the search early', async () => {
    // Hock and Schittkowski's problem 64.
    const cost = ([a, b, c]) => 5 * a + 50_000 / a + 20 * b + 72_000 / b + 10 * c + 144_000 / c;
    const atLeast = ([a, b, c]) => [1 - 4 / a - 32 / b - 120 / c];
    const found = await solve({ start: [1, 1, 1], lower: 1e-5, cost, atLeast }, new Driver());
    expect(found.cost).toBeCloseTo(6299.842428, 3);
  });

  test('a small limit that cannot be met is an error', async () => {
    const problem = await can([1, 1, 1e-6], { lower: 1e-8 });
    await expect(optimize(problem, new Driver())).rejects.toThrow(/In the nearest, gap is 9\.09\d*e-9/);
  });

  test('a saw with sloping teeth is not taken for smooth', async () => {
    // The cost of whole units, over an output that grows smoothly.
    const cost = (x, tooth) => (3 + Math.ceil(x / tooth) * tooth) / (10 * (1 - Math.exp(-x / 5)));
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 10, max: 190 }),
        fc.integer({ min: 1, max: 25 }),
        async (start, tenths) => {
          const tooth = tenths / 10;
          const { problem, model } = await modelOf({ x: { value: start / 10 } }, { f: {} }, ({ x }) => ({
            f: cost(x, tooth),
          }));
          model.addDesignVar('x', { lower: 1, upper: 20 });
          model.addObjective('f');
          const { objective } = await optimize(problem, new Driver());
          const tips = Array.from({ length: Math.floor(19 / tooth) }, (_, i) =>
            cost((i + 1) * tooth - 1e-9, tooth),
          );
          expect(objective).toBeLessThan(Math.min(...tips) * 1.02);
          problem.setVal('x', start / 10);
          const thorough = await optimize(problem, new Driver({ search: 'thorough' }));
          expect(objective).toBeLessThan(thorough.objective * 1.003);
        },
      ),
      { numRuns: 15 },
    );
  });
});

test('jumps that cancel along both test lines are found on the way', async () => {
  // A bowl with stripes at three heights. Only the lowest stripes come below 1.03.
  const cost = ([x, y]) => 1 + ((x - 7) ** 2 + (y - x) ** 2) / 50 + 0.03 * ((2 * Math.ceil(x / 0.55)) % 3);
  for (let x = 1.5; x < 20; x++) {
    const found = await solve({ start: [x, 18], lower: 1, upper: 20, cost }, new SlsqpDriver());
    expect(found.cost).toBeLessThan(1.025);
  }
});

test('plain stays on the stair that it starts on, where auto goes on', async () => {
  const ends = [];
  for (const search of ['plain', 'auto']) {
    const { problem, model } = await modelOf({ x: { value: 1.5 } }, { f: {} }, ({ x }) => ({
      f: (Math.ceil(x) - 7) ** 2,
    }));
    model.addDesignVar('x', { lower: 0, upper: 10 });
    model.addObjective('f');
    ends.push((await optimize(problem, new SlsqpDriver({ search }))).objective);
  }
  expect(ends).toEqual([25, 0]);
  expect(() => new SlsqpDriver({ search: 'quick' })).toThrow('must be one of auto, plain, thorough');
});

test.each([
  ['Nelder-Mead', new NelderMeadDriver(), { equals: 0 }],
  ['the GA', new GeneticDriver(), { lower: 0 }],
  ['a sweep', new DoeDriver({ generator: fullFactorial(30) }), { lower: 0 }],
])('%s does not return a can that is too small', async (_, driver, limit) => {
  const problem = await can([1, 1, 1e-6], limit);
  expect((await optimize(problem, driver)).feasible).toBe(true);
  expect(problem.getScalar('gap') / 1e-6 / 330e-6).toBeGreaterThan(-1e-6);
});

test('of two cases within the tolerance, the one that misses less wins', async () => {
  const { problem, model } = await modelOf({ x: {} }, { f: {} }, ({ x }) => ({ f: x }));
  model.addDesignVar('x', { values: [99.995, 100, 50] });
  model.addObjective('f');
  model.addConstraint('x', { equals: 100 });
  expect(await optimize(problem, new DoeDriver({ generator: fullFactorial(3) }))).toMatchObject({
    objective: 100,
    violation: undefined,
  });
});

test('more equalities than design values are no obstacle, if they agree', async () => {
  const { problem, model } = await paraboloid();
  for (let i = 0; i < 3; i++) model.addConstraint('sum', { equals: 0 });
  await optimize(problem, new SlsqpDriver({ search: 'plain' }));
  expect(problem.getScalar('f')).toBeCloseTo(-27, 7);
});

test('an objective with no least value does not count as converged', async () => {
  const { problem, model, warnings } = await modelOf({ x: { value: 1 } }, { f: {} }, ({ x }) => ({ f: x }));
  model.addDesignVar('x');
  model.addObjective('f');
  expect((await optimize(problem, new SlsqpDriver())).converged).toBe(false);
  expect(warnings.join()).toMatch("'x' grows without end");
});
