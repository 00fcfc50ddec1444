import type { LinearPlant } from '#converters/assets';
import { Solution, type ProgramArrays } from '../modelling/solving/index.js';
import type { LeastCostPlan, SizeAtMax } from './plan.js';
import type { PlantTask } from './plant-task.js';
import { readFlows } from './read-flows.js';
import type { Point } from './task.js';

/** A saving below this share of a size's cost is the solver's error. */
const LEAST_SAVING = 1e-4;

/** Lowers a column as far as its rows allow. Any size that is large enough is optimal if it costs nothing. */
function trim(program: ProgramArrays, values: Float64Array, column: number): void {
  const { rowCount, rowStarts, entryColumns, entries, rowLower, rowUpper, columnLower } = program;
  let room = values[column] - columnLower.values[column];
  for (let row = 0; row < rowCount; row++) {
    let own = 0;
    let activity = 0;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      activity += entries.values[entry] * values[entryColumns[entry]];
      if (entryColumns[entry] === column) own = entries.values[entry];
    }
    if (own !== 0) room = Math.min(room, (activity - (own > 0 ? rowLower : rowUpper).values[row]) / own);
  }
  if (room > 0) values[column] -= program.integrality?.[column] === 1 ? Math.floor(room + 1e-9) : room;
}

/** The chosen sizes at their `max` of which more would pay. */
export function sizesAtMax(
  { built, program }: PlantTask,
  values: Float64Array,
  margins: Float64Array,
): SizeAtMax[] {
  return [...built.sizes.chosen].flatMap(([size, { name, variable, unit }]) => {
    const saving = -margins[variable.start] / unit;
    const isAtMax = values[variable.start] >= program.columnUpper.values[variable.start] * (1 - 1e-6);
    return isAtMax && saving > LEAST_SAVING * Math.max(Math.abs(size.cost), 1e-3)
      ? [{ name, size, saving }]
      : [];
  });
}

export function readPlan(
  task: PlantTask,
  plant: LinearPlant,
  point: Point,
  onSolution?: (solution: Solution) => void,
): Pick<LeastCostPlan, 'sizes' | 'flows' | 'prices'> {
  const { built, program } = task;
  const { values, margins, rowDuals } = point;
  for (const column of task.sizes)
    if (program.objectives[0].costs.values[column] === 0) trim(program, values, column);
  const solution = new Solution(program, values, { columns: margins, rows: rowDuals });
  onSolution?.(solution);
  const sizes = new Map(
    [...built.sizes.chosen].map(([size, { variable, unit }]) => {
      const value = Math.max(0, values[variable.start]);
      return [size, size.step === undefined ? value : Math.round(value) * unit];
    }),
  );
  return {
    sizes,
    flows: readFlows(built, plant, solution, sizes),
    prices: Object.fromEntries([...built.buses].map(([bus, port]) => [bus, solution.prices(port)])),
  };
}
