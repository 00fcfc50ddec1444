import { EvaluationError, type Assignment } from '#core';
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

/** @param save Writes the base case of an uncertain study, so that nothing that ends its cases can lose it. */
async function runWithProgress(
  plant: Plant,
  flags: RunFlags,
  cases: CaseSample,
  save: (base: RunResults) => Promise<void>,
): Promise<RunResults> {
  const executor = await executorFromFlags(flags);
  const bar = new ProgressBar('cases');
  let frontierCases = 0;
  const sizing = new SizingProgress('USD/year');
  const stopping = new AbortController();
  const interrupt = (): void => stopping.abort(new EvaluationError('Interrupted.'));
  let saved: RunResults | undefined;
  const onBaseCase = async (base: RunResults): Promise<void> => {
    sizing.finish();
    process.once('SIGINT', interrupt);
    await save(base);
    saved = base;
  };
  try {
    return await plant.runInStages(
      {
        executor,
        signal: stopping.signal,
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
      },
      onBaseCase,
    );
  } catch (error) {
    if (!saved) throw error;
    bar.finish();
    console.log(summarizeRun(saved));
    console.error(`The base case's results are in ${flags.out}, with any uncertain cases that had finished.`);
    throw error;
  } finally {
    process.off('SIGINT', interrupt);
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
  let base: Promise<BaseCase | undefined> | undefined;
  const save = async (results: RunResults, onWritten?: () => void): Promise<void> => {
    await folder.write(resultFiles(results));
    onWritten?.();
    if (results.resiliency) {
      const { designFiles } = await import('#report/outage');
      await folder.write(designFiles(results, results.resiliency));
    }
    if (!flags.report) return;
    if (results.driver?.total !== undefined) base ??= baseCaseOf(plant, assignments);
    const content = reportOfRun(results, { original: plant, cases, base: await base });
    await folder.write([{ name: REPORT_FILE, content }]);
  };
  const results = await runWithProgress(plant, flags, cases, save);
  await save(results, () => console.log(summarizeRun(results)));
}

/** `plantwright run`. */
export async function run(file: string, flags: RunFlags): Promise<void> {
  await withOutputFolder(flags.out, (folder) => runInto(folder, file, flags));
  console.error(`Results are in ${flags.out}`);
}
