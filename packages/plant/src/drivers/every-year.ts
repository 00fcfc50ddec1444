// An optimizer on several weather years at once: it minimizes the mean of the objective, and keeps each constraint
// in each year. Every year has a plant of its own, and all are run at the same design.
import { configFault, EvaluationError, InputError, mean, messageOf } from '#core';
import type { CaseLayout, CaseRunner, Point, PointRunner, Readings } from '#core/drivers';
import type { TaskRunner } from '#core/executors';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { weatherYears } from '../dialects/weather-years.js';
import { filesOfCases } from './needed-files.js';
import { PlantCases } from './plant-cases.js';

export interface YearsLayout extends CaseLayout {
  /** The year in which each probe is read, by its place in `weather_years`. With -1 it is the mean of all. */
  readonly yearOfProbe: readonly number[];
}

/** The objective and what is recorded become means, and a constraint gets a column and limits for each year. */
function layoutOfYears({ study, outages }: AssembledPlant, layout: CaseLayout): YearsLayout {
  const years = weatherYears(study.config);
  const refuse = (problem: string): never => {
    throw new InputError(
      configFault(study.config, '', ['uncertain', 'size_on'], `is 'every_year', ${problem}`),
    );
  };
  if (years.length === 0) refuse('which needs weather_years.');
  if (outages) refuse('which does not go with a resiliency block.');
  const rival = layout.factors.find(({ variable }) => variable in years[0].values);
  if (rival) refuse(`but the optimizer chooses ${rival.label}, which each year sets.`);
  const asMean = (probe: CaseLayout['probes'][number]): typeof probe =>
    probe.name.startsWith('mean(') ? probe : { ...probe, name: `mean(${probe.name})` };
  const limited = [...new Set(layout.limits.map(({ probe }) => probe))];
  const yearly = years.flatMap(({ name }, year) =>
    limited.map((place) => {
      const probe = layout.probes[place];
      return { year, probe: { ...probe, name: `${probe.name} in ${name}`, role: 'constraint' as const } };
    }),
  );
  const recorded = layout.probes.filter(({ role }) => role === 'recorded');
  return {
    ...layout,
    probes: [asMean(layout.probes[0]), ...yearly.map(({ probe }) => probe), ...recorded.map(asMean)],
    yearOfProbe: [-1, ...yearly.map(({ year }) => year), ...recorded.map(() => -1)],
    limits: years.flatMap((_, year) =>
      layout.limits.map((limit) => ({
        ...limit,
        probe: 1 + year * limited.length + limited.indexOf(limit.probe),
      })),
    ),
  };
}

/** The plants of all the weather years, run at point after point. */
export class EveryYearCases implements TaskRunner<Point, Readings> {
  readonly #years: readonly { readonly name: string; readonly cases: PlantCases }[];

  /** @param own The cases in the study's own weather. */
  constructor(
    private readonly own: PlantCases,
    readonly layout: YearsLayout,
  ) {
    this.#years = weatherYears(own.study.config).map(({ name, values }) => ({
      name,
      cases: own.with(values),
    }));
  }

  async run(point: Point): Promise<Readings> {
    return (await this.at(point)).run(point);
  }

  /** What runs the plants that have a point's config values. */
  async at(point: Point): Promise<PointRunner> {
    const runners: CaseRunner[] = [];
    for (const { cases } of this.#years) runners.push((await cases.at(point)).runner);
    return {
      run: (at) => {
        const all = runners.map((runner, year) => this.#runIn(year, runner, at));
        return {
          values: this.#combined(all.map(({ values }) => values)),
          warnings: [...new Set(all.flatMap(({ warnings }) => warnings))],
        };
      },
      slopesAt: (at) => {
        const all = runners.map((runner) => runner.slopesAt(at));
        if (!all.every((slopes) => slopes !== undefined)) return undefined;
        return all[0].map((_, factor) => this.#combined(all.map((slopes) => slopes[factor])));
      },
    };
  }

  /** The files that the years read at some points. It throws if a year gives a faulty study. */
  async files(points: readonly Point[]): Promise<string[]> {
    const files: string[] = [];
    for (const [place, { cases }] of this.#years.entries()) {
      try {
        files.push(...(await filesOfCases(cases, this.layout, points)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const problem = `gives a faulty study.\n${error.message}`;
        throw new InputError(
          configFault(this.own.study.config, '', ['uncertain', 'weather_years', place], problem),
        );
      }
    }
    return files;
  }

  dispose(): void {
    for (const { cases } of this.#years) cases.dispose();
  }

  #runIn(year: number, runner: CaseRunner, point: Point): Readings {
    try {
      return runner.run(point);
    } catch (error) {
      // Its cause says whether it is fatal.
      throw new EvaluationError(`In the weather of ${this.#years[year].name}: ${messageOf(error)}`, {
        cause: error,
      });
    }
  }

  /** @param byYear For each year, a number for each probe. */
  #combined(byYear: readonly (readonly number[])[]): number[] {
    return byYear[0].map((_, probe) => {
      const year = this.layout.yearOfProbe[probe];
      return year < 0 ? mean(byYear.map((numbers) => numbers[probe])) : byYear[year][probe];
    });
  }
}

/** The weather years of a plant that is to be optimized on them all. */
export function everyYearOf(plant: AssembledPlant, ofOneYear: CaseLayout): EveryYearCases {
  const layout = layoutOfYears(plant, ofOneYear);
  return new EveryYearCases(
    new PlantCases(plant.study, plant.options, plant.problem.assignments, layout),
    layout,
  );
}
