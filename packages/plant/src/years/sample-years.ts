// Chooses which years of an ageing plant's life to simulate, and interpolates the others.
//
// A year is a point whose coordinates are the plant's condition, such as each asset's health. A replacement
// only returns a coordinate to an earlier value, so results vary smoothly over these points even where they
// jump in time. They are interpolated by kriging: a plane through the simulated years, plus a correction that
// fades with the distance from each.
// See C. E. Rasmussen and C. K. I. Williams, Gaussian Processes for Machine Learning, MIT Press, 2006, chapter 2.
import { dot, maxOf, mean, minOf, sum } from '#core';

/** The weight of the plane against the correction. It is large, so that what is linear is reproduced. */
const PLANE = 1e6;
/** A year with more variance than this lies over 1% off the plane through those simulated. */
const OFF_PLANE = 1e-4 * PLANE;
/** A year with less is the same as one that was simulated. */
const KNOWN = 1e-6;

/** The least share of its range by which a figure is taken to stray from the plane, by the years that have tested it. */
const BENDS = [1, 0.3, 0.1];

export interface YearSampling<Year> {
  /** For each year, the numbers that set it apart from the others. Their scales do not matter. */
  readonly conditions: readonly (readonly number[])[];
  /** Called once for each year that is chosen, counted from 0. The first year comes first. */
  simulate(year: number): Year;
  /** The figures by which the interpolation is judged, each divided by the error that it may have. */
  measure(result: Year): readonly number[];
  /** Simulates every year, as a check on the interpolation. Default: false. */
  readonly all?: boolean;
}

export interface SampledYears<Year> {
  /** The simulated years, by their place from 0. */
  readonly simulated: ReadonlyMap<number, Year>;
  /** A figure for every year, from its values in the simulated ones. */
  interpolate(figure: (result: Year) => number): number[];
}

/** The Matérn kernel of order 3/2, which suits figures that bend but have no jumps. */
function likeness(distance: number): number {
  return (1 + 2 * distance) * Math.exp(-2 * distance);
}

function covariances(conditions: readonly (readonly number[])[]): number[][] {
  const axes = conditions[0].map((_, axis) => conditions.map((condition) => condition[axis]));
  const ranges = axes.map((values) => maxOf(values) - minOf(values) || 1);
  const points = conditions.map((condition) =>
    condition.map((value, axis) => (value - axes[axis][0]) / ranges[axis]),
  );
  const distance = (a: number[], b: number[]): number =>
    Math.hypot(...a.map((value, axis) => value - b[axis]));
  return points.map((a) => points.map((b) => PLANE * (1 + dot(a, b)) + likeness(distance(a, b))));
}

/**
 * Simulates the years that span the plant's conditions, and then more until the likely error in each
 * figure's mean over the life is within what it may have.
 *
 * ```ts
 * const years = sampleYears({
 *   conditions: health.map((share) => [share]),
 *   simulate: (year) => billWith(health[year]),
 *   measure: (bill) => [bill / (0.003 * usualBill)],
 * });
 * const bills = years.interpolate((bill) => bill);
 * ```
 */
export function sampleYears<Year>(sampling: YearSampling<Year>): SampledYears<Year> {
  const { conditions, simulate, measure } = sampling;
  if (sampling.all) {
    const results = conditions.map((_, year) => simulate(year));
    return { simulated: new Map(results.entries()), interpolate: (figure) => results.map(figure) };
  }
  let unexplained = covariances(conditions);
  const simulated = new Map<number, Year>();
  /** For each simulated year: how far each year's estimate moves with the surprise in it. */
  const gains: number[][] = [];
  const interpolate = (figure: (result: Year) => number): number[] => {
    let estimates = conditions.map(() => 0);
    [...simulated].forEach(([year, result], order) => {
      const surprise = figure(result) - estimates[year];
      estimates = estimates.map((estimate, other) => estimate + gains[order][other] * surprise);
    });
    return estimates.map((estimate, year) => (simulated.has(year) ? figure(simulated.get(year)!) : estimate));
  };
  const measures = (): number[][] =>
    measure(simulated.get(0)!).map((_, i) => interpolate((result) => measure(result)[i]));
  const add = (year: number): void => {
    const column = unexplained[year];
    // The first year stands for all, so that a figure which never changes is exact.
    gains.push(column.map((covariance) => (year === 0 ? 1 : covariance / column[year])));
    const gain = gains.at(-1)!;
    unexplained = unexplained.map((row, a) =>
      row.map(
        (value, b) => value - gain[a] * column[b] - gain[b] * column[a] + gain[a] * gain[b] * column[year],
      ),
    );
    simulated.set(year, simulate(year));
  };

  add(0);
  /** How far each figure has been seen to stray from its prediction, for a unit of variance. */
  let strays = measure(simulated.get(0)!).map(() => 0);
  for (let tests = 0; ;) {
    const variances = unexplained.map((row, year) => (simulated.has(year) ? 0 : row[year]));
    const most = maxOf(variances);
    if (most < KNOWN) break;
    if (most >= OFF_PLANE) {
      add(variances.indexOf(most));
      continue;
    }
    const [predicted, bend] = [measures(), BENDS[Math.min(tests, BENDS.length - 1)]];
    const doubt = Math.sqrt(Math.max(0, mean(unexplained.map(mean))));
    const bends = predicted.map((values, i) => Math.max(strays[i], bend * (maxOf(values) - minOf(values))));
    if (doubt * maxOf(bends) <= 1) break;
    // The year that tells most is the one that is most like all the unknown ones.
    const worth = variances.map((variance, year) =>
      variance < KNOWN ? -1 : sum(unexplained[year]) ** 2 / variance,
    );
    const year = worth.indexOf(maxOf(worth));
    add(year);
    tests++;
    strays = measure(simulated.get(year)!).map((value, i) =>
      Math.max(strays[i], (1.5 * Math.abs(value - predicted[i][year])) / Math.sqrt(variances[year])),
    );
  }
  return { simulated, interpolate };
}
