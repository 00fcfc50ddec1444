import { FileFinder } from '#converters';
import {
  dirname,
  field,
  InputError,
  isMap,
  originOf,
  resolve,
  showValue,
  validateConfig,
  type Config,
} from '#core';
import type { ExpansionOptions } from '#resiliency/expansion';
import { kindOf, readTopFile, wrongCommand } from '../../study/study-kind.js';

const SHARE = { optional: true, minimum: 0, maximum: 1, units: 'unitless' } as const;
const FACTOR = { optional: true, minimum: 0, units: 'unitless' } as const;

export const expansionStudySchema = field.object("A capacity expansion on SDOM's input files", {
  inputs_dir: field.text("The folder of SDOM's input files"),
  n_hours: field.integer('How many hours to run, from the first; otherwise all', {
    optional: true,
    minimum: 1,
    units: 'h',
  }),
  scalars: field.object(
    'Values in place of those in scalars.csv',
    {
      r: field.number('The discount rate', SHARE),
      LifeTimeVRE: field.number('The life of wind and PV', { optional: true, minimum: 1, units: 'year' }),
      GenMix_Target: field.number('The least share of clean energy', SHARE),
      AlphaNuclear: field.number('The factor on the nuclear series', FACTOR),
      AlphaLargHy: field.number(
        "The factor on hydro's series, or with a budget on its hourly limits",
        FACTOR,
      ),
      AlphaOtheRe: field.number('The factor on the series of other renewables', FACTOR),
      EUE_max: field.number('It has no effect, since all load is served', {
        optional: true,
        minimum: 0,
        units: 'MW*h',
      }),
    },
    { optional: true },
  ),
  year: field.integer("The year in the files' names, if the folder has several", {
    optional: true,
    minimum: 1000,
    maximum: 9999,
  }),
  gap: field.number('The greatest share by which the design may cost more than the best', {
    default: 0.0001,
    minimum: 0,
    maximum: 1,
    units: 'unitless',
  }),
  time_limit: field.number('When to end with the best design so far', {
    optional: true,
    minimum: 0,
    units: 's',
  }),
});

export interface ExpansionStudy {
  /** Those of `expandCapacity`. */
  readonly options: ExpansionOptions;
  /** As written, with defaults. */
  readonly config: Config<typeof expansionStudySchema>;
  /** The YAML files that were read. */
  readonly files: readonly string[];
}

/** Reads and checks a capacity expansion's YAML file. Its `inputs_dir` starts from the file's folder. */
export function loadExpansionStudy(file: string): ExpansionStudy {
  const files = new FileFinder(dirname(resolve(file)));
  const study = readTopFile(file, files);
  if (!isMap(study))
    throw new InputError(`${file} is ${showValue(study)}, but must be a map with inputs_dir.`);
  const kind = kindOf(study) ?? 'expansion';
  if (kind !== 'expansion') throw wrongCommand(file, kind);
  const config = validateConfig(expansionStudySchema, study, '');
  const { n_hours: nHours, scalars, year, gap, time_limit: timeLimit } = config;
  const inputsDir = resolve(dirname(originOf(study, 'inputs_dir')?.file ?? file), config.inputs_dir);
  return { config, files: files.used, options: { inputsDir, nHours, scalars, year, gap, timeLimit } };
}
