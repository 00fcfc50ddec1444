// A quick few by default. For more, and longer ones: PLANTS=100 STEPS=720 npm run jest -- sizing/random
import { expect, test } from '@jest/globals';
import { loadSolver } from 'plantwright/control';
import { InfeasiblePlantError, leastCost, UnboundedPlantError } from '../../src/sizing/index.js';
import { audit, wholeOptimum } from './oracle.js';
import { randomPlant } from './random-plants.js';

const solver = await loadSolver();
const { PLANTS = 8, STEPS = 96 } = process.env;
const seeds = Array.from({ length: Number(PLANTS) }, (_, i) => i + 1);

function expectOptimum(plant, least) {
  const plan = leastCost(solver, plant, { method: 'interior' });
  const { cost, breach } = audit(plant, plan);
  const excess = (value) => (value - least) / Math.max(1, Math.abs(least));
  expect(plan.status).toBe('optimal');
  expect(excess(plan.bound)).toBeLessThan(1e-9);
  expect(Math.abs(excess(plan.cost))).toBeLessThan(1e-4);
  expect(breach).toBeLessThan(1e-6);
  // The audit does not see the discharge cost of what a store burns.
  expect(plan.flows.spilled.size > 0 ? excess(cost) : Math.abs(excess(cost))).toBeLessThan(1e-4);
}

function expectRefusal(plant, status) {
  const error = status === 'infeasible' ? InfeasiblePlantError : UnboundedPlantError;
  expect(() => leastCost(solver, plant, { method: 'interior' })).toThrow(error);
}

test.each(seeds)(
  'random plant %d agrees with the whole program in HiGHS',
  (seed) => {
    const plant = randomPlant(seed, Number(STEPS));
    const whole = wholeOptimum(solver, plant);
    if (typeof whole === 'number') expectOptimum(plant, whole);
    else expectRefusal(plant, whole);
  },
  600_000,
);
