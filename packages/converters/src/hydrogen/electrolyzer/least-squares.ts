import { addInto, dot, scaleInto } from '#core';

/**
 * The weights with which `columns` best sum to `target`, by modified Gram-Schmidt. Both are overwritten.
 * Loading a matrix library for this one small fit would take longer than a year's simulation.
 */
export function leastSquares(columns: readonly Float64Array[], target: Float64Array): number[] {
  const all = [...columns, target];
  const upper = columns.map((column, i) => {
    const length = Math.sqrt(dot(column, column));
    scaleInto(column, column, 1 / length);
    return all.map((later, j) => {
      if (j <= i) return j === i ? length : 0;
      const overlap = dot(column, later);
      addInto(later, column, -overlap);
      return overlap;
    });
  });
  const weights = columns.map(() => 0);
  for (let i = columns.length - 1; i >= 0; i--) {
    const known = weights.reduce((total, weight, j) => total + weight * upper[i][j], 0);
    weights[i] = (upper[i][columns.length] - known) / upper[i][i];
  }
  return weights;
}
