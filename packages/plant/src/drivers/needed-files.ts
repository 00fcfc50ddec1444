import { TechnologyModel } from '#converters';
import { InputError, withImportedFiles } from '#core';
import type { CaseLayout, Factor, Point } from '#core/drivers';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { PlantCases } from './plant-cases.js';
import { isConfigPath } from './read-design.js';

/** If none of this many cases gives a valid study, the fault is in the sweep, such as a misspelt path. */
const TRIED_CONFIGS = 8;

/** Whether a factor's value may choose a file: a place, a year or a name. */
export function choosesFiles({ variable }: Factor, value: unknown): boolean {
  return /\.(latitude|longitude)$|^plant_config\.sites\./.test(variable) || typeof value !== 'number';
}

/** The study's files, with those that only some of its cases read, such as the weather of other sites. */
export async function neededFiles(
  plant: AssembledPlant,
  layout: CaseLayout,
  points: Iterable<Point>,
): Promise<string[]> {
  const { study, options, problem } = plant;
  const { factors } = layout;
  if (!factors.some((factor) => isConfigPath(factor.variable) || choosesFiles(factor, 0)))
    return withImportedFiles(study.files.used);
  return filesOfCases(new PlantCases(study, options, problem.assignments, layout), layout, points);
}

/** Builds the plant at each point that may read other files, and disposes of it. It throws if none can be built. */
export async function filesOfCases(
  scratch: PlantCases,
  { factors }: CaseLayout,
  points: Iterable<Point>,
): Promise<string[]> {
  const files = new Set(scratch.study.files.used);
  const seen = new Set<string>();
  const faults: InputError[] = [];
  const finders = new Set<AssembledPlant['study']['files']>();
  for (const point of points) {
    const key = JSON.stringify(point.filter((value, i) => choosesFiles(factors[i], value)));
    if (seen.has(key) && (finders.size > 0 || faults.length >= TRIED_CONFIGS)) continue;
    try {
      const { plant: built, runner } = await scratch.at(point);
      finders.add(built.study.files);
      seen.add(key);
      runner.place(point);
      for (const model of built.problem.components)
        if (model instanceof TechnologyModel) model.findInputFiles?.();
    } catch (error) {
      // The case will fail again when it runs, and be recorded then.
      if (!(error instanceof InputError)) throw error;
      if (faults.length < TRIED_CONFIGS) faults.push(error);
      else seen.add(key);
    }
  }
  scratch.dispose();
  if (finders.size === 0 && faults.length > 0) throw faults[0];
  for (const { used } of finders) for (const file of used) files.add(file);
  return withImportedFiles([...files]);
}
