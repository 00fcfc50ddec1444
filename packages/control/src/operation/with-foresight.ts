import type { FlowsOfKind, LinearLoad, LinearPlant, PlantFlows } from '#converters/assets';
import { InputError } from '#core';
import { dispatchByMerit } from '../merit-order/index.js';
import type { Solver } from '../modelling/index.js';
import { stepPlant } from '../rules/index.js';
import { InfeasiblePlantError, leastCost } from '../sizing/index.js';
import { largestOf } from './bridges.js';
import { costOfFlows } from './cost-of-flows.js';
import { commit, isEngine, isPartLoaded, withIdlingSpread, withSmallestFirst } from './engines.js';
import { lostLoadPrice, spillOn, withoutGainFromLosses } from './price-terms.js';
import { atPartLoadPrices, mayGiveWay, runningAsIn, stoppedBelowLeast } from './stops.js';

/** A source is curtailed before an engine's output is thrown away. The LP may be indifferent. */
function curtailFirst(spilled: Float64Array, { output, curtailed }: FlowsOfKind['source']): void {
  for (let step = 0; step < spilled.length; step++) {
    const moved = Math.max(0, Math.min(spilled[step], output[step]));
    spilled[step] -= moved;
    output[step] -= moved;
    curtailed[step] += moved;
  }
}

/**
 * Loads are served as far as they can be. An allowance for unmet load is used where that saves most, unless the
 * plant cannot keep to it: then it serves all that it can.
 */
function cheapest(solver: Solver, plant: LinearPlant): PlantFlows {
  const withLoads = (terms: (load: LinearLoad) => Partial<LinearLoad>): LinearPlant => ({
    ...plant,
    assets: plant.assets.map((asset) => (asset.kind === 'load' ? { ...asset, ...terms(asset) } : asset)),
  });
  const priced = ({ bus, unmetCost }: LinearLoad): Partial<LinearLoad> => ({
    unmetCost: unmetCost ?? lostLoadPrice(plant, bus),
  });
  const unlimited = (load: LinearLoad): Partial<LinearLoad> => ({ ...priced(load), maxUnmet: undefined });
  try {
    return (
      dispatchByMerit(withLoads(priced)) ??
      leastCost(
        solver,
        withLoads((load) => (load.maxUnmet ? {} : unlimited(load))),
      ).flows
    );
  } catch (error) {
    if (error instanceof InfeasiblePlantError) return leastCost(solver, withLoads(unlimited)).flows;
    throw error;
  }
}

function solve(solver: Solver, plant: LinearPlant, spillBuses: readonly string[]): PlantFlows {
  const spills = [...new Set(spillBuses)].map((bus) => spillOn(plant, bus));
  const guarded = withoutGainFromLosses(plant);
  const flows = cheapest(solver, { ...guarded, assets: [...guarded.assets, ...spills] });
  const assets = new Map(plant.assets.map((asset) => [asset.name, flows.assets.get(asset.name)!]));
  const spilled = new Map(
    spills.map(({ bus, name }) => [bus, (flows.assets.get(name) as FlowsOfKind['supply']).sold]),
  );
  for (const { kind, name, bus } of plant.assets)
    if (kind === 'source' && spilled.has(bus))
      curtailFirst(spilled.get(bus)!, assets.get(name) as FlowsOfKind['source']);
  return { assets, spilled };
}

function unlessInfeasible(dispatch: () => PlantFlows): PlantFlows | undefined {
  try {
    return dispatch();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The least-cost flows of a plant of fixed sizes over its whole period, with its engines on or off in each step.
 * Of the schedules that are tried for those, the cheapest is kept.
 */
export function dispatchWithForesight(solver: Solver, given: LinearPlant): PlantFlows {
  const plant = withSmallestFirst(given);
  const byproducts = plant.assets.flatMap((asset) =>
    asset.kind === 'converter' ? (asset.byproducts ?? []) : [],
  );
  const forced = byproducts.map(({ bus }) => bus);
  const relaxed = solve(solver, withIdlingSpread(plant), forced);
  const engines = plant.assets.filter(isEngine);
  if (!engines.some((engine) => isPartLoaded(engine, relaxed))) return relaxed;
  const held = (scheduled: LinearPlant): PlantFlows =>
    solve(solver, scheduled, [...forced, ...engines.map(({ bus }) => bus)]);
  const stores = plant.assets
    .filter((asset) => asset.kind === 'store')
    .filter(
      ({ bus, capacity, dischargeRate }) =>
        capacity !== 0 && dischargeRate !== 0 && engines.some((engine) => engine.bus === bus),
    );
  const largest = largestOf(stores);
  // A least load may need more than its feed or its `maxShare` allows.
  const running = unlessInfeasible(() => held(commit(plant, relaxed, largest)));
  if (!running) return held(stoppedBelowLeast(plant, relaxed));
  const yielding = engines.filter((engine) => mayGiveWay(plant, engine));
  const others = [
    stores.length > largest.length && unlessInfeasible(() => held(commit(plant, relaxed, stores))),
    yielding.some(({ feeds }) => feeds.length === 0) &&
      unlessInfeasible(() =>
        held(runningAsIn(plant, solve(solver, atPartLoadPrices(plant, running), forced))),
      ),
    yielding.some(({ feeds }) => feeds.length > 0) &&
      unlessInfeasible(() => held(stoppedBelowLeast(plant, relaxed))),
  ];
  const cheaper = (best: PlantFlows, other: PlantFlows | false | undefined): PlantFlows =>
    other && costOfFlows(plant, other) < costOfFlows(plant, best) ? other : best;
  const best = others.reduce(cheaper, running);
  if (yielding.length === 0 || engines.some(({ maxShare }) => maxShare !== undefined)) return best;
  // Where an engine has rivals, rules may beat all that, unless they break its share. The LP improves on their hours.
  const strategies = stores.length > 0 ? (['load_following', 'cycle_charging'] as const) : [undefined];
  const ruled = strategies
    .map((strategy) => stepPlant(withIdlingSpread(plant), { strategy }))
    .reduce(cheaper, best);
  return ruled === best
    ? best
    : cheaper(
        best,
        unlessInfeasible(() => held(runningAsIn(plant, ruled))),
      );
}
