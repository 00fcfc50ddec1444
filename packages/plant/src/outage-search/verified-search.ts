import { portsOf, type Design } from '#core';
import type { DriverOptions, DriverProgress } from '#core/drivers';
import type { Executor } from '#core/executors';
import { sampleStarts, type StartSample } from '#resiliency';
import { planOptimization } from '../drivers/plan-optimization.js';
import { readDesign } from '../drivers/read-design.js';
import type { AssembledPlant } from '../building/assembled-plant.js';
import type { OptimizationConfig } from '../study/driver-schema.js';
import { checkOnEveryStart, type FullCheck } from './full-check.js';
import { followMargins, isLolp, type LossLimit } from './loss-limits.js';
import type { SearchProof, SearchRound } from '../resiliency/outage-findings.js';
import type { SizingRunOptions } from '../study/sizing-run.js';
import { RESILIENCY } from '../study/resiliency-schema.js';

/** After this many rounds on samples, one on every start settles the matter. */
const SAMPLED_ROUNDS = 6;

export interface SearchSettings {
  readonly config: OptimizationConfig;
  readonly executor: Executor | undefined;
  readonly options: DriverOptions;
  readonly sizing?: SizingRunOptions;
}

export interface VerifiedDesign extends FullCheck {
  readonly plant: AssembledPlant;
  readonly rounds: readonly SearchRound[];
  readonly proof?: SearchProof;
}

/** The component's outputs that bear on the search, and whether any is recorded. */
function outputsInUse(
  plant: AssembledPlant,
  design: Design,
  { recorders = [] }: DriverOptions,
): { used: string[]; isRecorded: boolean } {
  const { constraints = [], objective } = design;
  const limited = constraints.filter(
    ({ name, lower, upper }) => !isLolp(name) || lower !== undefined || upper !== Infinity,
  );
  const read = portsOf(plant.outages!.component).filter(
    ({ direction, connected }) => direction === 'output' && connected,
  );
  const names = [
    ...limited.map(({ name }) => name),
    objective?.name ?? '',
    ...read.map(({ name }) => `${RESILIENCY}.${name}`),
  ];
  return {
    used: names.filter((name) => name.startsWith(`${RESILIENCY}.`) && !name.endsWith('least_reserve_margin')),
    isRecorded:
      (plant.study.config.driver_config.recorder?.flag ?? false) ||
      (recorders.length > 0 && constraints.some(({ name }) => isLolp(name))),
  };
}

function shortened(config: OptimizationConfig): OptimizationConfig {
  const { max_iter: oneRun, max_evaluations: most = oneRun, max_gen: generations } = config;
  return { ...config, max_evaluations: Math.min(oneRun, most), max_gen: Math.ceil(generations / 4) };
}

/** A search may fail, or end on a plant that it built again. Either way this one returns to every start. */
export async function onSample<T>(
  { problem }: AssembledPlant,
  sample: StartSample | undefined,
  search: () => Promise<T>,
): Promise<T> {
  problem.setDiscrete(`${RESILIENCY}.start_sample`, sample);
  try {
    return await search();
  } finally {
    problem.setDiscrete(`${RESILIENCY}.start_sample`, undefined);
  }
}

/**
 * Finds the best design under limits on outages, without solving every outage at every design. It optimizes on a
 * sample of start times, and tests the result on all of them. If the two disagree, the starts that decide whether a
 * limit is met are added to the sample, and it optimizes again.
 *
 * A sampled start is weighted for those that it represents: about 24, in a sample of 365 from 8,760. An added
 * start has a weight of 1, since it was picked for being hard, and is not typical of its neighbours.
 */
export async function searchAndVerify(
  plant: AssembledPlant,
  limits: readonly LossLimit[],
  settings: SearchSettings,
): Promise<VerifiedDesign> {
  const { config, executor, options } = settings;
  const { steps } = plant.time;
  const adapt = followMargins(plant, limits);
  const design = adapt(readDesign(plant).design);
  const { used, isRecorded } = outputsInUse(plant, design, options);
  const drawing = { ...plant.outages!.config.sample, ...(used.length === 0 && !isRecorded && { size: 1 }) };
  const [watched, rounds] = [new Set<number>(), [] as SearchRound[]];
  const before = { evaluations: 0, failures: 0 };
  for (let sample: StartSample | undefined = sampleStarts(steps, drawing); ;) {
    const starts: number = sample?.starts.length ?? steps;
    // A plain sample can be right at one design by chance and still hide better ones, so it only scouts.
    const isScouting = rounds.length === 0 && used.length > 0 && starts < steps;
    const onProgress = (progress: DriverProgress): void =>
      options.onProgress?.({
        ...progress,
        evaluations: before.evaluations + progress.evaluations,
        failures: before.failures + progress.failures,
      });
    const found = await onSample(plant, sample, async () => {
      const run = await planOptimization(plant, isScouting ? shortened(config) : config, executor, adapt);
      return run({ ...options, acceptNearest: true, onProgress });
    });
    ({ plant } = found);
    const check = checkOnEveryStart(plant, design, limits, found.driver);
    const { evaluations, failures, bestCase, feasible, values } = check.driver;
    const objective = Number(values[found.driver.columns.find(({ role }) => role === 'objective')!.name]);
    rounds.push({
      starts,
      evaluations,
      objective,
      LOLP: plant.problem.getScalar(`${RESILIENCY}.LOLP`),
      feasible,
    });
    const totals = { evaluations: before.evaluations + evaluations, failures: before.failures + failures };
    if (!isScouting && (check.agrees || starts === steps))
      return {
        ...check,
        driver: { ...check.driver, ...totals, bestCase: before.evaluations + bestCase },
        plant,
        rounds,
      };
    Object.assign(before, totals);
    const { critical, kinds } = plant.outages!.component.survey(
      used.map((name) => name.slice(RESILIENCY.length + 1)),
    );
    for (const start of critical) watched.add(start);
    sample = rounds.length < SAMPLED_ROUNDS ? sampleStarts(steps, { ...drawing, watched, kinds }) : undefined;
  }
}
