import { convertUnits, type ConstraintOptions, type Design, type Named } from '#core';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { RESILIENCY } from '../study/resiliency-schema.js';

/** An upper limit on an LOLP, as a share. */
export interface LossLimit {
  readonly name: string;
  readonly upper: number;
}

const LOLP = new RegExp(`^${RESILIENCY}\\.(?:(\\w+?)_)??(rule_)?LOLP$`);

export function isLolp(name: string): boolean {
  return LOLP.test(name);
}

/** Nothing, for the worst over the scenarios. */
export function scenarioOfLolp(name: string): string | undefined {
  return LOLP.exec(name)![1];
}

/** The strictest limit on each scenario, which is 1 if it has none. */
export function limitsByScenario(scenarios: readonly string[], limits: readonly LossLimit[]): number[] {
  const allowances = allowancesOf(scenarios, limits);
  return scenarios.map((name) => allowances.get(`${RESILIENCY}.${name}_`) ?? 1);
}

function limitOf({ name, upper, units = 'unitless' }: Named<ConstraintOptions>): LossLimit[] {
  return isLolp(name) && upper !== undefined
    ? [{ name, upper: convertUnits([upper].flat()[0], units, 'unitless') }]
    : [];
}

export function lossLimitsOf({ constraints = [] }: Design): LossLimit[] {
  return constraints.flatMap(limitOf);
}

/** The allowance that each limit implies, by the start of the variables' names: a scenario, and maybe `rule_`. */
function allowancesOf(scenarios: readonly string[], limits: readonly LossLimit[]): Map<string, number> {
  const allowances = new Map<string, number>();
  for (const { name, upper } of limits.filter((limit) => limit.upper < 1)) {
    const [, only, rule = ''] = LOLP.exec(name)!;
    for (const scenario of only === undefined ? scenarios : [only]) {
      const prefix = `${RESILIENCY}.${scenario}_${rule}`;
      allowances.set(prefix, Math.max(0, Math.min(upper, allowances.get(prefix) ?? 1)));
    }
  }
  return allowances;
}

/**
 * LOLP is a staircase, which gives an optimizer no direction. So each limit on it is replaced by one
 * that holds for just the same designs: that the load margin at that allowance is at least 0.
 * This sets the allowances, and returns the change to make to the design.
 */
export function followMargins(
  { problem, outages }: AssembledPlant,
  limits: readonly LossLimit[],
): (design: Design) => Design {
  const allowances = allowancesOf(Object.keys(outages!.config.scenarios), limits);
  for (const [prefix, allowance] of allowances) problem.setVal(`${prefix}LOLP_allowance`, allowance);
  // A margin is a share of the load, so its size is 1.
  const margins = [...allowances.keys()].map((prefix) => ({
    name: `${prefix}load_margin`,
    lower: 0,
    ref: 1,
  }));
  return (design) => {
    // With no bound, an LOLP is still a column of the cases.
    const kept = (design.constraints ?? []).map((given) =>
      limitOf(given).length > 0 ? { ...given, upper: Infinity } : given,
    );
    return { ...design, constraints: [...kept, ...margins] };
  };
}
