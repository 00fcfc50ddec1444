import { SetupError, type Check, type ConstraintOptions, type Problem } from '#core';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { variableSpelling } from '../registry/respell.js';
import { Books } from './books.js';

type BookedPlant = Pick<AssembledPlant, 'problem' | 'study' | 'technologies'>;

/** No correction could tell what was meant by these. */
const REFUSED = ['used-twice', 'sold-twice'];

const opened = new WeakMap<Problem, Books>();

function isCorrected({ study }: BookedPlant): boolean {
  return study.config.plant_config.plant.conventions === 'corrected';
}

/** The limits that the study's driver keeps, by the name of the variable. */
export function constraintsOf({ problem, study }: BookedPlant): Map<string, ConstraintOptions> {
  return new Map(
    Object.entries(study.config.driver_config.constraints ?? {}).flatMap(([owner, limits]) =>
      Object.entries(limits)
        .filter(([, limit]) => limit.flag)
        .map(
          ([key, limit]) =>
            [variableSpelling(`${owner}.${key}`, (name) => problem.has(name)), limit] as const,
        ),
    ),
  );
}

/** The books of a study's plant. */
export function booksOf(plant: BookedPlant): Books {
  const { problem, technologies } = plant;
  if (!opened.has(problem)) {
    const constraints = [...constraintsOf(plant).keys()];
    opened.set(
      problem,
      new Books(problem, {
        technologies: technologies.values(),
        constraints,
        carriesAgeing: isCorrected(plant),
      }),
    );
  }
  return opened.get(problem)!;
}

/** The checks of a plant's last run. A corrected study is refused if it uses or sells a flow twice. */
export function auditRun(plant: BookedPlant): Check[] {
  const checks = booksOf(plant).checks();
  const faults = isCorrected(plant) ? checks.filter(({ id }) => REFUSED.includes(id)) : [];
  if (faults.length > 0) throw new SetupError(faults.map(({ id, message }) => `${id}: ${message}`));
  return checks;
}

/** The ids of what `auditRun` gives, for a case of a sweep. It refuses the same runs. */
export function checkIds(plant: BookedPlant): string[] {
  const ids = booksOf(plant).checkIds();
  if (isCorrected(plant) && ids.some((id) => REFUSED.includes(id))) auditRun(plant);
  return ids;
}
