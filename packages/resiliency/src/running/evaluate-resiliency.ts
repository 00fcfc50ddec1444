import { HOURS_PER_YEAR, InputError } from '#core';
import type { BaselineState } from '../baseline/baseline-state.js';
import { buildBaselineDispatch } from '../baseline/build-baseline-dispatch.js';
import { runBaselineDispatch } from '../baseline/run-baseline-dispatch.js';
import { loadDesign } from '../loading/design-file.js';
import { loadBaselineSoc } from '../loading/load-baseline-soc.js';
import { LOAD_KEYS, loadDesignedSystem, type LoadSystemOptions } from '../loading/load-designed-system.js';
import { outageRules } from '../outage/outage-rules.js';
import type { ResiliencyResults } from '../results/resiliency-results.js';
import { checkKeys } from '../support/checks.js';
import {
  EVALUATION_KEYS,
  runResiliencyEvaluation,
  type EvaluationOptions,
} from './run-resiliency-evaluation.js';
import type { DesignedSystem } from '../system/designed-system.js';
import { startHours } from './start-hours.js';

export interface StudyOptions extends LoadSystemOptions, EvaluationOptions {
  /** How many hours of the files to use. Default: 8,760. */
  readonly nHours?: number;
  /** A table of each store's charge by hour, MWh, that stands in for the baseline solve. Default: none. */
  readonly baselineSoc?: string;
  /** Print how long the baseline's stages take. Default: false. */
  readonly profileBaseline?: boolean;
}

/** A study's files and options, read and checked. */
export interface LoadedStudy {
  readonly system: DesignedSystem;
  /** Absent if the baseline has to be solved. */
  readonly given?: BaselineState;
  /** The options that are for the outages. */
  readonly evaluation: EvaluationOptions;
}

/** SDOM's snapshot folder, or a file that `saveDesign` wrote. */
export type StudySource = string | { readonly designFile: string };
export type SourceOptions = Omit<StudyOptions, 'inputsDir'> & { readonly inputsDir?: string };

export function readStudy(source: StudySource, options: SourceOptions): LoadedStudy {
  checkKeys('evaluateResiliency', options, [
    ...LOAD_KEYS,
    ...EVALUATION_KEYS,
    'baselineSoc',
    'profileBaseline',
  ]);
  const {
    inputsDir,
    year,
    scenarioId,
    formulationOverrides,
    baselineSoc,
    profileBaseline: _,
    ...rest
  } = options;
  const stored = typeof source === 'string' ? undefined : loadDesign(source.designFile);
  const loading = {
    inputsDir: inputsDir!,
    year,
    scenarioId,
    formulationOverrides,
    onWarning: rest.onWarning,
  };
  const system = stored?.metadata.designedSystem ?? loadDesignedSystem(source as string, loading);
  const { nHours = stored ? system.load.length : HOURS_PER_YEAR } = rest;
  if (system.load.length < nHours) {
    throw new InputError(
      `The series in ${typeof source === 'string' ? inputsDir : source.designFile} have ${system.load.length} hours, but n_hours is ${nHours}.`,
    );
  }
  // A fault in the outage should not have to wait for the baseline.
  outageRules(system, { ...rest, nHours });
  const given = baselineSoc === undefined ? stored : loadBaselineSoc(baselineSoc, system, nHours);
  return { system, given, evaluation: { ...rest, nHours, hours: startHours(rest.hours, nHours) } };
}

/** Reads a study and finds its baseline. */
export async function prepareStudy(
  source: StudySource,
  options: SourceOptions,
): Promise<{ baseline: BaselineState; evaluation: EvaluationOptions }> {
  const { system, given, evaluation } = readStudy(source, options);
  if (given !== undefined) return { baseline: given, evaluation };
  const { nHours, minSocPerTech, curtailmentPenalty, solver, solverOptions, onWarning } = evaluation;
  const dispatch = buildBaselineDispatch(system, { nHours, minSocPerTech, curtailmentPenalty, onWarning });
  const baseline = await runBaselineDispatch(dispatch, {
    solver,
    solverOptions,
    profile: options.profileBaseline,
  });
  return { baseline, evaluation };
}

/** Loads a design from SDOM's files, solves its baseline, and evaluates an outage at each start hour. */
export async function evaluateResiliency(
  snapshotDir: string,
  options: StudyOptions,
): Promise<ResiliencyResults> {
  const { baseline, evaluation } = await prepareStudy(snapshotDir, options);
  return runResiliencyEvaluation(baseline, evaluation);
}
