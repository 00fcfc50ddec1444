import { portsOf } from '#core';
import { MOST_FAMILIES, MOST_SIZES } from '#resiliency/size-search';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { isConfigPath, readDesign } from '../drivers/read-design.js';
import type { OptimizationConfig } from '../study/driver-schema.js';
import { RESILIENCY } from '../study/resiliency-schema.js';
import { isLolp, lossLimitsOf } from './loss-limits.js';

/** Why the branch and bound cannot size a study, as far as that shows before any run. */
export function obstacleOf(plant: AssembledPlant, { solver }: OptimizationConfig): string | undefined {
  const { design, layout } = readDesign(plant);
  const { factors } = layout;
  if (solver === 'GA') return 'the study asks for the genetic algorithm';
  const other = design.constraints?.find(
    ({ name, lower, equals }) =>
      !isLolp(name) || name.endsWith('rule_LOLP') || (lower ?? equals) !== undefined,
  );
  if (other) return `the constraint on ${other.name} is not an upper limit on the LOLP with foresight`;
  if (!lossLimitsOf(design).some(({ upper }) => upper < 1)) return 'the study has no limit on LOLP';
  const isRead = portsOf(plant.outages!.component).some(
    ({ direction, connected }) => direction === 'output' && connected,
  );
  if (isRead || design.objective!.name.startsWith(`${RESILIENCY}.`))
    return 'the objective may depend on the outages';
  const odd = factors.find(
    ({ variable, values, lower, upper }) =>
      isConfigPath(variable) || values || !Number.isFinite(upper - lower),
  );
  if (odd) return `${odd.label} is not an input with a lower and an upper bound`;
  if (factors.filter(({ integer }) => !integer).length > MOST_SIZES)
    return `the study has more than ${MOST_SIZES} continuous design variables`;
  const choices = factors.reduce(
    (count, { integer, lower, upper }) => count * (integer ? upper - lower + 1 : 1),
    1,
  );
  return choices > MOST_FAMILIES
    ? `the whole-number design variables have ${choices} combinations, which is more than ${MOST_FAMILIES}`
    : undefined;
}
