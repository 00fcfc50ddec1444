import { FileFinder } from '#converters';
import {
  cloneConfig,
  configFault,
  dirname,
  InputError,
  isMap,
  originOf,
  resolve,
  showValue,
  validateConfig,
  type Config,
} from '#core';
import type { OperatorSettings, SourceOptions, StudySource } from '#resiliency';
import { kindOf, readTopFile, wrongCommand } from '../../study/study-kind.js';
import { reliabilityOf } from '../../study/operator-fields.js';
import { outageSpecOf } from '../../study/outage-schema.js';
import { resiliencyStudySchema } from './study-schema.js';

/** The arguments of `evaluateResiliency`. */
export interface ResiliencyStudy {
  readonly source: StudySource;
  readonly options: SourceOptions;
  readonly operator: OperatorSettings;
  /** As written, with defaults. */
  readonly config: Config<typeof resiliencyStudySchema>;
  /** The YAML files that were read. */
  readonly files: readonly string[];
}

type StudyConfig = ResiliencyStudy['config'];

/** Turns off SDOM's two habits, where the study as written is silent on them. */
function corrected(config: StudyConfig, written: Readonly<Record<string, unknown>>): StudyConfig {
  const copy = cloneConfig(config);
  const { outaged_assets: outaged } = copy.outage_spec;
  if (outaged.imports !== undefined && outaged.exports === undefined)
    Object.assign(outaged, { exports: 'all' });
  return Object.assign(copy, { wrap_around: written.wrap_around !== false });
}

/** Reads and checks an outage study's YAML file. Its paths start from the file's folder. */
export function loadResiliencyStudy(
  file: string,
  options: { readonly corrected?: boolean } = {},
): ResiliencyStudy {
  const files = new FileFinder(dirname(resolve(file)));
  const study = readTopFile(file, files);
  if (!isMap(study)) {
    throw new InputError(
      `${file} is ${showValue(study)}, but must be a map with snapshot_dir, inputs_dir and outage_spec.`,
    );
  }
  const kind = kindOf(study) ?? 'outage';
  if (kind !== 'outage') throw wrongCommand(file, kind);
  const given = validateConfig(resiliencyStudySchema, study, '');
  const config = options.corrected || given.conventions === 'corrected' ? corrected(given, study) : given;
  const pathOf = (key: string, path: string): string =>
    resolve(dirname(originOf(study, key)?.file ?? file), path);
  const { designed_system: design, snapshot_dir: snapshot, inputs_dir: inputs, failures } = config;
  for (const key of ['snapshot_dir', 'inputs_dir'] as const) {
    if ((config[key] === undefined) !== (design === undefined)) continue;
    const problem = design === undefined ? 'is missing' : 'is given with designed_system';
    throw new InputError(
      configFault(
        config,
        '',
        [key],
        `${problem}. Give snapshot_dir and inputs_dir, or else designed_system.`,
      ),
    );
  }
  const reliability = Object.entries(failures?.assets ?? {}).map(([component, assets]) => [
    component,
    reliabilityOf(assets),
  ]);
  return {
    config,
    files: files.used,
    source:
      design === undefined
        ? pathOf('snapshot_dir', snapshot!)
        : { designFile: pathOf('designed_system', design) },
    operator: {
      operatorRule: config.operator_rule,
      longestHours: config.survival_hours,
      failures: failures && {
        reliability: Object.fromEntries(reliability),
        samples: failures.samples,
        seed: failures.seed,
      },
    },
    options: {
      inputsDir: inputs === undefined ? undefined : pathOf('inputs_dir', inputs),
      baselineSoc:
        config.baseline_soc === undefined ? undefined : pathOf('baseline_soc', config.baseline_soc),
      outageSpec: outageSpecOf(config.outage_spec),
      year: config.year,
      scenarioId: config.scenario_id,
      nHours: config.n_hours,
      hours: config.hours,
      minSocPerTech: config.min_soc_per_tech,
      slackPenalty: config.slack_penalty,
      socSlackPenalty: config.soc_slack_penalty,
      curtailmentPenalty: config.curtailment_penalty,
      criticalLoadMW: config.critical_load_MW,
      ...(config.critical_load_share !== undefined && { criticalLoadShare: config.critical_load_share }),
      initialSoc: config.initial_soc,
      wrapAround: config.wrap_around,
      formulationOverrides: config.formulation_overrides,
      nWorkers: config.n_workers,
      solver: config.solver,
      solverOptions: config.solver_options,
      profileBaseline: config.profile_baseline,
      profileOutages: config.profile_outages,
    },
  };
}
