import { outputOf, type LinearAsset, type LinearPlant, type PlantFlows } from '#converters/assets';
import { InfeasiblePlantError, UnboundedPlantError } from '#control/sizing';
import { addInto, sum } from '#core';
import type { AssetState, Settled } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import type { Dispatcher } from './dispatcher.js';
import { dispatchInPools } from './pools.js';
import { wordingFor } from './words.js';

/** What dispatch assumes of a tariff's tiers or a stack's consumption nearly always holds by the second round. */
const MOST_ROUNDS = 4;

export interface SimulatedYear {
  /** What was dispatched. */
  readonly plant: LinearPlant;
  readonly flows: PlantFlows;
  /** In the order of the assets. */
  readonly settled: readonly Settled[];
}

/** Only what must run can make a plant infeasible, since loads may go unmet. That is told in the plant file's words. */
function dispatch(plant: LinearPlant, assets: readonly PlantAsset[], dispatcher: Dispatcher): PlantFlows {
  try {
    return dispatcher.run(plant);
  } catch (error) {
    if (error instanceof UnboundedPlantError) throw new UnboundedPlantError(error.limits, wordingFor(assets));
    const isWhole = error instanceof InfeasiblePlantError && dispatcher.hasForesight;
    throw isWhole ? new InfeasiblePlantError(error.infeasibility, wordingFor(assets)) : error;
  }
}

/** The converters that have a least load share the spill of their bus in each step, by their output. */
function withSpill(settled: Settled, asset: LinearAsset, plant: LinearPlant, flows: PlantFlows): Settled {
  const spills = (one: LinearAsset): boolean =>
    one.kind === 'converter' && one.bus === asset.bus && !!(one.minLoad || one.mustRun);
  const onBus = flows.spilled.get(asset.bus);
  if (!onBus || !spills(asset)) return settled;
  const all = new Float64Array(plant.steps);
  for (const one of plant.assets.filter(spills)) addInto(all, outputOf(one, flows));
  const own = outputOf(asset, flows).map((flow, step) =>
    flow > 0 ? flow * Math.min(1, onBus[step] / all[step]) : 0,
  );
  return { ...settled, figures: { ...settled.figures, spilled: sum(own) * plant.stepHours } };
}

/** Dispatches one year and applies the full models, and again if they show that a linear view was off. */
export function simulateYear(
  assets: readonly PlantAsset[],
  given: readonly AssetState<number>[],
  dispatcher: Dispatcher,
): SimulatedYear {
  const { steps, stepHours } = assets[0].time;
  let states = given;
  for (let round = 1; ; round++) {
    const now = states;
    const plant = { steps, stepHours, assets: assets.map((asset, i) => asset.linear(now[i])) };
    const pools = assets.map((asset, i) => asset.pool?.(now[i]));
    const flows = dispatchInPools(plant, pools, (pooled) => dispatch(pooled, assets, dispatcher));
    const settled = assets.map((asset, i) =>
      withSpill(asset.settle(flows.assets.get(asset.name)!, now[i]), plant.assets[i], plant, flows),
    );
    if (round === MOST_ROUNDS || !settled.some(({ isStale }) => isStale)) return { plant, flows, settled };
    states = now.map((state, i) => ({ ...state, learned: settled[i].learned }));
  }
}
