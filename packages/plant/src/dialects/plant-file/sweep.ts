import { configFault, InputError, originOf, setOrigin, suggest } from '#core';
import { readQuantity, splitQuantity } from '#data/quantities';
import { plantFileSchema, type PlantFileConfig } from '../../study/plant-file-schema.js';

type Swept = NonNullable<PlantFileConfig['sweep']>[string];
type Refuse = (problem: string, ...path: string[]) => never;

const MOST_VALUES = 10_000;
/** What each case records. */
const RECORDED = [
  'plant.*',
  'baseline.annual_cost',
  '*.size',
  '*.power',
  '*.energy',
  '*.capacity',
  '*.bill',
  '*.fuel_used',
  '*.unmet_share',
  'resiliency.LOLP',
];

/** Quantities that all have the same units become numbers in those, so that a table of cases can be plotted. */
function levelsOf(swept: Swept, refuse: Refuse): { values: readonly unknown[]; units?: string } {
  if (Array.isArray(swept)) {
    const parts = swept.map(splitQuantity);
    const units = parts[0]?.units;
    const isAlike =
      units !== undefined &&
      parts.every((part) => part?.units === units) &&
      swept.every((value) => typeof value === 'string');
    return isAlike && /^(?!deg)[a-z]/i.test(units) && !/\.\w+$/.test(units)
      ? { values: parts.map((part) => part!.value), units }
      : { values: swept };
  }
  const { units = 'unitless' } = splitQuantity(swept.from) ?? {};
  const [from, to, step] = (['from', 'to', 'step'] as const).map((key) => {
    const kind = {
      units,
      noun: 'a quantity like the first',
      example: String(swept.from),
      least: key === 'step' ? 0 : -Infinity,
      above: true,
    };
    return readQuantity(swept[key], kind, (problem) => refuse(problem, key));
  });
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count < 1 || count > MOST_VALUES)
    refuse(`has ${Math.max(0, count)} values, but must have from 1 to ${MOST_VALUES}.`);
  return {
    values: Array.from({ length: count }, (_, i) => Number((from + i * step).toPrecision(12))),
    units,
  };
}

/** A plant file's `sweep` as the driver config of any study: a full factorial over values of the file. */
export function sweepDriver(config: PlantFileConfig, fullPath: (path: string) => string): object {
  const swept = Object.entries(config.sweep ?? {});
  if (swept.length === 0) return {};
  const variables = swept.map(([key, values]) => {
    const refuse: Refuse = (problem, ...path) => {
      throw new InputError(configFault(config, '', ['sweep', key, ...path], problem));
    };
    const [path, starts] = [
      fullPath(key),
      Object.keys(plantFileSchema.properties).filter((start) => start !== 'sweep'),
    ];
    const [first] = path.split('.');
    if (!starts.includes(first))
      refuse(
        `must start with an asset's name or a key of the file. ${suggest(first, [...Object.keys(config.assets), ...starts])}`,
      );
    const entry = { flag: true, ...levelsOf(values, refuse) };
    setOrigin(entry, undefined, originOf(config.sweep!, key));
    return [path, entry];
  });
  const hasLoad = Object.values(config.assets).some(({ type }) => type === 'load');
  return {
    driver: { design_of_experiments: { flag: true, generator: 'fullfact' } },
    design_variables: { plant_file: Object.fromEntries(variables) },
    objective: { name: 'plant.annual_cost' },
    // The plant that serves least would otherwise be the cheapest.
    constraints: hasLoad ? { plant: { excess_unmet: { flag: true, upper: 0 } } } : {},
    recorder: {
      flag: true,
      includes: RECORDED,
      excludes: swept.map(([key]) => key.replace(/^assets\./, '')),
      overwrite_recorder: true,
    },
  };
}
