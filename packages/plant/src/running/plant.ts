import type { LinkedTechnology, TimeGrid } from '#converters';
import { InputError, type Assignment, type Check, type Problem, type UnitsOption } from '#core';
import type { DriverResult } from '#core/drivers';
import type { Balances } from '../books/balances.js';
import { auditRun, booksOf } from '../books/plant-books.js';
import { assemblePlant } from '../building/assemble-plant.js';
import type { AssembledPlant, BuildOptions } from '../building/assembled-plant.js';
import { checkInputFiles } from './check-input-files.js';
import type { PlantRunOptions } from '../drivers/run-options.js';
import { variableSpelling } from '../registry/respell.js';
import type { OutageFindings } from '../resiliency/outage-findings.js';
import type { PlantOutages } from '../resiliency/plant-outages.js';
import type { Appraisal } from '../plant-file/money/appraisal.js';
import { APPRAISAL, collectResults, type PlantResults } from './results.js';
import type { Study } from '../study/study.js';
import type { Uncertainty } from '../uncertainty/findings.js';

export interface RunResults extends PlantResults {
  /** What puts these outputs in doubt, the gravest first. A sound study has none but of the id `habit`. */
  readonly checks: readonly Check[];
  /** How its loads are served, what is curtailed, and what its stores give out. */
  readonly balances: Balances;
  /** For a plant file: its cash flow, its assets, and the dispatch and defaults that it used. */
  readonly appraisal?: Appraisal;
  /** What the study's driver found. The outputs are those of its best case. */
  readonly driver?: DriverResult;
  /** @internal The files that any case of the driver reads. */
  readonly caseFiles?: readonly string[];
  /** For a plant with a `resiliency` block. */
  readonly resiliency?: OutageFindings;
  /** For a study with `uncertain`: the ranges of its figures. The outputs are the base case's. */
  readonly uncertainty?: Uncertainty;
  /** The plant that holds these outputs. It is a new one if the driver varied config values. */
  readonly plant: Plant;
}

/** Assembles a study into a plant whose problem is set up. */
export async function buildPlant(study: Study, options: BuildOptions = {}): Promise<Plant> {
  return new Plant(await assemblePlant(study, options));
}

/**
 * A study, assembled and set up. `buildPlant` makes one.
 *
 * @example
 * ```ts
 * const plant = await buildPlant(loadStudy('examples/wind-battery/study.yaml'));
 * plant.setVal('wind.num_turbines', 20);
 * const { outputs, checks } = await plant.run();
 * console.log(outputs['finance_subgroup_delivered.LCOE'].value, checks);
 * ```
 */
export class Plant {
  readonly study: Study;
  readonly problem: Problem;
  readonly time: TimeGrid;
  readonly technologies: ReadonlyMap<string, LinkedTechnology>;
  /** What it was built with. */
  readonly options: BuildOptions;
  /** @internal */
  readonly readings: AssembledPlant['readings'];
  /** @internal */
  readonly outages: PlantOutages | undefined;
  /** @internal */
  readonly years: AssembledPlant['years'];
  /** @internal */
  readonly afterRun: AssembledPlant['afterRun'];
  /** @internal */
  readonly sizer: AssembledPlant['sizer'];

  /** @internal */
  constructor(assembled: AssembledPlant) {
    this.study = assembled.study;
    this.problem = assembled.problem;
    this.time = assembled.time;
    this.technologies = assembled.technologies;
    this.options = assembled.options;
    this.readings = assembled.readings;
    this.outages = assembled.outages;
    this.years = assembled.years;
    this.afterRun = assembled.afterRun;
    this.sizer = assembled.sizer;
  }

  /** `problem.setVal` that also takes older spellings of the name. */
  setVal(name: string, value: number | ArrayLike<number>, options?: UnitsOption): void {
    this.problem.setVal(this.spellingOf(name), value, options);
  }

  /** @internal The problem's name for a variable that may have an older spelling. */
  spellingOf(name: string): string {
    return variableSpelling(name, (candidate) => this.problem.has(candidate));
  }

  /** Runs the study's driver, or without one, the model once. Then it runs the cases of the study's `uncertain`. */
  async run(options: PlantRunOptions = {}): Promise<RunResults> {
    return this.runInStages(options);
  }

  /** @internal As `run`. `onBaseCase` gets the results as they stand before the cases of `uncertain` begin. */
  async runInStages(
    options: PlantRunOptions,
    onBaseCase?: (results: RunResults) => Promise<void>,
  ): Promise<RunResults> {
    if (!this.study.config.uncertain || options.uncertainty === false) return this.runStudy(options);
    const { assessUncertainty, planUncertainty } = await import('../uncertainty/index.js');
    const plan = await planUncertainty(this);
    const results = await this.runStudy(options);
    if (options.signal?.aborted || options.stopSizing?.aborted) {
      this.problem.warn("The run was stopped, so the cases of 'uncertain' were not run.");
      return results;
    }
    await onBaseCase?.(results);
    const base = results.driver?.total === undefined ? results : await this.runAsWritten(plan.assignments);
    const { uncertainty, files } = await assessUncertainty(plan, base, options);
    return { ...results, uncertainty, caseFiles: [...(results.caseFiles ?? []), ...files] };
  }

  /**
   * @internal Runs the study once without its driver, on a plant of its own that writes no files.
   * @param assignments The inputs that had been set before the driver ran.
   */
  async runAsWritten(assignments: readonly Assignment[]): Promise<RunResults> {
    const { study, options } = this;
    const { driver: _, ...rest } = study.config.driver_config;
    const config = { ...study.config, driver_config: rest };
    const quiet = { ...options, outputDir: undefined, onWarning: (): void => undefined };
    const plant = await buildPlant({ ...study, config }, quiet);
    (await import('#core/drivers')).replay(plant.problem, assignments);
    return plant.runStudy({});
  }

  private async runStudy(options: PlantRunOptions): Promise<RunResults> {
    const { driver, recorder } = this.study.config.driver_config;
    const driven = driver?.optimization?.flag || driver?.design_of_experiments?.flag;
    if (options.frontier && !(this.outages && (driven ? driver?.optimization?.flag : this.sizer)))
      throw new InputError(
        'A frontier needs an optimization, and a resiliency block in the plant config. In a plant file it needs sizes to choose, an outage with a max_lolp, and no sweep.',
      );
    if (driven) {
      const {
        driver: found,
        plant,
        search,
        files: caseFiles,
      } = await (await import('./run-driver.js')).runDriver(this, options);
      return { ...(plant === this ? this : new Plant(plant)).finishRun(search), driver: found, caseFiles };
    }
    if (options.resume) throw new InputError('Only a sweep can be resumed, and this study has none.');
    const frontier = await this.sizer?.runModel(this.problem, options);
    if (!this.sizer) this.problem.runModel();
    if (recorder?.flag) (await import('../drivers/case-files.js')).recordSingleRun(this);
    return this.finishRun(frontier && { frontier });
  }

  /** Writes the files that models keep for the final design, and collects its outputs. */
  private finishRun(search?: Pick<OutageFindings, 'rounds' | 'proof' | 'obstacle' | 'frontier'>): RunResults {
    const checks = auditRun(this);
    for (const { id, message } of checks) if (id !== 'habit') this.problem.announce(message);
    for (const finish of this.afterRun) finish();
    return {
      ...this.results(),
      checks,
      balances: booksOf(this).balances(),
      ...(this.problem.has(APPRAISAL) && { appraisal: this.problem.getDiscrete(APPRAISAL) as Appraisal }),
      plant: this,
      ...(this.outages && { resiliency: { ...this.outages.findings(), ...search } }),
    };
  }

  /** @internal Throws what `run` would about the input files and the driver's config, and gives the checks that need no run. */
  async check(): Promise<Check[]> {
    checkInputFiles(this.problem);
    if (this.study.config.driver_config.driver) await (await import('./run-driver.js')).planDriver(this);
    if (this.study.config.uncertain) await (await import('../uncertainty/index.js')).planUncertainty(this);
    return booksOf(this).checksBeforeRun();
  }

  /** The outputs as they stand. It throws if the last run failed. */
  results(): PlantResults {
    return collectResults(this.problem, this.time.steps, this.study.config.plant_config.plant.plant_life);
  }
}
