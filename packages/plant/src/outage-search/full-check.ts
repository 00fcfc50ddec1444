import type { Design } from '#core';
import { CaseRunner, judge, layOut, type DriverResult } from '#core/drivers';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { LossLimit } from './loss-limits.js';
import { RESILIENCY } from '../study/resiliency-schema.js';

/** Shares of a bound, or of 1 if that is 0: how near a limit must be to have held the search back, and how near two values must be. */
const [BINDING, AGREEMENT] = [0.02, 1e-3];

/** A design that a search found on a sample of starts, evaluated on all of them. */
export interface FullCheck {
  /** The search's result, with its values replaced by the true ones. */
  readonly driver: DriverResult;
  /** Whether the sample told the truth about the objective, and about every limit that mattered. */
  readonly agrees: boolean;
  /** The objective, signed so that less is better. */
  readonly cost: number;
  /** The greatest scaled violation. A limit on LOLP has no tolerance, so with one broken it is infinite. */
  readonly violation: number;
  /** What is broken, in words. */
  readonly miss: string;
}

export function checkOnEveryStart(
  { problem }: AssembledPlant,
  design: Design,
  limits: readonly LossLimit[],
  sampled: DriverResult,
): FullCheck {
  problem.setDiscrete(`${RESILIENCY}.start_sample`, undefined);
  const layout = layOut(problem, { ...design, designVars: [] });
  const readings = new CaseRunner(problem, layout).run([]).values;
  const trial = judge(layout, [], readings);
  const before = layout.probes.map(({ name }) => Number(sampled.values[name]));
  const isClose = (probe: number, scale: number): boolean =>
    Math.abs(readings[probe] - before[probe]) <= AGREEMENT * Math.abs(scale);
  const binding = layout.limits.filter(
    ({ probe, bound, scale, equality }) =>
      equality || (bound - before[probe]) * Math.sign(scale) <= BINDING * Math.abs(bound || 1),
  );
  const limitsAgree = binding.every(({ probe, bound }) => isClose(probe, bound || 1));
  const broken = limits.find(({ name, upper }) => problem.getScalar(name) > upper + 1e-12);
  const worst = layout.limits[trial.worstLimit];
  const miss = broken
    ? `${broken.name} is ${problem.getScalar(broken.name)}, but must be at most ${broken.upper}`
    : worst &&
      `${layout.probes[worst.probe].name} is ${readings[worst.probe]}, against a limit of ${worst.bound}`;
  const violation = broken ? Infinity : trial.violation && trial.excess;
  const recorded = sampled.columns.filter(({ role, name }) => role === 'recorded' && problem.has(name));
  const values = {
    ...sampled.values,
    ...Object.fromEntries(recorded.map(({ name }) => [name, problem.getScalar(name)])),
    ...Object.fromEntries(layout.probes.map(({ name }, i) => [name, readings[i]])),
  };
  const feasible = violation === 0;
  return {
    driver: {
      ...sampled,
      values,
      feasible,
      violation: undefined,
      objective: feasible ? readings[0] : undefined,
    },
    agrees: limitsAgree && isClose(0, readings[0]) && (feasible || !sampled.feasible),
    cost: trial.cost,
    violation,
    miss,
  };
}
