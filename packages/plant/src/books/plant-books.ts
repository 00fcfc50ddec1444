import { SetupError, type Check, type Problem } from '#core';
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

/** The books of a study's plant. */
export function booksOf(plant: BookedPlant): Books {
  const { problem, study, technologies } = plant;
  if (!opened.has(problem)) {
    const constraints = Object.entries(study.config.driver_config.constraints ?? {}).flatMap(
      ([owner, limits]) =>
        Object.keys(limits)
          .filter((key) => limits[key].flag)
          .map((key) => variableSpelling(`${owner}.${key}`, (name) => problem.has(name))),
    );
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
