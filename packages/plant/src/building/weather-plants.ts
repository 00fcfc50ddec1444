import { cloneConfig, configFault, InputError } from '#core';
import { replay } from '#core/drivers';
import { weatherYears } from '../dialects/weather-years.js';
import type { AssembledPlantFile } from '../plant-file/index.js';
import { replaceValue } from '../study/overrides.js';
import type { PlantFileConfig } from '../study/plant-file-schema.js';
import type { AssembledPlant } from './assembled-plant.js';

type FilePlant = AssembledPlant & Pick<AssembledPlantFile, 'sizer'>;

/** Builds a plant file once more for each of its weather years, and has its sizes serve them all. */
export async function sizeOnEveryYear(
  { study, problem, time, sizer }: FilePlant,
  build: (config: PlantFileConfig) => Promise<FilePlant>,
): Promise<void> {
  const refuse = (fault: string, ...keys: (string | number)[]): never => {
    throw new InputError(configFault(study.config, '', ['uncertain', ...keys], fault));
  };
  const years = weatherYears(study.config);
  if (!sizer || years.length === 0)
    return refuse("is 'every_year', which needs weather_years, and a size to optimize.", 'size_on');
  if (sizer.outageLimits)
    refuse(
      "is 'every_year', which does not go with an outage's max_lolp. Leave it out, and give the site its hardest weather year.",
      'size_on',
    );
  for (const [place, { name, values }] of years.entries()) {
    const config = cloneConfig(study.config);
    for (const [path, value] of Object.entries(values)) replaceValue(config, path, value);
    const { uncertain: _, outages: __, ...file } = config.plant_file!;
    const plant = await build(file).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      return refuse(`gives a faulty study.\n${error.message}`, 'weather_years', place);
    });
    if (plant.time.steps !== time.steps)
      refuse(
        `has ${plant.time.steps} steps, and the plant ${time.steps}. Give the plant file a step.`,
        'weather_years',
        place,
      );
    sizer.weathers.push(() => {
      replay(
        plant.problem,
        problem.assignments.filter((set) => plant.problem.has(set.name)),
      );
      // A model that is stopped at its sizing has never finished, so it asks again each time.
      return { ...plant.sizer!.requestOf(plant.problem)!, name };
    });
  }
}
