import type { LinearPlant, PlantFlows } from '#converters/assets';
import { InfeasiblePlantError } from '#control/sizing';
import type { AssetState, Settled } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import type { Dispatcher } from './dispatcher.js';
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
    const isWhole = error instanceof InfeasiblePlantError && dispatcher.hasForesight;
    throw isWhole ? new InfeasiblePlantError(error.infeasibility, wordingFor(assets)) : error;
  }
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
    const flows = dispatch(plant, assets, dispatcher);
    const settled = assets.map((asset, i) => asset.settle(flows.assets.get(asset.name)!, now[i]));
    if (round === MOST_ROUNDS || !settled.some(({ isStale }) => isStale)) return { plant, flows, settled };
    states = now.map((state, i) => ({ ...state, learned: settled[i].learned }));
  }
}
