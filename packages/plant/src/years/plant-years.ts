// Runs an ageing plant through its life. The first year is run as given. Then chosen later years are run with each
// ageing part at its health, every output by year is interpolated from them, and finance runs last, once.
// Series, totals and sizes stay those of the first year.
import { TechnologyModel, type TimeGrid } from '#converters';
import { mean, type Problem, type ReadyModel, type Step } from '#core';
import { SeriesRating } from '#finance';
import type { Technology } from '../assembly/technology.js';
import { RESILIENCY } from '../study/resiliency-schema.js';
import { ageingPartsOf, healthByYear, type AgeingPart } from './ageing-parts.js';
import { downstreamOf, overwrite, RunState } from './run-state.js';
import { sampleYears } from './sample-years.js';
import { wearOutput } from './worn-output.js';
import { turnoverOf, YearlyFigure } from './yearly-figures.js';

export interface AgeingPlant {
  readonly problem: Problem;
  readonly technologies: ReadonlyMap<string, Technology>;
  readonly context: { readonly time: TimeGrid; readonly plantLife: number };
}

/** Finance prices all years at once, and outages are those of the first. */
function runsOnce({ path, component }: Step, technologies: AgeingPlant['technologies']): boolean {
  const [group] = path.split('.');
  if (technologies.has(group)) return technologies.get(group)!.slots.get('finance') === component;
  return (
    group === RESILIENCY || (group.startsWith('finance_subgroup_') && !(component instanceof SeriesRating))
  );
}

export class PlantYears {
  /** Simulates every year, as a check on the interpolation. */
  simulatesAll = false;
  /** The years of the last run that were simulated, counted from 0. */
  simulated: readonly number[] = [0];
  readonly #model: ReadyModel;
  readonly #last: ReadonlySet<Step>;
  /** The steps that ageing reaches, and their outputs by year. */
  readonly #reached: readonly Step[];
  readonly #figures: readonly YearlyFigure[];
  /** The steps that must run again in each year, whatever their inputs. */
  readonly #ageing: readonly Step[];
  #first: RunState | undefined;

  /** Takes over the problem's runs, if anything in the plant ages. */
  static of(plant: AgeingPlant): PlantYears | undefined {
    const parts = [...plant.technologies.values()].flatMap(ageingPartsOf);
    return parts.length > 0 ? new PlantYears(plant, parts) : undefined;
  }

  private constructor(
    { problem, technologies, context }: AgeingPlant,
    private readonly parts: readonly AgeingPart[],
  ) {
    const { steps } = problem.wired;
    const stepOf = ({ model }: AgeingPart): Step => steps.find(({ component }) => component === model)!;
    this.#model = problem.ready;
    this.#last = downstreamOf(steps.filter((step) => runsOnce(step, technologies)));
    // A store that another controller dispatches is run by that one, which no output of the store need reach.
    const leaders = parts.flatMap((part) =>
      part.asset.kind === 'store'
        ? stepOf(part).links.flatMap(({ source, target }) =>
            target.name.endsWith('_command') && source.producer ? [source.producer] : [],
          )
        : [],
    );
    this.#ageing = [...parts.map(stepOf), ...leaders].filter((step) => !this.#last.has(step));
    this.#reached = [...downstreamOf(this.#ageing)].filter((step) => !this.#last.has(step));
    this.#figures = this.#reached.flatMap((step) =>
      YearlyFigure.of(step, context.plantLife, context.time.steps),
    );
    for (const part of parts) {
      if (part.asset.kind === 'store' || part.asset.ageing!.readsLaterYear) continue;
      const step = stepOf(part);
      const isFed = step.links.some(({ source }) => this.#reached.includes(source.producer!));
      wearOutput(part, step, isFed ? undefined : () => this.#first!);
    }
    problem.runner = () => this.#run();
  }

  #run(): void {
    const isPhysical = (step: Step): boolean => !this.#last.has(step);
    if (this.#model.wired.steps.some((step) => step.stale && isPhysical(step))) {
      // A step that need not run again must still show its readers its own figures.
      const last = this.#first;
      if (last) for (const { source } of this.#figures) overwrite(source, last.valueOf(source));
      this.#first = undefined;
      this.#model.run(isPhysical);
      this.#runLaterYears(isPhysical);
    }
    this.#model.run();
  }

  #runLaterYears(isPhysical: (step: Step) => boolean): void {
    const [figures, steps] = [this.#figures, this.#model.wired.steps];
    const healths = this.parts.map(healthByYear);
    const first = (this.#first = new RunState(this.#reached));
    const usualTurnover = mean(steps.map(turnoverOf).filter((turnover) => turnover > 0)) || 0;
    const allowed = figures.map((figure) =>
      figure.source.links.some(({ reader }) => this.#last.has(reader))
        ? figure.allowedError(usualTurnover)
        : Infinity,
    );
    const simulate = (year: number): number[] => {
      if (year === 0) return figures.map(() => 0);
      this.#enter(year, healths);
      for (const step of this.#ageing) step.stale = true;
      this.#model.run(isPhysical);
      return figures.map((figure) => figure.change(year, first));
    };
    let changes: number[][];
    try {
      const years = sampleYears({
        conditions: healths[0].map((_, year) => healths.map((health) => health[year])),
        simulate,
        measure: (changed) => changed.map((change, i) => change / allowed[i]),
        all: this.simulatesAll,
      });
      this.simulated = [...years.simulated.keys()];
      changes = figures.map((_, i) => years.interpolate((changed) => changed[i]));
    } finally {
      // After a failure the steps stay stale, so the next run starts afresh.
      this.#enter(0, healths);
      first.restore();
      for (const step of this.#ageing) step.stale = true;
    }
    figures.forEach(({ source }, i) =>
      overwrite(
        source,
        first.valueOf<Float64Array>(source).map((value, year) => value + changes[i][year]),
      ),
    );
    for (const step of steps) if (isPhysical(step)) step.stale = false;
  }

  #enter(year: number, healths: readonly number[][]): void {
    for (const { component } of this.#reached)
      if (component instanceof TechnologyModel)
        component.laterYear = year > 0 ? { year, health: 1 } : undefined;
    this.parts.forEach(({ model }, i) => (model.laterYear &&= { year, health: healths[i][year] }));
  }
}
