// What `uncertain` varies, as factors that a sweep can set.
import { configFault, InputError, isMap, messageOf, suggest } from '#core';
import { layOut, type Factor, type Point } from '#core/drivers';
import { splitQuantity } from '#data/quantities';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { configPath, weatherYears } from '../dialects/weather-years.js';
import { AS_WRITTEN } from '../drivers/plant-cases.js';
import { isConfigPath, spelled } from '../drivers/read-design.js';
import { configValue } from '../study/overrides.js';
import type { DistributionConfig } from '../study/uncertain-schema.js';
import { readDistribution, readIn, showQuantity, type Refuse, type Subject } from './read-distribution.js';

export const WEATHER_YEAR = 'weather_year';

/** One value of a variable. */
export interface Level {
  readonly label: string;
  /** One for each of the variable's factors. */
  readonly values: Point;
}

/** An uncertain value, or the weather year, which may set several values together. */
export interface Variable {
  readonly name: string;
  readonly distribution: string;
  /** The `start` of each leaves it as in the base case. */
  readonly factors: readonly Factor[];
  /** The level below which a share of its draws lie. */
  at(share: number): Level;
  /** Those of the tornado chart: every one of a list, or else two. */
  readonly tried: readonly Level[];
  readonly isList: boolean;
  readonly refuse: Refuse;
}

type Levels = Pick<Variable, 'at' | 'tried' | 'isList' | 'distribution'>;

function listOf(levels: readonly Level[]): Levels {
  return {
    at: (share) => levels[Math.min(levels.length - 1, Math.floor(share * levels.length))],
    tried: levels,
    isList: true,
    distribution: `Equally likely: ${levels.map(({ label }) => label).join(', ')}`,
  };
}

/** It refuses a path that leads nowhere. A plant file's last key may be absent, since its own schema checks that. */
function configFactor({ study: { config } }: AssembledPlant, path: string, refuse: Refuse): Factor {
  const keys = path.split('.');
  keys.forEach((key, depth) => {
    const holder = configValue(config, keys.slice(0, depth));
    const isNest = isMap(holder) || Array.isArray(holder);
    const isLast = depth === keys.length - 1;
    if (isNest && Object.hasOwn(holder, key)) return;
    if (isMap(holder) && isLast && (config.plant_file ? depth > 1 : key === 'resource_filename')) return;
    const others = isNest ? Object.keys(holder) : [];
    if (depth === 1) others.push(...Object.keys(config.plant_file?.assets ?? {}));
    refuse(`names '${key}', which the study does not have there. ${suggest(key, others)}`.trim());
  });
  const label = path.replace(/^plant_file\.(assets\.)?/, '');
  const present = configValue(config, keys);
  if (typeof present === 'object' && present !== null)
    refuse(`is not one value, but several. Name one, such as ${label}.${Object.keys(present)[0]}.`);
  const bounds = { lower: -Infinity, upper: Infinity, integer: false, scale: 1 };
  return { label, variable: path, elements: [], units: undefined, ...bounds, start: AS_WRITTEN };
}

function inputFactor(plant: AssembledPlant, key: string, refuse: Refuse): Factor {
  const name = spelled(plant, key);
  let factor: Factor;
  try {
    [factor] = layOut(plant.problem, { designVars: [{ name, fill: true }] }).factors;
  } catch (error) {
    const cause = messageOf(error).replace(/^[^]*?The design variable '[^']*': /, '');
    return refuse(`must be an input, or a path that starts with technology_config or plant_config. ${cause}`);
  }
  if (new Set(plant.problem.getArray(name)).size > 1)
    refuse('changes from step to step, and one drawn value would replace the whole series.');
  return factor;
}

function readValue(plant: AssembledPlant, key: string, entry: DistributionConfig, refuse: Refuse): Variable {
  const { config } = plant.study;
  const path = configPath(config, key);
  const isInput = !isConfigPath(path);
  const factor = isInput ? inputFactor(plant, key, refuse) : configFactor(plant, path, refuse);
  const present = configValue(config, path.split('.'));
  const subject: Subject = isInput
    ? { base: { value: Number(factor.start), units: factor.units ?? 'unitless' }, takes: 'either' }
    : { base: splitQuantity(present), takes: config.plant_file ? 'quantity' : 'number' };
  if (entry.one_of) {
    if (Object.keys(entry).length > 1) refuse('has one_of, which goes with no other key.');
    const levels = entry.one_of.map((value, i): Level => {
      const { base } = subject;
      // A file's name may begin with digits.
      if (!base || /\.[a-z]+$/i.test(base.units)) return { label: String(value), values: [value] };
      const number = readIn(value, base.units, subject, (problem) => refuse(problem, 'one_of', String(i)));
      return { label: showQuantity(number, base.units), values: [isInput ? number : value] };
    });
    return { name: key, factors: [factor], refuse, ...listOf(levels) };
  }
  if (present !== undefined && !subject.base)
    refuse(`is '${String(present)}' in the study, which is not a number, so it has no range.`);
  if (
    !isInput &&
    present === undefined &&
    (entry.within ?? (entry.mean === undefined ? entry.sd : undefined))
  ) {
    const keys = path.split('.');
    const hint = suggest(keys.pop()!, Object.keys(configValue(config, keys) as object));
    refuse(`varies around the study's value, but the study gives none. ${hint}`);
  }
  const { quantile, units, ends, inWords } = readDistribution(entry, subject, refuse);
  const at = (share: number): Level => {
    const value = factor.integer ? Math.round(quantile(share)) : Number(quantile(share).toPrecision(12));
    return { label: showQuantity(value, units), values: [value] };
  };
  const factors = [isInput || units === 'unitless' ? factor : { ...factor, units }];
  return { name: key, factors, refuse, at, tried: ends.map(at), isList: false, distribution: inWords };
}

export function refuser({ study }: AssembledPlant, ...path: string[]): Refuse {
  return (problem, ...keys) => {
    throw new InputError(configFault(study.config, '', ['uncertain', ...path, ...keys], problem));
  };
}

function readYears(plant: AssembledPlant): Variable[] {
  const years = weatherYears(plant.study.config);
  if (years.length === 0) return [];
  const refuse = refuser(plant, 'weather_years');
  const paths = Object.keys(years[0].values);
  const levels = years.map(({ name, values }) => ({
    label: name,
    values: paths.map((path) => values[path]),
  }));
  const factors = paths.map((path) => configFactor(plant, path, refuse));
  return [{ name: WEATHER_YEAR, factors, refuse, ...listOf(levels) }];
}

/** Those that are inputs come first, as the cases of a plant have them. */
export function readVariables(plant: AssembledPlant): Variable[] {
  const values = Object.entries(plant.study.config.uncertain?.values ?? {}).map(([key, entry]) =>
    readValue(plant, key, entry, refuser(plant, 'values', key)),
  );
  const rank = ({ factors }: Variable): number => Number(isConfigPath(factors[0].variable));
  return [...values, ...readYears(plant)].toSorted((a, b) => rank(a) - rank(b));
}

/** The point at which some variables have a level, and the others are as in the base case. */
export function pointOf(
  variables: readonly Variable[],
  levelOf: (place: number) => Level | undefined,
): Point {
  return variables.flatMap(({ factors }, i) => levelOf(i)?.values ?? factors.map(({ start }) => start!));
}
