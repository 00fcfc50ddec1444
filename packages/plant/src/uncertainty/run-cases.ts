import { join } from '#core';
import { layOut, sweep, type Point } from '#core/drivers';
import { CsvRecorder, type Case } from '#core/recorders';
import { neededFiles } from '../drivers/needed-files.js';
import { optimizedCases } from '../drivers/optimized-cases.js';
import { PlantModel } from '../drivers/plant-model.js';
import type { PlantRunOptions } from '../drivers/run-options.js';
import { casePlant, type BaseRun } from './case-plant.js';
import type { UncertaintyPlan } from './plan.js';

const TABLE = 'uncertain_cases.csv';

export interface CaseResult {
  /** By name. One that the case lacks is left out. */
  readonly figures: Readonly<Record<string, number>>;
  readonly checks: readonly string[];
  readonly error?: string;
}

export interface CaseResults {
  at(point: Point): CaseResult;
  /** Every file that the cases read. */
  readonly files: readonly string[];
}

/** Runs each distinct point once, as a sweep, and reads some outputs. An array is read as its mean. */
export async function runCases(
  plan: UncertaintyPlan,
  base: BaseRun,
  points: readonly Point[],
  outputs: readonly string[],
  { executor, onProgress, signal }: PlantRunOptions,
): Promise<CaseResults> {
  const plant = await casePlant(plan, base);
  const { uncertain, plant_file: file } = plan.plant.study.config;
  const factors = plan.variables.flatMap((variable) => variable.factors);
  const layout = { ...layOut(plant.problem, { designVars: [] }, { includes: [...outputs] }), factors };
  const distinct = new Map(points.map((point) => [JSON.stringify(point), point]));
  const files = await neededFiles(plant, layout, distinct.values());
  // A plant file chooses its sizes whenever its model runs.
  const optimizes = uncertain!.sizes === 'chosen' && !file;
  const model = new PlantModel(plant, layout, files, executor, optimizes ? optimizedCases : undefined);

  const keys = distinct.keys();
  const results = new Map<string | undefined, CaseResult>();
  const record = ({ values, error, checks = [] }: Case): void => {
    const figures = layout.probes.map(({ variable }, i) => [variable, values[factors.length + i]]);
    const finite = Object.fromEntries(figures.filter(([, value]) => Number.isFinite(value)));
    results.set(keys.next().value, { figures: finite, checks, error });
  };
  const folder = plant.options.outputDir;
  const table = folder === undefined ? [] : [new CsvRecorder(join(folder, TABLE), { checks: true })];
  try {
    await sweep(
      // No case is the best one, and the base case has given the study's warnings.
      { layout, open: () => model.open(), moveTo: () => undefined, warn: () => undefined },
      { count: distinct.size, points: () => distinct.values() },
      { recorders: [...table, { start: () => undefined, record }], onProgress, signal },
    );
  } finally {
    plant.problem.dispose();
  }
  return { at: (point) => results.get(JSON.stringify(point))!, files };
}
