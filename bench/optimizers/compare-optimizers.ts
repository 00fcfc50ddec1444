import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CobylaDriver, SlsqpDriver } from 'plantwright/core';
import type { Peer } from '../peers/environments.js';
import { FURTHER } from './further-problems.js';
import { HELD_OUT } from './held-out-problems.js';
import { PROBLEMS as FIRST } from './problems.js';
import { solve, type Solution } from './solve.js';

const PROBLEMS = [...FIRST, ...FURTHER, ...HELD_OUT];
const DRIVERS = { SLSQP: SlsqpDriver, COBYLA: CobylaDriver };
/** Plantwright may take this many times SciPy's evaluations, and end this far from the published optimum. */
const TARGET = { ratio: 2, cost: 1e-6, violation: 1e-8 };

export interface OptimizerResult {
  readonly problem: string;
  readonly method: string;
  readonly ours: Solution;
  readonly scipy: Solution;
  readonly isRight: boolean;
  readonly isQuick: boolean;
}

/** Without a peer, SciPy's figures are those recorded with release 1.17.1. */
export async function compareOptimizers(peer: Peer | undefined): Promise<OptimizerResult[]> {
  const printed = peer
    ? execFileSync(peer.python, ['-B', 'bench/peers/scipy_problems.py', JSON.stringify(PROBLEMS)], {
        encoding: 'utf8',
      })
    : readFileSync('bench/optimizers/scipy.json', 'utf8');
  const theirs: Record<string, Solution[]> = JSON.parse(printed);
  const results: OptimizerResult[] = [];
  for (const [place, problem] of PROBLEMS.entries()) {
    for (const [method, Driver] of Object.entries(DRIVERS)) {
      const [ours, scipy] = [await solve(problem, new Driver()), theirs[method][place]];
      const { optimum, localOptimum = optimum } = problem;
      const error = Math.min(...[optimum, localOptimum].map((least) => Math.abs(ours.cost - least)));
      const isRight = error <= TARGET.cost && ours.violation <= TARGET.violation;
      const isQuick = ours.evaluations <= TARGET.ratio * scipy.evaluations;
      results.push({ problem: problem.name, method, ours, scipy, isRight, isQuick });
    }
  }
  return results;
}
