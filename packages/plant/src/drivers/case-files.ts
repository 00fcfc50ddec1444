import { exists, host, join, writeFileAtomically } from '#core';
import { CaseLog, CaseRunner, layOut } from '#core/drivers';
import { CsvRecorder } from '#core/recorders';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { recordOptions } from './read-design.js';

export const CASES = 'cases';
/** Tables that a run writes itself. */
const RESERVED = [CASES, 'timeseries', 'per_hour'];

/** `stem.csv`, or if that is taken, `stem0.csv`, `stem1.csv` and so on. */
export function freePath(folder: string, stem: string): string {
  for (let number = RESERVED.includes(stem.toLowerCase()) ? 0 : -1; ; number++) {
    const path = join(folder, `${stem}${number < 0 ? '' : number}.csv`);
    if (!exists(path)) return path;
  }
}

/** Where the study's `recorder` wants its table. Any folder in its name is dropped. */
function recorderPath({ study, options: { outputDir } }: AssembledPlant): string | undefined {
  const { recorder } = study.config.driver_config;
  if (!recorder?.flag || outputDir === undefined) return undefined;
  const stem = recorder.file.replace(/^.*[\\/]/, '').replace(/\.(sql|csv)$/i, '') || CASES;
  const mayReplace =
    recorder.overwrite_recorder && (stem === CASES || !RESERVED.includes(stem.toLowerCase()));
  return mayReplace ? join(outputDir, `${stem}.csv`) : freePath(outputDir, stem);
}

/** Copies a finished `cases.csv` to the recorder's own file. */
export function copyToRecorder(plant: AssembledPlant, cases: string): void {
  const path = recorderPath(plant);
  if (path === undefined || path === cases) return;
  writeFileAtomically(path, host().files.read(cases));
}

/** A recorder with no driver gets a table of one row. */
export function recordSingleRun(plant: AssembledPlant): void {
  const { problem } = plant;
  const path = recorderPath(plant);
  if (path === undefined) return;
  const layout = layOut(problem, { designVars: [] }, recordOptions(plant));
  const log = new CaseLog(layout, { recorders: [new CsvRecorder(path)] }, () => undefined);
  const value = new CaseRunner(problem, layout).run([]);
  log.start();
  log.add([], { ok: true, value });
  log.finish();
}
