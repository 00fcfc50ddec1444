import type { Design } from '../../model/design.js';
import type { Problem } from '../../problem/problem.js';
import { CaseLog } from '../cases/case-log.js';
import { problemModel, type CaseModel } from '../cases/case-model.js';
import { checkCounts, checkOptimizable } from '../cases/check-settings.js';
import { valueAt, type Point } from '../cases/factors.js';
import { compareTrials, improves, type Trial } from '../cases/trial.js';
import { optionsOf } from '../driver-options.js';
import type { Driver, DriverResult, ParallelOptions } from '../driver.js';
import { Random } from '../sweep/random.js';
import { stratify } from '../sweep/sampled-designs.js';
import { breed, startingGenes, type BreedingOptions, type Genes } from './breeding.js';

/** It stops after this many generations in a row that gain nothing. */
const PATIENCE = 15;
/** Children bred for each place, to find ones that were not tried before. */
const ATTEMPTS = 20;

export interface GeneticOptions extends ParallelOptions, BreedingOptions {
  /** Default: 10 for each design value, from 20 to 200. */
  readonly popSize?: number;
  /** The most generations after the first. Default: 100. */
  readonly maxGen?: number;
  /** Default: 0. */
  readonly seed?: number;
}

/** Parents and children compete for the places, so the best design is never lost. */
export async function evolve(model: CaseModel, options: GeneticOptions): Promise<DriverResult> {
  const { factors } = model.layout;
  const {
    popSize = Math.min(200, Math.max(20, 10 * factors.length)),
    maxGen = 100,
    seed = 0,
    signal,
  } = options;
  checkOptimizable(model.layout);
  checkCounts(2, { popSize });
  checkCounts(0, { maxGen });
  const random = new Random(seed);
  const tried = new Set<string>();
  const untried = (
    candidate: (index: number) => Genes,
    attempts: number,
  ): { genes: Genes; point: Point }[] => {
    const found = [];
    for (let i = 0; i < attempts && found.length < popSize; i++) {
      const genes = candidate(i);
      const point = factors.map((factor, j) => valueAt(factor, genes[j]));
      if (tried.size < tried.add(JSON.stringify(point)).size) found.push({ genes, point });
    }
    return found;
  };
  const strata = stratify(factors.length, popSize, random);
  let children = untried(
    (i) => (i === 0 ? startingGenes(factors) : strata.map((column) => column[i])),
    popSize,
  );
  let population: { genes: Genes; trial: Trial }[] = [];
  let idle = 0;
  const log = new CaseLog(model.layout, options, model.warn);
  const session = await model.open();
  try {
    log.start();
    for (let generation = 0; generation <= maxGen && idle < PATIENCE; generation++) {
      const before = log.best;
      let place = 0;
      for await (const outcome of session.run(
        children.map(({ point }) => point),
        { signal },
      )) {
        const { genes, point } = children[place++];
        population.push({ genes, trial: log.add(point, outcome) });
      }
      population = population.sort((a, b) => compareTrials(a.trial, b.trial)).slice(0, popSize);
      idle = improves(log.best, before) ? 0 : idle + 1;
      const ranked = population.map(({ genes }) => genes);
      children = untried(() => breed(ranked, random, options), ATTEMPTS * popSize);
    }
  } finally {
    log.finish();
    await session.close();
  }
  await model.moveTo(log.optimum().point);
  return log.result(idle >= PATIENCE);
}

/**
 * A genetic algorithm for stair-stepped and whole-numbered problems. A generation runs in parallel.
 *
 * @example
 * ```ts
 * // A thicker cable costs more, and loses less.
 * const cable = new FunctionComponent({
 *   inputs: { area: { value: 50 } },
 *   outputs: { cost: {} },
 *   compute: ({ area }) => ({ cost: 2 * area + 20_000 / area }),
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cable', cable, { promotes: ['*'] });
 * problem.model.addDesignVar('area', { values: [35, 50, 70, 95, 120, 150] });
 * problem.model.addObjective('cost');
 * problem.driver = new GeneticDriver({ popSize: 10, seed: 1 });
 * await problem.setup();
 * const { values } = await problem.runDriver();
 * console.log(values.area); // 95
 * ```
 */
export class GeneticDriver implements Driver {
  constructor(readonly options: GeneticOptions = {}) {}

  async run(problem: Problem, design: Design): Promise<DriverResult> {
    const options: GeneticOptions = optionsOf(this, 'genetic', problem);
    return evolve(problemModel(problem, design, options), options);
  }
}
