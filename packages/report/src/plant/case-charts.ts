import type { DriverResult } from '#core/drivers';
import type { CaseColumn } from '#core/recorders';
import { readableUnits } from '../text/format.js';
import type { PointChart, PointLayer } from '../page/charts.js';
import { shortName, withUnits } from '../text/labels.js';
import type { CaseSample, SampledCase } from './case-sample.js';

/** One quantity of the cases, in units for reading. */
export interface Axis {
  readonly label: string;
  readonly divisor: number;
  read(entry: SampledCase): number | string | undefined;
}

export const EVALUATION: Axis = { label: 'Evaluation', divisor: 1, read: ({ number }) => number };

/** Scatter plots of a driver's cases, with the best one ringed. */
export class CaseCharts {
  readonly #best: SampledCase;

  constructor(
    private readonly sample: CaseSample,
    { bestCase, values, feasible }: DriverResult,
  ) {
    this.#best = {
      number: bestCase,
      values: sample.columns.map(({ name }) => values[name]),
      feasible,
      failed: false,
    };
  }

  axis(column: CaseColumn): Axis {
    const place = this.sample.columns.indexOf(column);
    const sizes = this.sample.cases
      .map(({ values }) => Math.abs(Number(values[place])))
      .filter(Number.isFinite);
    const { units, divisor } = readableUnits(Math.max(0, ...sizes), column.units ?? 'unitless');
    const read = ({ values: { [place]: value } }: SampledCase): number | string | undefined => {
      if (typeof value !== 'number') return value?.toString();
      return Number.isFinite(value) ? Number((value / divisor).toPrecision(7)) : undefined;
    };
    return { label: withUnits(shortName(column.name), units), divisor, read };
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
    const { cases } = this.sample;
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
      layer('Reported design', 'ring', [this.#best]),
    ];
    return { kind: 'points', x: x.label, y: y.label, shade: shade?.label, layers };
  }
}
