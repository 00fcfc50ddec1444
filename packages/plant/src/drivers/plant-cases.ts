import { cloneConfig, withMemo, type Assignment } from '#core';
import { CaseRunner, replay, type CaseLayout, type Factor, type Point, type Readings } from '#core/drivers';
import type { TaskRunner } from '#core/executors';
import { RecentResults } from '#core/memo';
import { checkIds } from '../books/plant-books.js';
import { assemblePlant } from '../building/assemble-plant.js';
import type { AssembledPlant, BuildOptions } from '../building/assembled-plant.js';
import { replaceValue } from '../study/overrides.js';
import { loadStudy } from '../dialects/load-study.js';
import type { Study, StudyInput } from '../study/study.js';
import { isConfigPath } from './read-design.js';

/** In a point, it leaves a config value as the study has it, or absent. */
export const AS_WRITTEN = '(as written)';

/** A study with some values replaced. */
function varied({ config, files, file }: Study, factors: readonly Factor[], values: Point): Study {
  const copy = cloneConfig(config);
  factors.forEach(({ variable: path, units }, i) => {
    if (values[i] !== AS_WRITTEN)
      replaceValue(copy, path, units === undefined ? values[i] : `${values[i]} ${units}`);
  });
  return {
    ...loadStudy((copy.plant_file ?? copy) as StudyInput, {
      folder: files.studyFolder,
      libraries: files.libraries,
    }),
    file,
  };
}

/** Each case of a sweep is a result, and so is checked. A search's trials are not. */
export function isSweep({ config }: Study): boolean {
  const { optimization, design_of_experiments: experiments } = config.driver_config.driver ?? {};
  return !optimization?.flag && experiments?.flag === true;
}

/** Evaluates a study at point after point. The plant is built again only when a config value changes. */
export class PlantCases implements TaskRunner<Point, Readings> {
  #built: { readonly key: string; readonly plant: AssembledPlant; readonly runner: CaseRunner } | undefined;
  readonly #inputs: Pick<CaseLayout, 'factors' | 'probes'>;
  readonly #configValues: readonly Factor[];
  /** Cases without one are no search's trials. */
  readonly #hasObjective: boolean;
  /** A plant that is built again finds here the parsed files and the wakes that its values leave alone. */
  #memo = new RecentResults();

  /** @param original A plant to use as it stands if no config value varies. */
  constructor(
    readonly study: Study,
    private readonly options: BuildOptions,
    private readonly assignments: readonly Assignment[],
    private readonly layout: CaseLayout,
    private readonly original?: AssembledPlant,
  ) {
    const { factors, probes, sense } = layout;
    this.#hasObjective = sense !== 0;
    this.#inputs = { factors: factors.filter(({ variable }) => !isConfigPath(variable)), probes };
    this.#configValues = factors.filter(({ variable }) => isConfigPath(variable));
    if (original && this.#configValues.length === 0)
      this.#built = { key: '[]', plant: original, runner: new CaseRunner(original.problem, this.#inputs) };
  }

  /** The same cases of a study in which some values, given by their paths, are replaced. */
  with(values: Readonly<Record<string, unknown>>): PlantCases {
    const config = cloneConfig(this.study.config);
    for (const [path, value] of Object.entries(values)) replaceValue(config, path, value);
    const cases = new PlantCases({ ...this.study, config }, this.options, this.assignments, this.layout);
    cases.#memo = this.#memo;
    return cases;
  }

  async run(point: Point): Promise<Readings> {
    const { plant, runner } = await this.at(point);
    const isRebuilt = this.#configValues.length > 0;
    const readings = isRebuilt ? await withMemo(this.#memo, () => runner.run(point)) : runner.run(point);
    if (this.#hasObjective && !isSweep(plant.study)) return readings;
    return { ...readings, checks: checkIds(plant) };
  }

  /** The plant that has a point's config values. */
  async at(point: Point): Promise<{ readonly plant: AssembledPlant; readonly runner: CaseRunner }> {
    const values = point.slice(this.#inputs.factors.length);
    const key = JSON.stringify(values);
    if (this.#built?.key === key) return this.#built;
    this.dispose();
    const study = varied(this.study, this.#configValues, values);
    // Warnings travel with each case's readings.
    const plant = await withMemo(this.#memo, () =>
      assemblePlant(study, { ...this.options, onWarning: () => undefined }),
    );
    replay(plant.problem, this.assignments);
    this.#built = { key, plant, runner: new CaseRunner(plant.problem, this.#inputs) };
    return this.#built;
  }

  dispose(): void {
    if (this.#built?.plant === this.original) return;
    this.#built?.plant.problem.dispose();
    this.#built = undefined;
  }
}
