import type { ChosenSize, LinearPlant } from '#converters/assets';
import { DemandBlock } from '../blocks/index.js';
import { LinearModel, sumOf, type Expression } from '../modelling/index.js';
import { SparseProgram } from '../modelling/solving/index.js';
import { PlantProgram } from '../program/index.js';
import type { Task } from './task.js';

/** How to search, whatever the program. */
export type Settings = Pick<Task, 'solver' | 'gap' | 'method' | 'deadline' | 'interrupted'>;

/** Adds rows, variables or blocks to a plant's program. What it returns is added to the cost. */
export type Extension = (program: PlantProgram) => Expression | number | void;

/** What an asset costs whatever its size, if it is built at all. */
export interface LumpSum {
  readonly sizes: readonly ChosenSize[];
  /** Not below zero. */
  readonly cost: number;
}

export interface PlantTask extends Task {
  readonly program: SparseProgram;
  readonly built: PlantProgram;
}

/** Builds a plant's assets into a new model that has no objective yet. */
export function buildPlant({ steps, stepHours, assets }: LinearPlant): PlantProgram {
  const built = new PlantProgram(new LinearModel({ steps, stepLength: stepHours }));
  built.addAll(assets);
  return built;
}

/** Minimizes a plant's cost, and among equal costs the load that goes unmet. */
export function minimizeCost(built: PlantProgram, { assets }: LinearPlant, more: Expression | number): void {
  const { model, blocks } = built;
  model.minimize(built.cost().plus(more));
  const unmet = assets.flatMap((asset) => {
    const block = blocks.get(asset.name);
    const mayGoUnmet =
      asset.kind === 'load' && (asset.maxUnmet ?? asset.unmetCost) !== undefined && asset.maxUnmet !== 0;
    return mayGoUnmet && block instanceof DemandBlock
      ? [model.sumOverSteps((step) => block.unmet.at(step))]
      : [];
  });
  if (unmet.length > 0) model.minimize(sumOf(unmet));
}

export function taskOf(built: PlantProgram, settings: Settings, sums: readonly LumpSum[] = []): PlantTask {
  const program = new SparseProgram(built.model);
  const { constraints, variables, steps } = program.declarations;
  const stepOfRow = new Int32Array(program.rowCount).fill(-1);
  for (const { rows } of constraints) {
    if (rows.length !== steps) continue;
    for (let step = 0; step < steps; step++) if (rows[step] >= 0) stepOfRow[rows[step]] = step;
  }
  const integers = variables
    .filter(({ domain }) => domain !== 'continuous')
    .flatMap(({ variable: { start, length } }) => Array.from({ length }, (_, i) => start + i));
  const chosen = [...built.sizes.chosen.values()].map(({ variable }) => variable.start);
  const lumpSums = sums.map(({ sizes, cost }) => {
    // Whether the asset is built is told by its priced sizes. A free one may be above zero although it is
    // unused.
    const telling = sizes.some((size) => size.cost !== 0) ? sizes.filter((size) => size.cost !== 0) : sizes;
    return { cost, columns: telling.map((size) => built.sizes.chosen.get(size)!.variable.start) };
  });
  return {
    ...settings,
    lumpSums,
    built,
    program,
    steps,
    stepOfRow,
    sizes: [...new Set([...chosen, ...integers])],
  };
}
