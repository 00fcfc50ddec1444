// All that can be checked of `uncertain` before the base case runs, which may take minutes.
import { TechnologyModel } from '#converters';
import { InputError, messageOf, suggest, type Assignment } from '#core';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { PlantCases } from '../drivers/plant-cases.js';
import { inputInPlaceOf, optimizedNames, spelled } from '../drivers/read-design.js';
import { drawHypercubes, LEAST_SAMPLES } from './sampling.js';
import { pointOf, readVariables, refuser, type Level, type Variable } from './variables.js';

const DEFAULT_SAMPLES = 200;

export interface UncertaintyPlan {
  /** As it was built, before any driver ran. */
  readonly plant: AssembledPlant;
  /** The inputs that had been set by then. */
  readonly assignments: readonly Assignment[];
  readonly variables: readonly Variable[];
  readonly samples: number;
  readonly seed: number;
  /** For each hypercube and sample, each variable's share. */
  readonly cubes: readonly (readonly (readonly number[])[])[];
}

/** A value that something else sets as well would silently not vary. */
function refuseRivals(plant: AssembledPlant, variables: readonly Variable[]): void {
  const rivals = new Map(
    optimizedNames(plant.study).map((name) => [spelled(plant, name), 'the optimizer chooses it']),
  );
  const inputs = [...rivals.keys(), ...plant.problem.assignments.map(({ name }) => name)];
  for (const { name, factors, refuse } of variables) {
    for (const { label, variable, elements } of factors) {
      if (rivals.has(variable)) refuse(`cannot vary, since ${rivals.get(variable)}.`);
      const input = elements.length === 0 && inputInPlaceOf(label, inputs);
      if (input)
        refuse(`cannot vary, since the input ${input} takes its place: an optimizer or --set gives that.`);
      rivals.set(variable, `${name} sets it too`);
    }
  }
}

function checkSettings(plant: AssembledPlant): void {
  const { uncertain, plant_file: file, driver_config: driving } = plant.study.config;
  const { sizes, size_on: sizeOn, samples, figures = [] } = uncertain!;
  const refuse = refuser(plant);
  if (samples && samples < LEAST_SAMPLES)
    refuse(`is ${samples}, but must be at least ${LEAST_SAMPLES}, or 0 for none.`, 'samples');
  if (sizes === 'chosen' && !plant.sizer && !driving.driver?.optimization?.flag)
    refuse("is 'chosen', but the study leaves no size to optimize.", 'sizes');
  if (sizes === 'chosen' && !file && plant.outages)
    refuse("is 'chosen', which a search under outage limits cannot do. Use held.", 'sizes');
  if (sizeOn === 'every_year' && !file && !driving.driver?.optimization?.flag)
    refuse("is 'every_year', but the study has no optimizer to choose sizes.", 'size_on');
  figures.forEach((name, i) => {
    if (plant.problem.has(name)) return;
    const outputs = plant.problem.listOutputs().map((output) => output.name);
    refuse(`is '${name}', which is not an output. ${suggest(name, outputs)}`, 'figures', String(i));
  });
}

/** Builds the plant at each listed value, and at the middle and the two ends of each range or of its draws. */
async function tryExtremes({ plant, assignments, variables, cubes }: UncertaintyPlan): Promise<void> {
  const layout = { factors: variables.flatMap(({ factors }) => factors), probes: [], sense: 0, limits: [] };
  const cases = new PlantCases(plant.study, plant.options, assignments, layout);
  for (const [place, { tried, isList, at, refuse }] of variables.entries()) {
    const drawn = cubes.flatMap((cube) => cube.map((shares) => shares[place])).toSorted((a, b) => a - b);
    const outermost = (side: number, share: number | undefined): Level => {
      const level = share === undefined ? tried[side] : at(share);
      return level.values[0] < tried[side].values[0] === (side === 0) ? level : tried[side];
    };
    // Both ends may be whole numbers where the draws are not.
    const inner = drawn
      .slice(drawn.length / 2)
      .slice(0, 1)
      .map(at);
    for (const level of isList ? tried : [outermost(0, drawn[0]), outermost(1, drawn.at(-1)), ...inner]) {
      try {
        const { plant: built } = await cases.at(pointOf(variables, (i) => (i === place ? level : undefined)));
        for (const model of built.problem.components)
          if (model instanceof TechnologyModel) model.findInputFiles?.();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const advice = tried.includes(level)
          ? ''
          : ' Its min and max can keep the draws in range, and one_of can list whole numbers.';
        refuse(`gives a faulty study at ${level.label}.${advice}\n${messageOf(error)}`);
      }
    }
  }
  cases.dispose();
}

export async function planUncertainty(plant: AssembledPlant): Promise<UncertaintyPlan> {
  const { samples = DEFAULT_SAMPLES, seed = 0 } = plant.study.config.uncertain!;
  const variables = readVariables(plant);
  if (variables.length === 0) refuser(plant)('has nothing to vary. Give it values or weather_years.');
  checkSettings(plant);
  refuseRivals(plant, variables);
  const cubes = drawHypercubes(variables.length, samples, seed);
  const plan = { plant, assignments: plant.problem.assignments, variables, samples, seed, cubes };
  await tryExtremes(plan);
  return plan;
}
