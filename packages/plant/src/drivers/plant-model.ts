import type { DownloadOptions } from '#converters';
import { InputError, resolve, type Assignment } from '#core';
import type { CaseLayout, CaseModel, Point, Readings } from '#core/drivers';
import {
  InProcessExecutor,
  localExecutor,
  type Executor,
  type Session,
  type TaskRunner,
} from '#core/executors';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { PlantCases } from './plant-cases.js';
import { runnerOf } from './runner-of.js';
import { packStudy, type PortableStudy } from './portable-study.js';

export interface PlantContext {
  readonly study: PortableStudy;
  readonly outputDir: string | undefined;
  readonly download: DownloadOptions | undefined;
  readonly quietChecks: boolean | undefined;
  readonly allowCode: boolean | undefined;
  readonly assignments: readonly Assignment[];
  readonly layout: CaseLayout;
  /** Whether the study's optimizer runs in each case. */
  readonly optimizes: boolean;
}

/** A study as the parallel drivers see it. */
export class PlantModel implements CaseModel {
  readonly #cases: PlantCases;
  readonly #executor: Executor;

  /**
   * @param plant After `moveTo`, the plant at that point.
   * @param files Every file that the cases read.
   * @param optimized Makes each case a run of the study's optimizer.
   */
  constructor(
    public plant: AssembledPlant,
    readonly layout: CaseLayout,
    private readonly files: readonly string[],
    executor: Executor | undefined,
    private readonly optimized?: (cases: PlantCases, layout: CaseLayout) => TaskRunner<Point, Readings>,
  ) {
    const { study, options, problem } = plant;
    const hasOwnClasses =
      Object.keys(options.models ?? {}).length > 0 ||
      Object.values(study.config.plant_file?.assets ?? {}).some(({ type }) => typeof type === 'function');
    this.#executor = executor ?? (hasOwnClasses ? new InProcessExecutor() : localExecutor());
    if (hasOwnClasses && !(this.#executor instanceof InProcessExecutor))
      throw new InputError(
        "Classes in 'models' cannot be sent to workers. Name their files with model_location.",
      );
    this.#cases = new PlantCases(study, options, problem.assignments, layout, optimized ? undefined : plant);
    this.warn = (message) => problem.warn(message);
  }

  readonly warn: (message: string) => void;

  async open(): Promise<Session<Point, Readings>> {
    const { plant, layout, files } = this;
    const { outputDir, download, quietChecks, allowCode } = plant.options;
    const context: PlantContext = {
      study: packStudy(plant.study, files),
      outputDir: outputDir && resolve(outputDir),
      download,
      quietChecks,
      allowCode,
      assignments: plant.problem.assignments,
      layout,
      optimizes: this.optimized !== undefined,
    };
    const runner = await runnerOf(this.#cases, layout);
    return this.#executor.open({
      module: 'plantwright:plant-task',
      export: 'startPlant',
      context,
      files,
      start: () => this.optimized?.(this.#cases, layout) ?? runner,
    });
  }

  async moveTo(point: Point): Promise<void> {
    await this.#cases.run(point);
    ({ plant: this.plant } = await this.#cases.at(point));
  }
}
