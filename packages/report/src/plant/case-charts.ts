import type { DriverResult } from '#core/drivers';
import type { Study } from '#plant';
import type { CaseColumn } from '#core/recorders';
import { readableUnits } from '../text/format.js';
import type { PointChart, PointLayer } from '../page/charts.js';
import { codeWord } from '../text/driver-summary.js';
import { labelsOf, withUnits } from '../text/labels.js';
import type { CaseSample, SampledCase } from './case-sample.js';

/** One quantity of the cases, in units for reading. */
export interface Axis {
  readonly label: string;
  readonly divisor: number;
  read(entry: SampledCase): number | string | undefined;
}

export const EVALUATION: Axis = { label: 'Evaluation', divisor: 1, read: ({ number }) => number };

/** Scatter plots of a driver's cases, with the base case and the best one ringed. */
export class CaseCharts {
  /** One for each of the sample's columns. */
  readonly #labels: readonly string[];
  readonly #best: SampledCase;
  readonly #base: SampledCase[];

  constructor(
    private readonly sample: CaseSample,
    { bestCase, values, feasible }: DriverResult,
    base?: DriverResult['values'],
    study?: Study,
  ) {
    // The recorded columns come last, and must not lengthen the labels of the others.
    const names = sample.columns.map(({ name }) => name);
    const chief = labelsOf(
      names.slice(0, sample.columns.filter(({ role }) => role !== 'recorded').length),
      study,
    );
    this.#labels = labelsOf(names, study).map((label, i) => chief[i] ?? label);
    this.#best = {
      number: bestCase,
      values: sample.columns.map(({ name }) => values[name]),
      feasible,
      failed: false,
    };
    this.#base = base ? [{ ...this.#best, values: sample.columns.map(({ name }) => base[name]) }] : [];
  }

  axis(column: CaseColumn): Axis {
    const place = this.sample.columns.indexOf(column);
    const sizes = this.sample.cases
      .map(({ values }) => Math.abs(Number(values[place])))
      .filter(Number.isFinite);
    const { units, divisor } = readableUnits(Math.max(0, ...sizes), column.units ?? 'unitless');
    const read = ({ values: { [place]: value } }: SampledCase): number | string | undefined => {
      if (typeof value !== 'number') return value?.toString();
      const word = codeWord(column.name, value);
      if (word !== undefined) return word;
      return Number.isFinite(value) ? Number((value / divisor).toPrecision(7)) : undefined;
    };
    return { label: withUnits(this.#labels[place], units), divisor, read };
  }

  scatter(x: Axis, y: Axis, shade?: Axis): PointChart {
    const layer = (label: string, mark: PointLayer['mark'], cases: readonly SampledCase[]): PointLayer => {
      const points = cases.flatMap((entry): PointLayer['points'] => {
        const [across, up, level] = [x.read(entry), y.read(entry), shade?.read(entry)];
        if (across === undefined || typeof up !== 'number') return [];
        return [mark === 'dots' && typeof level === 'number' ? [across, up, level] : [across, up]];
      });
      return { label, mark, points };
    };
    const { cases, columns } = this.sample;
    const hasObjective = columns.some(({ role }) => role === 'objective');
    const layers = [
      layer(
        'Infeasible or failed',
        'faint',
        cases.filter(({ feasible }) => !feasible),
      ),
      layer(
        'Case',
        'dots',
        cases.filter(({ feasible }) => feasible),
      ),
      ...(this.#base.length > 0 ? [layer('Base case', 'ring', this.#base)] : []),
      ...(hasObjective ? [layer('Best case', 'ring', [this.#best])] : []),
    ];
    return { kind: 'points', x: x.label, y: y.label, shade: shade?.label, layers };
  }
}
