import type { Frontier, FrontierPoint } from '../../resiliency/outage-findings.js';
import type { SizedLife } from '../operation/sizer.js';

/** What was found at one limit. It has no plant if no sizes were found to meet that. */
export interface Level {
  readonly limit: number;
  readonly plant?: { readonly life: SizedLife; readonly LOLP: number; readonly mean_EUE: number };
}

/** A plant file's frontier. Each point is the cheapest of all the plants found that meet its limit. */
export function frontierOf(scenario: string, levels: readonly Level[]): Frontier {
  const plants = levels
    .flatMap(({ plant }) => plant ?? [])
    .sort((a, b) => a.life.cost.annualCost - b.life.cost.annualCost);
  const chosen = plants[0].life.built.flatMap(({ asset }, place) =>
    asset.sizes
      .filter(({ range }) => range)
      .map(({ key, kind }) => ({ place, key, name: `${asset.name}.${key}`, units: kind.units })),
  );
  const pointOf = ({ limit, plant: own }: Level): FrontierPoint => {
    const best = plants.find(({ LOLP }) => LOLP <= limit + 1e-12);
    const design = best && {
      objective: best.life.cost.annualCost,
      LOLP: best.LOLP,
      mean_EUE: best.mean_EUE,
      values: chosen.map(({ place, key }) => best.life.built[place].sizes[key]),
    };
    return { limit, bound: own?.life.sizing?.bound, design };
  };
  return {
    metric: `resiliency.${scenario}_LOLP`,
    objective: { name: 'plant.annual_cost', units: 'USD/year', role: 'objective' },
    variables: chosen.map(({ name, units }) => ({ name, units, role: 'design' })),
    points: levels.map(pointOf),
  };
}
