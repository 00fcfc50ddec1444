import type { Backend, Optimum } from '../backend.js';
import { boundsOf, copyBounds } from '../bounds.js';
import { narrowToOptima } from './optimal-face.js';
import type { ProgramArrays } from '../program-arrays.js';

/**
 * Minimizes each of the first objectives in turn, over the optima of those before it. The values are
 * the last one's, and the duals the first one's.
 */
export function minimizeInTurn(
  backend: Backend,
  program: ProgramArrays,
  objectives = Infinity,
  given = boundsOf(program),
): Optimum | undefined {
  let bounds = given;
  const first = backend.minimize(program.objectives[0].costs.values, bounds);
  let last = first;
  for (let rank = 1; last !== undefined && rank < Math.min(objectives, program.objectives.length); rank++) {
    bounds = copyBounds(bounds);
    narrowToOptima(bounds, last.colDual, last.rowDual);
    last = backend.minimize(program.objectives[rank].costs.values, bounds);
  }
  return first && last && { colValue: last.colValue, colDual: first.colDual, rowDual: first.rowDual };
}
