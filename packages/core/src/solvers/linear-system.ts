import { loadMatrix } from '../support/lazy-libraries.cjs';

/** The matrix is dense, and with finite differences each unknown costs a sweep in every iteration. */
export const MOST_UNKNOWNS = 1000;

/** Gives the change of the unknowns that cancels some residuals. */
export type Correction = (residuals: Float64Array) => Float64Array;

/** Factorizes a Jacobian, given by its columns. Nothing if it is singular. */
export function correctionBy(columns: readonly Float64Array[]): Correction | undefined {
  if (columns.length === 0) return undefined;
  const { Matrix, LuDecomposition } = loadMatrix();
  const factors = new LuDecomposition(new Matrix(columns.map((column) => Array.from(column))).transpose());
  if (factors.isSingular()) return undefined;
  return (residuals) =>
    Float64Array.from(
      factors.solve(Matrix.columnVector(Array.from(residuals, (value) => -value))).getColumn(0),
    );
}
