import { InputError, located, originOf, suggest } from '#core';
import {
  boxBehnken,
  casesOf,
  fullFactorial,
  latinHypercube,
  plackettBurman,
  uniformSamples,
  type CaseGenerator,
  type CaseLayout,
  type Cases,
  type LatinHypercubeOptions,
} from '#core/drivers';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { SweepConfig } from '../study/driver-schema.js';
import { readDesign, spelled } from './read-design.js';

const CRITERIA: Readonly<Record<string, LatinHypercubeOptions['criterion']>> = {
  center: 'center',
  c: 'center',
  maximin: 'maximin',
  m: 'maximin',
  centermaximin: 'centermaximin',
  cm: 'centermaximin',
  correlation: 'correlation',
  corr: 'correlation',
  none: undefined,
};

function required<K extends keyof SweepConfig>(config: SweepConfig, key: K): NonNullable<SweepConfig[K]> {
  const value = config[key];
  if (value !== undefined) return value;
  throw new InputError(located(config, 'generator', `This sweep needs '${key}'.`));
}

/** The entry that a setting names, whatever its case. */
export function choose<T>(table: Readonly<Record<string, T>>, config: object, key: string, name: string): T {
  const found = Object.keys(table).find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  if (found !== undefined) return table[found];
  const names = Object.keys(table);
  const advice = suggest(name, names).startsWith('Did') ? suggest(name, names) : `Use ${names.join(', ')}.`;
  throw new InputError(located(config, key, `The ${key} '${name}' is not available. ${advice}`));
}

function generatorOf(plant: AssembledPlant, config: SweepConfig): CaseGenerator | undefined {
  const { seed, levels, criterion = 'none' } = config;
  const makers: Record<string, () => CaseGenerator | undefined> = {
    uniform: () => uniformSamples({ samples: required(config, 'num_samples'), seed }),
    fullfact: () =>
      fullFactorial(
        typeof levels === 'object'
          ? Object.fromEntries(Object.entries(levels).map(([name, count]) => [spelled(plant, name), count]))
          : levels,
      ),
    latinhypercube: () =>
      latinHypercube({
        samples: required(config, 'num_samples'),
        seed,
        criterion: choose(CRITERIA, config, 'criterion', criterion),
      }),
    plackettburman: plackettBurman,
    boxbehnken: boxBehnken,
    csvgen: () => undefined,
  };
  return choose(makers, config, 'generator', required(config, 'generator'))();
}

/** Listed cases run whatever their bounds, as in H2Integrate, but a slip of units should not go unseen. */
function warnOfStrays({ problem }: AssembledPlant, { factors }: CaseLayout, cases: Cases): void {
  const strays = new Set<string>();
  for (const point of cases.points()) {
    factors.forEach(({ label, lower, upper }, i) => {
      if (Number(point[i]) < lower || Number(point[i]) > upper) strays.add(label);
    });
  }
  for (const label of strays)
    problem.warn(`Some cases put '${label}' outside its bounds. They run as listed.`);
}

export async function planSweep(
  plant: AssembledPlant,
  config: SweepConfig,
): Promise<{ layout: CaseLayout; cases: Cases }> {
  const generator = generatorOf(plant, config);
  if (generator) {
    const { layout } = readDesign(plant);
    return { layout, cases: casesOf({ layout }, generator) };
  }
  const { CaseTable } = await import('./case-table.js');
  const path = plant.study.files.find(required(config, 'filename'), { origin: originOf(config, 'filename') });
  const table = new CaseTable(plant, path);
  const { layout } = readDesign(plant, (name) => table.fills(name));
  const cases = casesOf({ layout }, table.generator);
  warnOfStrays(plant, layout, cases);
  return { layout, cases };
}
