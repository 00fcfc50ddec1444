import { FunctionComponent, Problem, type Driver } from 'plantwright/core';
import type { TestProblem } from './problems.js';

export interface Solution {
  readonly evaluations: number;
  readonly cost: number;
  /** The most by which a constraint is missed. */
  readonly violation: number;
}

export async function solve(test: TestProblem, driver: Driver): Promise<Solution & { converged: boolean }> {
  const { start, lower, upper, cost, equal, atLeast } = test;
  const shapeOf = (formula: TestProblem['equal']): { shape: number } => ({
    shape: formula?.(Float64Array.from(start)).length ?? 1,
  });
  const formulas = new FunctionComponent({
    inputs: { x: { shape: start.length, value: start } },
    outputs: { cost: {}, equal: shapeOf(equal), atLeast: shapeOf(atLeast) },
    compute: ({ x }) => ({ cost: cost(x), equal: equal?.(x) ?? [0], atLeast: atLeast?.(x) ?? [0] }),
  });
  const problem = new Problem();
  problem.model.addSubsystem('formulas', formulas, { promotes: ['*'] });
  problem.model.addDesignVar('x', { lower, upper });
  problem.model.addObjective('cost');
  if (equal) problem.model.addConstraint('equal', { equals: 0 });
  if (atLeast) problem.model.addConstraint('atLeast', { lower: 0 });
  problem.driver = driver;
  await problem.setup();
  const { evaluations, converged } = await problem.runDriver();
  const misses = [
    ...problem.getArray('equal').map(Math.abs),
    ...problem.getArray('atLeast').map((value) => -value),
  ];
  return { evaluations, converged, cost: problem.getScalar('cost'), violation: Math.max(0, ...misses) };
}
