import { rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { EvaluationError, HOURS_PER_YEAR, InputError } from '#core';
import { inputFilesOf, loadResiliencyStudy } from '#plant/dialects/sdom';
import { formatTable, recordOfRun, REPORT_FILE, reportHtml } from '#report';
import {
  comparisonTable,
  operatorFiles,
  outagePlotFiles,
  outageReport,
  outageToDraw,
  summarizeOutages,
} from '#report/outage';
import {
  evaluateWithoutForesight,
  outageHabits,
  outageOptionsOf,
  prepareStudy,
  runResiliencyEvaluation,
  type BaselineState,
  type EvaluationOptions,
  type ResiliencyResults,
} from '#resiliency';
import { withOutputFolder, type OutputFolder } from '../output/output-folder.js';
import { ProgressBar } from '../output/progress-bar.js';
import { executorFromFlags, parseWorkers, type ExecutorFlags } from './executor-flags.js';
import { withLines } from './with-lines.js';

export interface ResiliencyFlags extends ExecutorFlags {
  readonly out: string;
  readonly corrected?: boolean;
  readonly resume?: boolean;
  readonly report?: boolean;
  readonly plots?: boolean;
  readonly plotHour?: string;
}

function parsePlotHour(flag: string | undefined, nHours: number): number | undefined {
  if (flag === undefined) return undefined;
  if (/^[1-9]\d*$/.test(flag) && Number(flag) <= nHours) return Number(flag);
  throw new InputError(`--plot-hour ${flag}: give a whole number from 1 to ${nHours}.`);
}

/** Runs the outages under a progress bar. Ctrl-C ends them with a message on how to go on. */
async function runInterruptibly(
  baseline: BaselineState,
  options: EvaluationOptions,
): Promise<ResiliencyResults> {
  const bar = new ProgressBar('start hours');
  const controller = new AbortController();
  let finished = 'No';
  const onProgress = (done: number, total: number): void => {
    finished = `${done} of ${total}`;
    bar.update(done, total);
  };
  const interrupt = (): void =>
    controller.abort(
      new EvaluationError(`Interrupted. ${finished} start hours are kept: add --resume to go on.`),
    );
  process.once('SIGINT', interrupt);
  try {
    return await runResiliencyEvaluation(baseline, { ...options, onProgress, signal: controller.signal });
  } finally {
    process.off('SIGINT', interrupt);
    bar.finish();
  }
}

async function evaluateInto(folder: OutputFolder, file: string, flags: ResiliencyFlags): Promise<void> {
  const study = loadResiliencyStudy(file, flags);
  const { source, options } = study;
  const warnings: string[] = [];
  const onWarning = (message: string): void => {
    warnings.push(message);
    console.warn(`warning: ${message}`);
  };
  const plotHour = parsePlotHour(
    flags.plotHour,
    options.nHours ?? (typeof source === 'string' ? HOURS_PER_YEAR : Infinity),
  );
  const nWorkers = parseWorkers(flags) ?? options.nWorkers;
  const executor =
    (flags.redis ?? flags.caseTimeout ?? flags.attempts) === undefined
      ? undefined
      : await executorFromFlags(flags, nWorkers);
  if (process.stderr.isTTY && typeof source === 'string' && options.baselineSoc === undefined)
    console.error('Solving the baseline...');
  const { baseline, evaluation } = await withLines(study, () =>
    prepareStudy(source, {
      ...options,
      nWorkers,
      executor,
      onWarning,
    }),
  );
  const findings = await withLines(study, () =>
    evaluateWithoutForesight(
      baseline,
      { ...outageOptionsOf(evaluation), hours: evaluation.hours },
      study.operator,
    ),
  );
  const checkpoint = join(flags.out, 'checkpoint.jsonl');
  const results = await runInterruptibly(baseline, { ...evaluation, checkpoint, resume: flags.resume });
  await results.save(flags.out);
  await folder.write(operatorFiles(findings));
  // With it, --resume solves only the hours that failed.
  if (results.metrics().n_hours_evaluated === results.perHour.length) rmSync(checkpoint, { force: true });
  console.log(summarizeOutages(results));
  if (results.metrics().n_hours_evaluated === 0) throw new EvaluationError('Every outage failed.');
  console.log(`\n${formatTable(comparisonTable('', results.metrics(), findings))}`);
  const habits = (await outageHabits(baseline, evaluation, results)).map(
    ({ id, message }) => `${id}: ${message}`,
  );
  if (habits.length > 0) console.log(['\nChecks:', ...habits].join('\n  '));
  warnings.push(...habits);
  const plots = flags.plots || plotHour !== undefined;
  if (plots || flags.report) {
    const dispatch = await outageToDraw(baseline, evaluation, results, plotHour);
    const system = baseline.metadata.designedSystem!;
    if (plots) await folder.write(outagePlotFiles({ results, dispatch, findings }));
    if (flags.report) {
      const record = recordOfRun(inputFilesOf(study), dirname(resolve(file)));
      const report = await outageReport(
        { file, study, system, results, findings, dispatch, warnings },
        record,
      );
      await folder.write([{ name: REPORT_FILE, content: reportHtml(report) }]);
    }
  }
}

/** `plantwright resiliency`. */
export async function resiliency(file: string, flags: ResiliencyFlags): Promise<void> {
  await withOutputFolder(flags.out, (folder) => evaluateInto(folder, file, flags));
  console.error(`Results are in ${flags.out}`);
}
