import type { AssetFlows, LinearAsset, LinearPlant, Size } from '#converters/assets';
import type { Variable } from '../modelling/index.js';
import { Solution, type ProgramArrays } from '../modelling/solving/index.js';
import { isChosenSize, type BlockOfKind } from '../program/index.js';
import { valueAt } from './check-plant.js';
import type { LeastCostPlan, SizeAtMax } from './plan.js';
import type { PlantTask } from './plant-task.js';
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

function flowsOf(
  asset: LinearAsset,
  { built }: PlantTask,
  solution: Solution,
  sizes: LeastCostPlan['sizes'],
): AssetFlows {
  const blockOf = <K extends LinearAsset['kind']>({ name }: { name: string; kind: K }): BlockOfKind[K] =>
    built.blocks.get(name) as BlockOfKind[K];
  // A solver may leave a flow a rounding error below zero.
  const read = (variable: Variable): Float64Array =>
    solution.values(variable).map((value) => Math.max(0, value));
  const valueOf = (size: Size): number => (isChosenSize(size) ? sizes.get(size)! : size);
  switch (asset.kind) {
    case 'source': {
      const output = read(blockOf(asset).output);
      const size = valueOf(asset.size);
      const curtailed = output.map((used, step) =>
        Math.max(0, (size * valueAt(asset.profile, step) || 0) - used),
      );
      return { kind: 'source', output, curtailed };
    }
    case 'converter':
      return { kind: 'converter', output: read(blockOf(asset).output) };
    case 'store': {
      const block = blockOf(asset);
      const [charge, capacity] = [read(block.charge), valueOf(asset.capacity)];
      const output = read(block.discharge).map((discharge, step) => discharge - charge[step]);
      const soc = read(block.stock).map((stock) =>
        capacity > 0 ? Math.min(1, stock / capacity) : (asset.minSoc ?? 0),
      );
      return { kind: 'store', output, soc, initialSoc: asset.initialSoc ?? soc[soc.length - 1] };
    }
    case 'load': {
      const unmet = read(blockOf(asset).unmet);
      return { kind: 'load', unmet, served: unmet.map((lost, step) => valueAt(asset.demand, step) - lost) };
    }
    case 'supply': {
      const [bought, sold] = [read(blockOf(asset).imports), read(blockOf(asset).exports)];
      cancel(bought, sold);
      return { kind: 'supply', bought, sold };
    }
  }
}

/** Takes out what two opposite flows have in common. Where it costs nothing, the LP is free to leave some. */
function cancel(a: Float64Array, b: Float64Array): void {
  for (let step = 0; step < a.length; step++) {
    const common = Math.min(a[step], b[step]);
    a[step] -= common;
    b[step] -= common;
  }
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
): Pick<LeastCostPlan, 'sizes' | 'flows' | 'prices'> {
  const { built, program } = task;
  const { values, margins, rowDuals } = point;
  for (const column of task.sizes)
    if (program.objectives[0].costs.values[column] === 0) trim(program, values, column);
  const solution = new Solution(program, values, { columns: margins, rows: rowDuals });
  const sizes = new Map(
    [...built.sizes.chosen].map(([size, { variable, unit }]) => {
      const value = Math.max(0, values[variable.start]);
      return [size, size.step === undefined ? value : Math.round(value) * unit];
    }),
  );
  return {
    sizes,
    flows: {
      assets: new Map(plant.assets.map((asset) => [asset.name, flowsOf(asset, task, solution, sizes)])),
      spilled: new Map(),
    },
    prices: Object.fromEntries([...built.buses].map(([bus, port]) => [bus, solution.prices(port)])),
  };
}
