// A device's power from its maker's table, as in SAM's marine energy models (NREL, ssc: mhk_wave and mhk_tidal).
import { interpolate, maxOf } from '#core';

export type Rows = readonly (readonly number[])[];

/** The place of the nearest of some rising values. A tie goes to the higher. */
function nearest(values: readonly number[], value: number): number {
  let place = 0;
  while (place + 1 < values.length && 2 * value >= values[place] + values[place + 1]) place++;
  return place;
}

/**
 * A wave device's kW in each step: the cell of its power matrix that is nearest to the sea state. This is the
 * method of bins of IEC TS 62600-100. A sea beyond the matrix takes its edge.
 * @param matrix The first row holds energy periods in s, and the first column significant wave heights in m.
 */
export function wavePower(
  matrix: Rows,
  heights: Readonly<Float64Array>,
  periods: Readonly<Float64Array>,
): Float64Array {
  const [[, ...columns], ...rows] = matrix;
  const rowHeights = rows.map(([height]) => height);
  return heights.map((height, t) => rows[nearest(rowHeights, height)][1 + nearest(columns, periods[t])]);
}

/**
 * A tidal turbine's kW in each step. It stands still at or beyond either end of its curve.
 * @param curve Pairs of a speed in m/s and a power in kW.
 * @param roundUp Whether a speed takes the next higher point, as in SAM, or the line between two points.
 */
export function tidalPower(curve: Rows, speeds: Readonly<Float64Array>, roundUp: boolean): Float64Array {
  const [xs, ys] = [curve.map(([speed]) => speed), curve.map(([, power]) => power)];
  return speeds.map((speed) => {
    if (speed <= xs[0] || speed >= xs[xs.length - 1]) return 0;
    return roundUp ? ys[xs.findIndex((x) => x >= speed)] : interpolate(speed, xs, ys);
  });
}

function isRising(values: readonly number[]): boolean {
  return values.every((value, i) => i === 0 || value > values[i - 1]);
}

export function matrixPeak(matrix: Rows): number {
  return maxOf(matrix.slice(1).flatMap((row) => row.slice(1)));
}

/** What is wrong with a power matrix, as the end of a sentence. */
export function matrixFault(matrix: Rows): string | undefined {
  const ragged = matrix.findIndex((row) => row.length !== matrix[0].length);
  if (ragged >= 0)
    return `has ${matrix[ragged].length} values in row ${ragged + 1}, but ${matrix[0].length} in the first.`;
  if (!isRising(matrix[0].slice(1)) || !isRising(matrix.slice(1).map(([height]) => height)))
    return 'must have periods that rise along its first row, and heights that rise down its first column.';
  return matrixPeak(matrix) > 0 ? undefined : 'has no power above 0.';
}

/** What is wrong with a power curve, as the end of a sentence. */
export function curveFault(curve: Rows): string | undefined {
  if (curve.some((row) => row.length !== 2) || !isRising(curve.map(([speed]) => speed)))
    return 'must hold pairs of a speed and a power, with speeds that rise from row to row.';
  return curve.some(([, power]) => power > 0) ? undefined : 'has no power above 0.';
}
