import { TimeGrid } from '#converters';
import { InputError, located, Problem } from '#core';
import { addFinance } from '../finance/add-finance.js';
import type { AssembledPlantFile } from '../plant-file/index.js';
import { ModelRegistry } from '../registry/registry.js';
import type { PlantFileConfig } from '../study/plant-file-schema.js';
import type { Study } from '../study/study.js';
import { addSites, connectResources } from '../assembly/add-sites.js';
import { addTechnologies } from '../assembly/add-technologies.js';
import { Assembly } from '../assembly/assembly.js';
import { connectTechnologies, linkModels } from '../assembly/connect-technologies.js';
import { addLaterNames } from '../dialects/h2integrate/later-names.js';
import { readStorage } from '../dialects/h2integrate/read-storage.js';
import { readInterconnections } from '../assembly/interconnections.js';
import type { AssembledPlant, BuildOptions } from './assembled-plant.js';

async function assembleFromPlantFile(
  study: Study,
  config: PlantFileConfig,
  options: BuildOptions,
): Promise<AssembledPlant & Pick<AssembledPlantFile, 'sizer'>> {
  const { assemblePlantFile } = await import('../plant-file/index.js');
  const problem = new Problem({ onWarning: options.onWarning, quietChecks: options.quietChecks });
  const shared = {
    files: study.files,
    plantLife: study.config.plant_config.plant.plant_life,
    outputDir: options.outputDir,
  };
  const parts = await assemblePlantFile(
    config,
    problem,
    new ModelRegistry(study.files, options.models, options),
    shared,
  );
  await problem.setup();
  const plant = { study, problem, options, ...parts, afterRun: [] };
  if (config.uncertain?.size_on === 'every_year') {
    const { sizeOnEveryYear } = await import('./weather-plants.js');
    await sizeOnEveryYear(plant, (year) =>
      assembleFromPlantFile(study, year, { ...options, onWarning: () => undefined }),
    );
  }
  return plant;
}

/** Runs the stages that turn a study into a problem, in order, and sets the problem up. */
export async function assemblePlant(study: Study, options: BuildOptions): Promise<AssembledPlant> {
  if (study.config.plant_file) return assembleFromPlantFile(study, study.config.plant_file, options);
  const { plant, sites, finance_parameters: finance, resiliency } = study.config.plant_config;
  const corrected = plant.conventions === 'corrected';
  const {
    dt,
    n_timesteps: steps,
    timezone,
    year,
    // Zero is H2Integrate's default, which studies write out without having chosen a clock.
    shift_weather: shiftWeather = timezone !== undefined && (corrected || timezone !== 0),
    start_time: startTime,
  } = plant.simulation;
  if (shiftWeather && timezone === undefined)
    throw new InputError(
      located(plant.simulation, 'shift_weather', 'shift_weather needs a timezone to shift to.'),
    );
  const siteName = Object.hasOwn(sites, 'site') ? 'site' : Object.keys(sites)[0];
  const assembly = new Assembly(
    study,
    new Problem({ onWarning: options.onWarning, quietChecks: options.quietChecks }),
    new ModelRegistry(study.files, options.models, options),
    {
      time: new TimeGrid({ steps, stepSeconds: dt, timezone, year, shiftWeather, startTime }),
      plantLife: plant.plant_life,
      files: study.files,
      outputDir: options.outputDir,
      download: options.download,
      targetDollarYear: finance?.cost_adjustment_parameters.target_dollar_year,
      ppaPrice: plant.ppa_price,
      site: sites[siteName],
      siteName,
      corrected,
    },
  );

  const interconnections = readInterconnections(study);
  await addSites(assembly);
  const reading = await readStorage(assembly, interconnections.streams);
  await addTechnologies(assembly, interconnections, reading.technologies);
  assembly.stopOnFaults();
  await linkModels(assembly);
  assembly.stopOnFaults();
  const control = study.config.plant_config.system_level_control;
  if (control) {
    const { addSystemControl } = await import('../system-control/add-system-control.js');
    await assembly.attempt(() => addSystemControl(assembly, control));
  }
  addLaterNames(assembly, interconnections, reading.isLater);
  await addFinance(assembly);
  await connectResources(assembly);
  await connectTechnologies(assembly, interconnections);
  assembly.stopOnFaults();
  const stage = resiliency && (await import('../resiliency/add-resiliency.js'));
  const outages = resiliency && stage?.addResiliency(assembly, resiliency);

  await assembly.problem.setup();
  stage?.checkCables(assembly.problem, assembly.technologies);
  const years = corrected ? (await import('../years/plant-years.js')).PlantYears.of(assembly) : undefined;
  const { problem, context, technologies, afterRun } = assembly;
  return {
    study,
    problem,
    time: context.time,
    readings: reading.notes,
    technologies,
    options,
    outages,
    years,
    afterRun,
  };
}
