import { valueAt, type LinearAsset, type LinearPlant } from '#converters/assets';
import { sum } from '#core';
import { GridBlock } from '../blocks/index.js';
import { sumOf, type Variable } from '../modelling/index.js';
import { isChosenSize, type BlockOfKind, type ProgramSize } from '../program/index.js';
import { buildPlant, taskOf, type Extension, type PlantTask, type Settings } from './plant-task.js';
import { sizesAtMax } from './read-plan.js';
import { mustStop, type Point } from './task.js';
import { searchSizes } from './branch-and-bound.js';

/** One way in which a plant cannot balance, at the least that it can be. */
export interface Imbalance {
  /** `load`: a load is short. `need`: a must-run converter or a leaking store is. `surplus`: output has nowhere to go. */
  readonly kind: 'load' | 'need' | 'surplus';
  /** The load's name, or else the bus's. */
  readonly name: string;
  readonly bus: string;
  readonly amount: number;
  /** The steps of one dispatch that leaves the least, counted from 0. */
  readonly steps: readonly number[];
}

export interface Infeasibility {
  readonly imbalances: readonly Imbalance[];
  /** The limits of which more would help, the most helpful first, such as `grid.importLimit` or `pv.size.max`. */
  readonly limits: readonly string[];
}

/** What a unit of size, or of trade in every step, costs beside a shortfall of one for an hour. It keeps them finite. */
const SLIGHT_COST = 1e-6;
/** A shortfall is put on a load, and not on the bus, wherever that can be done. */
const NEED_COST = 100;
/** A rate below this share of its bus's greatest demand is rounding. */
const NEGLIGIBLE = 1e-6;
/** A limit binds if 1% more of it would take at least this much of 1% off the shortfall. */
const BINDS = 0.01;
/** Of many small sites none may do that much. Then the few that help most are named, if they do this much. */
const [HELPS, MOST_HELPING] = [1e-4, 5];

function limitedVariables(asset: LinearAsset, { built }: PlantTask): [key: string, Variable, ProgramSize][] {
  const block = built.blocks.get(asset.name);
  if (asset.kind === 'load') return [];
  if (asset.kind === 'supply') {
    const { imports, exports } = block as BlockOfKind['supply'];
    return [
      ['importLimit', imports, 0],
      ['exportLimit', exports, 0],
    ];
  }
  if (asset.kind !== 'store') return [['size', (block as BlockOfKind['source']).output, asset.size]];
  const { charge, discharge, stock } = block as BlockOfKind['store'];
  return [
    ['capacity', stock, asset.capacity],
    ['chargeRate', charge, asset.chargeRate],
    ['dischargeRate', discharge, asset.dischargeRate],
  ];
}

/** A limit's rent is its dual times its value: what the shortfall would fall by, were the limit doubled at that rate. */
function bindingLimits(
  task: PlantTask,
  { assets }: LinearPlant,
  point: Point,
  atRoot: Float64Array,
): string[] {
  const { values, margins, rowDuals, cost } = point;
  const rents = new Map<string, number>();
  for (const asset of assets) {
    for (const [key, { start, length }, size] of limitedVariables(asset, task)) {
      if (isChosenSize(size) || size === Infinity) continue;
      const rent = sum(
        values.subarray(start, start + length).map((value, i) => value * Math.max(0, -margins[start + i])),
      );
      rents.set(`${asset.name}.${key}`, rent);
    }
  }
  for (const { name, size, saving } of sizesAtMax(task, values, atRoot))
    rents.set(`${name}.max`, saving * (size.max ?? 0));
  for (const { name, rows } of task.program.declarations.constraints) {
    const key = name.replace(/\.max_share$/, '.maxShare').replace(/\.max_unmet$/, '.maxUnmet');
    if (key !== name) rents.set(key, -rowDuals[rows[0]] * task.program.rowUpper.values[rows[0]]);
  }
  const helping = [...rents].filter(([, rent]) => rent > HELPS * cost).sort((a, b) => b[1] - a[1]);
  const binding = helping.filter(([, rent]) => rent > BINDS * cost);
  return (binding.length > 0 ? binding : helping.slice(0, MOST_HELPING)).map(([name]) => name);
}

/**
 * Why a plant is infeasible, or nothing if it is not or the search is stopped. Every load and bus gets a slack, and the plant is
 * solved for the least slack alone, with its chosen sizes nearly free.
 */
export function* infeasibilityOf(
  plant: LinearPlant,
  settings: Settings,
  extend?: Extension,
): Generator<unknown, Infeasibility | undefined> {
  const { steps, stepHours } = plant;
  const built = buildPlant(plant);
  extend?.(built);
  const slacks: (Pick<Imbalance, 'kind' | 'name' | 'bus'> & { variable: Variable })[] = [];
  const demands = new Map<string, number>();
  for (const asset of plant.assets) {
    if (asset.kind !== 'load') continue;
    const { name, bus } = asset;
    const profile = new Float64Array(steps).map((_, step) => Math.max(0, valueAt(asset.demand, step)));
    demands.set(
      bus,
      profile.reduce((most, rate) => Math.max(most, rate), demands.get(bus) ?? 0),
    );
    const { output } = built.add({ kind: 'source', name: `(shortfall of ${name})`, bus, size: 1, profile });
    slacks.push({ kind: 'load', name, bus, variable: output });
  }
  for (const bus of built.buses.keys()) {
    const block = built.add({
      kind: 'supply',
      name: `(slack of ${bus})`,
      bus,
      importLimit: Infinity,
      exportLimit: Infinity,
    });
    slacks.push(
      { kind: 'need', name: bus, bus, variable: block.imports },
      { kind: 'surplus', name: bus, bus, variable: block.exports },
    );
  }
  const sizes = [...built.sizes.chosen.values()].map(({ variable, unit }) =>
    variable.at(0).times(SLIGHT_COST * unit),
  );
  const totals = slacks.map(({ kind, variable }) =>
    built.model.sumOverSteps((step) =>
      variable.at(step).times(stepHours * (kind === 'need' ? NEED_COST : 1)),
    ),
  );
  const trades = [...built.blocks.values()].flatMap((block) =>
    block instanceof GridBlock
      ? [
          built.model
            .sumOverSteps((step) => block.imports.at(step).plus(block.exports.at(step)))
            .times(SLIGHT_COST / steps),
        ]
      : [],
  );
  // The gap is a share of the objective. This keeps the search from straining at a slack that is already zero.
  const floor = 0.01 * steps * stepHours * Math.max(1, ...demands.values());
  built.model.minimize(sumOf([...sizes, ...trades, ...totals, floor]));
  const task = taskOf(built, settings);
  const { plan, margins } = yield* searchSizes(task);
  if (mustStop(task) || plan === undefined || margins === undefined) return undefined;
  const imbalances = slacks.flatMap(({ variable: { start }, ...slack }) => {
    const rates = plan.values.subarray(start, start + steps);
    const when = [...rates.keys()].filter((step) => rates[step] > NEGLIGIBLE * (demands.get(slack.bus) || 1));
    return when.length > 0 ? [{ ...slack, amount: sum(rates) * stepHours, steps: when }] : [];
  });
  if (imbalances.length === 0) return undefined;
  const limits = bindingLimits(task, plant, { ...plan, cost: plan.cost - floor }, margins);
  // A must-run shows in no rent when it keeps its converter from being built at all.
  if (limits.length === 0 || imbalances.some(({ kind }) => kind !== 'load'))
    for (const asset of plant.assets)
      if (asset.kind === 'converter' && asset.mustRun) limits.push(`${asset.name}.mustRun`);
  return { imbalances, limits };
}
