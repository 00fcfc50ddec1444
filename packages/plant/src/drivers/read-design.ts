import { InputError, located, placeOf, type Design } from '#core';
import { factorBounds, layOut, type CaseLayout, type DriverOptions, type Factor } from '#core/drivers';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { variableSpelling } from '../registry/respell.js';
import type { DesignVariableConfig } from '../study/driver-schema.js';
import { configValue } from '../study/overrides.js';
import type { Study } from '../study/study.js';

/** A design variable with such a name is a value of the config, not an input. */
export function isConfigPath(name: string): boolean {
  return /^(technology_config|plant_config|plant_file)\./.test(name);
}

export function spelled({ problem }: AssembledPlant, name: string): string {
  return variableSpelling(name, (candidate) => problem.has(candidate));
}

/** The entries of `design_variables` or `constraints` whose flag is set, with their full names. */
function flagged<T extends { readonly flag: boolean }>(
  section: Readonly<Record<string, Readonly<Record<string, T>>>> = {},
): { name: string; entry: T; origin: string | undefined }[] {
  return Object.entries(section).flatMap(([owner, entries]) =>
    Object.entries(entries)
      .filter(([, entry]) => entry.flag)
      .map(([key, entry]) => ({ name: `${owner}.${key}`, entry, origin: placeOf(entries, key) })),
  );
}

/** The names of the inputs and config values that a study's optimizer varies, as they are written. */
export function optimizedNames({ config }: Study): string[] {
  const { driver, design_variables: variables } = config.driver_config;
  return driver?.optimization?.flag ? flagged(variables).map(({ name }) => name) : [];
}

/**
 * Of some inputs that are set, the one that holds a config value, and so takes its place in every plant that is built.
 * @param label The value's path. A plant file's starts with the asset's name.
 */
export function inputInPlaceOf(label: string, inputs: readonly string[]): string | undefined {
  const keys = label.split('.');
  // Such a key may have several inputs, as `capex` has `capex_power` and `capex_energy`.
  const [, several] = /^(capex|opex|variable_cost|demand_charge|debt|credit)s?$/.exec(keys[1]) ?? [];
  return inputs.find(
    (input) =>
      `${label}.`.startsWith(`${input}.`) ||
      (several !== undefined && input.startsWith(`${keys[0]}.${several}`)) ||
      (keys.includes(input.split('.')[0]) && input.endsWith(`.${keys.at(-1)}`)),
  );
}

function configFactor({ study, problem }: AssembledPlant, name: string, entry: DesignVariableConfig): Factor {
  const { lower, upper, units = 'unitless', integer = false, indices, values } = entry;
  const fail = (cause: string): never => {
    throw new InputError(
      located(entry, undefined, `The design variable '${name}' is a config value, ${cause}`),
    );
  };
  if (units !== 'unitless' && !study.config.plant_file)
    fail('so it is in the units of its key. Leave out units.');
  if (typeof lower === 'object' || typeof upper === 'object' || indices)
    return fail("so it is one value. End its path with an item's number to vary a list.");
  const label = name.replace(/^plant_file\.(assets\.)?/, '');
  const set = inputInPlaceOf(
    label,
    problem.assignments.map((assignment) => assignment.name),
  );
  if (set)
    fail(`and cannot vary while the input ${set} is set. Leave that --set out, or give it as --config.`);
  const present = configValue(study.config, name.split('.'));
  const start = typeof present === 'object' ? undefined : (present as Factor['start']);
  return {
    label,
    variable: name,
    elements: [],
    units: units === 'unitless' ? undefined : units,
    ...factorBounds(integer, lower, upper),
    values,
    scale: 1,
    start,
  };
}

export function recordOptions({ study }: AssembledPlant): DriverOptions['record'] {
  const { recorder } = study.config.driver_config;
  if (!recorder?.flag) return undefined;
  const { includes, excludes, record_inputs: inputs, record_outputs: outputs } = recorder;
  return { includes, excludes, inputs, outputs };
}

/**
 * The study's design, and its layout with the config values last.
 * @param fills Whether a table of cases gives one number for an array.
 * @param adapt Changes the design before it is laid out.
 */
export function readDesign(
  plant: AssembledPlant,
  fills: (name: string) => boolean | undefined = () => undefined,
  adapt: (design: Design) => Design = (design) => design,
): { design: Design; layout: CaseLayout } {
  const { problem, study, time } = plant;
  const { design_variables: variables, constraints, objective } = study.config.driver_config;
  const chosen = flagged(variables);
  const designVars = chosen
    .filter(({ name }) => !isConfigPath(name))
    .map(({ name: written, entry, origin }) => {
      const name = spelled(plant, written);
      if (entry.values?.some((value) => typeof value !== 'number'))
        throw new InputError(
          located(entry, 'values', `'${name}' is an input, so its values must be numbers.`),
        );
      const isSeries = problem.has(name) && problem.describe(name).size === time.steps;
      const fill = entry.fill ?? (!entry.indices && (fills(name) ?? isSeries));
      return { ...entry, values: entry.values as number[] | undefined, name, origin, fill };
    });
  const design = adapt({
    designVars,
    objective: objective && {
      ...objective,
      name: spelled(plant, objective.name),
      origin: placeOf(objective, 'name'),
    },
    constraints: flagged(constraints).map(({ name, entry, origin }) => ({
      ...entry,
      name: spelled(plant, name),
      origin,
    })),
  });
  const layout = layOut(problem, design, recordOptions(plant));
  const configFactors = chosen
    .filter(({ name }) => isConfigPath(name))
    .map(({ name, entry }) => configFactor(plant, name, entry));
  return { design, layout: { ...layout, factors: [...layout.factors, ...configFactors] } };
}
