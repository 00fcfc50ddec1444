import { maxOf, minOf } from '#core';
import { GridBlock } from '../blocks/index.js';
import type { Variable } from '../modelling/index.js';
import type { ProgramArrays } from '../modelling/solving/index.js';
import type { PlantTask } from './plant-task.js';
import { searchSizes } from './branch-and-bound.js';
import { mustStop } from './task.js';

/** The size of the direction that is sought. It is large beside the 1 USD below which gaps are absolute. */
const REACH = 1000;
const LEAST_GAIN = 1e-3;
const TRACE = 1e-4 * REACH;

type Values = ProgramArrays['rowLower'];

function scaled({ values }: Values, unlimited: number): Values {
  return {
    values: values.map((bound) => (Number.isFinite(bound) ? 0 : Math.sign(bound) * unlimited)),
    varies: false,
  };
}

/**
 * The sizes, or else the trades, that can grow together for ever while the cost falls; none if the cost has a floor.
 * An example is PV with no `max` that sells above its cost. Beside a plant that is large enough, every finite demand
 * and limit is negligible. So they are all set to zero, and the LP looks for a plan of bounded size that still makes
 * a profit. Any multiple of such a plan is feasible too.
 */
export function* unboundedParts(task: PlantTask): Generator<unknown, string[]> {
  const { program: whole, built } = task;
  const costs = whole.objectives[0].costs.values.slice();
  costs[whole.columnCount] = 0;
  const program: ProgramArrays = {
    columnCount: whole.columnCount,
    rowCount: whole.rowCount,
    rowStarts: whole.rowStarts,
    entryColumns: whole.entryColumns,
    entries: whole.entries,
    columnLower: scaled(whole.columnLower, REACH),
    columnUpper: scaled(whole.columnUpper, REACH),
    rowLower: scaled(whole.rowLower, Infinity),
    rowUpper: scaled(whole.rowUpper, Infinity),
    objectives: [{ costs: { values: costs, varies: false } }],
  };
  const { plan } = yield* searchSizes({ ...task, program, lumpSums: [] });
  if (mustStop(task) || plan === undefined || plan.cost > -LEAST_GAIN) return [];
  const valuesOf = ({ start, length }: Variable): Float64Array => plan.values.subarray(start, start + length);
  const sizes = [...built.sizes.chosen.values()]
    .filter(({ variable }) => valuesOf(variable)[0] > TRACE && costs[variable.start] !== 0)
    .map(({ name }) => `${name}.max`);
  const trades = [...built.blocks].flatMap(([name, block]) => {
    if (!(block instanceof GridBlock)) return [];
    const sold = valuesOf(block.exports);
    const net = valuesOf(block.imports).map((bought, step) => bought - sold[step]);
    return [
      ...(maxOf(net) > TRACE ? [`${name}.importLimit`] : []),
      ...(minOf(net) < -TRACE ? [`${name}.exportLimit`] : []),
    ];
  });
  return [...sizes, ...trades];
}
