import type { Assignment } from '#core';
import {
  buildPlant,
  loadStudyWithFlags,
  parseSetting,
  type BaseCase,
  type Plant,
  type RunResults,
  type StudyFlags,
} from '#plant';
import { CaseSample, formatNumber, REPORT_FILE, reportOfRun, resultFiles, summarizeRun } from '#report';
import { withOutputFolder, type OutputFolder } from '../output/output-folder.js';
import { ProgressBar } from '../output/progress-bar.js';
import { SizingProgress } from '../output/sizing-progress.js';
import { executorFromFlags, type ExecutorFlags } from './executor-flags.js';

export interface RunFlags extends StudyFlags, ExecutorFlags {
  readonly resume?: boolean;
  readonly out: string;
  readonly frontier?: boolean;
  readonly report?: boolean;
  readonly code?: boolean;
  readonly download?: boolean;
  readonly set?: readonly string[];
}

async function runWithProgress(plant: Plant, flags: RunFlags, cases: CaseSample): Promise<RunResults> {
  const executor = await executorFromFlags(flags);
  const bar = new ProgressBar('cases');
  let frontierCases = 0;
  const sizing = new SizingProgress('USD/year');
  try {
    return await plant.run({
      executor,
      resume: flags.resume,
      frontier: flags.frontier,
      onFrontierProgress: () => bar.update(++frontierCases, undefined, 'on the frontier'),
      recorders: [cases],
      stopSizing: sizing.signal,
      onSizing: sizing.update,
      onProgress({ evaluations, total, failures, objective }) {
        if (total === undefined) cases.noteBest(evaluations, objective);
        const notes = [
          objective !== undefined && `best ${formatNumber(objective)}`,
          failures && `${failures} failed`,
        ];
        bar.update(evaluations, total, notes.filter(Boolean).join(', '));
      },
    });
  } finally {
    sizing.finish();
    bar.finish();
  }
}

/** A study may hold placeholders that only its cases fill. The sweep's results stand without a base case. */
async function baseCaseOf(plant: Plant, assignments: readonly Assignment[]): Promise<BaseCase | undefined> {
  try {
    return await (await import('#plant/running')).runBaseCase(plant, assignments);
  } catch (error) {
    console.warn(
      `warning: The report has no base case, since the study fails as it is written: ${(error as Error).message}`,
    );
    return undefined;
  }
}

async function runInto(folder: OutputFolder, file: string, flags: RunFlags): Promise<void> {
  const settings = (flags.set ?? []).map(parseSetting);
  const outputDir = folder.path;
  const download = flags.download ? { baseUrl: process.env.PLANTWRIGHT_WEATHER_URL || undefined } : undefined;
  const plant = await buildPlant(loadStudyWithFlags(file, flags), {
    outputDir,
    download,
    quietChecks: true,
    allowCode: flags.code,
  });
  for (const { name, value, units } of settings) plant.setVal(name, value, { units });
  const { assignments } = plant.problem;
  const cases = new CaseSample();
  const results = await runWithProgress(plant, flags, cases);
  await folder.write(resultFiles(results));
  console.log(summarizeRun(results));
  if (results.resiliency) {
    const { designFiles } = await import('#report/outage');
    await folder.write(designFiles(results, results.resiliency));
  }
  if (!flags.report) return;
  const base = results.driver?.total === undefined ? undefined : await baseCaseOf(plant, assignments);
  await folder.write([
    { name: REPORT_FILE, content: reportOfRun(results, { original: plant, cases, base }) },
  ]);
}

/** `plantwright run`. */
export async function run(file: string, flags: RunFlags): Promise<void> {
  await withOutputFolder(flags.out, (folder) => runInto(folder, file, flags));
  console.error(`Results are in ${flags.out}`);
}
