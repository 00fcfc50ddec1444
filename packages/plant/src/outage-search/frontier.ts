import { DEFAULT_CATOL } from '#core/drivers';
import { readDesign } from '../drivers/read-design.js';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { LossLimit } from './loss-limits.js';
import type { Frontier, FrontierPoint } from '../resiliency/outage-findings.js';
import { RESILIENCY } from '../study/resiliency-schema.js';
import type { SearchSettings, VerifiedDesign } from './verified-search.js';

/** A design that was checked on every start, and a way to return the plant to it. */
interface Candidate {
  readonly cost: number;
  readonly design: NonNullable<FrontierPoint['design']>;
  restore(): AssembledPlant;
}

function candidateOf({ plant, driver, cost, rounds }: VerifiedDesign, metric: string): Candidate {
  const { problem } = plant;
  const allowances = problem.listInputs({ includes: [`${RESILIENCY}.*_allowance`] });
  const inputs = [...readDesign(plant).design.designVars, ...allowances].map(
    ({ name }) => [name, problem.getArray(name)] as const,
  );
  const design = {
    objective: rounds.at(-1)!.objective,
    LOLP: problem.getScalar(metric),
    mean_EUE: problem.getScalar(metric.replace(/LOLP$/, 'mean_EUE')),
    values: driver.columns.filter(({ role }) => role === 'design').map(({ name }) => driver.values[name]),
  };
  const restore = (): AssembledPlant => {
    for (const [name, value] of inputs) problem.setVal(name, value);
    return plant;
  };
  return { cost, design, restore };
}

/**
 * Repeats a search with its first limit on LOLP at other values, each from the design of the limit
 * before. A point is the cheapest of all the designs found that meet its limit. The plant ends as it began.
 */
export async function traceFrontier(
  main: VerifiedDesign,
  limits: readonly LossLimit[],
  settings: SearchSettings,
  search: (from: AssembledPlant, limits: readonly LossLimit[]) => Promise<VerifiedDesign>,
): Promise<Frontier> {
  const [{ name: metric, upper: own } = { name: `${RESILIENCY}.LOLP`, upper: 1 }, ...others] = limits;
  const levels = [...new Set([...main.plant.outages!.config.frontier_limits, Math.min(own, 1)])].sort(
    (a, b) => a - b,
  );
  const first = candidateOf(main, metric);
  const candidates = [first];
  const bounds = new Map([[own, main.proof?.bound]]);
  for (const side of [
    levels.filter((level) => level < own).reverse(),
    levels.filter((level) => level > own),
  ]) {
    let from = first;
    for (const upper of side) {
      if (settings.sizing?.stopSizing?.aborted) break;
      const found = await search(from.restore(), [{ name: metric, upper }, ...others]);
      bounds.set(upper, found.proof?.bound);
      if (found.violation <= (settings.config.catol ?? DEFAULT_CATOL))
        candidates.push((from = candidateOf(found, metric)));
    }
  }
  first.restore().problem.runModel();
  candidates.sort((a, b) => a.cost - b.cost);
  const { columns } = main.driver;
  return {
    metric,
    objective: columns.find(({ role }) => role === 'objective')!,
    variables: columns.filter(({ role }) => role === 'design'),
    points: levels.map((limit) => ({
      limit,
      bound: bounds.get(limit),
      design: candidates.find(({ design }) => design.LOLP <= limit + 1e-12)?.design,
    })),
  };
}
