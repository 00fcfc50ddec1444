import { EvaluationError } from '#core';
import type { Point } from '#core/drivers';
import { optimizedNames, spelled } from '../drivers/read-design.js';
import type { PlantRunOptions } from '../drivers/run-options.js';
import { headlineNames } from '../finance/headline-names.js';
import type { BaseRun } from './case-plant.js';
import type { Swing, UncertainFigure, Uncertainty } from './findings.js';
import { notesOn, type TriedLevel } from './notes.js';
import type { UncertaintyPlan } from './plan.js';
import { runCases } from './run-cases.js';
import { percentilesOf } from './sampling.js';
import { pointOf, refuser, WEATHER_YEAR } from './variables.js';

const UNMET = /\.unmet_share$/;

/** The cost, then NPV and levelized costs, what goes unserved, what is asked for, and the sizes if they vary. */
function figureNames({ plant }: UncertaintyPlan, base: BaseRun): string[] {
  const { uncertain, driver_config: driving, plant_file: file } = plant.study.config;
  const { objective } = driving;
  const sizes = base.appraisal
    ? base.appraisal.assets.flatMap(({ name, sizes: own }) =>
        own.filter(({ isChosen }) => isChosen).map(({ key }) => `${name}.${key}`),
      )
    : optimizedNames(plant.study).map((name) => spelled(plant, name));
  const headlines = headlineNames(base);
  const own = file ? ['plant.annual_cost', 'plant.NPV'] : objective ? [spelled(plant, objective.name)] : [];
  const names = [
    ...own.filter((name) => typeof base.outputs[name]?.value === 'number'),
    // Subgroups are usually listed along the chain, so the last is the product's.
    ...(file ? headlines : headlines.toReversed()),
    ...(uncertain!.figures ?? []),
    ...Object.keys(base.outputs).filter((name) => UNMET.test(name)),
    ...(uncertain!.sizes === 'chosen' ? sizes.filter((name) => plant.problem.has(name)) : []),
  ];
  return [...new Set(names)];
}

function swingOf(name: string, levels: readonly TriedLevel[], figure: string): Swing[] {
  const found = levels
    .filter(({ figures }) => figure in figures)
    .map(({ label, figures }) => ({ value: figures[figure], at: label }))
    .toSorted((a, b) => a.value - b.value);
  return found.length === 0 ? [] : [{ name, least: found[0], greatest: found.at(-1)! }];
}

const widthOf = ({ least, greatest }: Swing): number => greatest.value - least.value;

/** Runs the tornado's cases and the samples around a base case. It also gives the files that they read. */
export async function assessUncertainty(
  plan: UncertaintyPlan,
  base: BaseRun,
  options: PlantRunOptions,
): Promise<{ uncertainty: Uncertainty; files: readonly string[] }> {
  const { plant, variables, samples, seed } = plan;
  const names = figureNames(plan, base);
  if (names.length === 0) refuser(plant)('has no cost or NPV to follow. Name some outputs under figures.');
  const centre = pointOf(variables, () => undefined);
  const alone = variables.map(({ tried }, place): Point[] =>
    tried.map((level) => pointOf(variables, (i) => (i === place ? level : undefined))),
  );
  const drawn = plan.cubes.map((cube) =>
    cube.map((shares) => pointOf(variables, (i) => variables[i].at(shares[i]))),
  );
  const points = [centre, ...alone.flat(), ...drawn.flat()];
  const { at, files } = await runCases(plan, base, points, names, options);
  if (at(centre).error) throw new EvaluationError(`The base case of 'uncertain' failed: ${at(centre).error}`);

  const tried = variables.map(({ name, tried: levels }, place) => ({
    name,
    levels: levels.map(({ label }, i): TriedLevel => ({ label, ...at(alone[place][i]) })),
  }));
  const sampled = drawn.map((cube) => cube.map(at));
  const everyCase = points.map(at);
  const matters = (name: string): boolean =>
    name in at(centre).figures &&
    (!UNMET.test(name) || everyCase.some(({ figures }) => figures[name] > 1e-6));
  const figures = names.filter(matters).map((name): UncertainFigure => ({
    name,
    units: base.plant.problem.describe(name).units ?? 'unitless',
    base: at(centre).figures[name],
    percentiles: percentilesOf(sampled.map((cube) => cube.flatMap((one) => one.figures[name] ?? []))),
    tornado: tried
      .flatMap((one) => swingOf(one.name, one.levels, name))
      .toSorted((a, b) => widthOf(b) - widthOf(a)),
  }));
  const years = tried.find(({ name }) => name === WEATHER_YEAR)?.levels ?? [];
  const uncertainty: Uncertainty = {
    sizes: plant.study.config.uncertain!.sizes ?? 'held',
    samples,
    seed,
    varied: variables.map(({ name, distribution }) => ({ name, distribution })),
    figures,
    weatherYears: years.map(({ label, figures: own, checks }) => ({ name: label, figures: own, checks })),
    notes: notesOn(at(centre), tried, sampled.flat(), figures),
  };
  return { uncertainty, files };
}
