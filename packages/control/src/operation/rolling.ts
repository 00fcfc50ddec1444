import type { AssetFlows, FlowsOfKind, LinearAsset, LinearPlant, PlantFlows } from '#converters/assets';
import { clamp } from '#core';
import type { Solver } from '../modelling/index.js';
import { stepPlant } from '../rules/index.js';
import { InfeasiblePlantError } from '../sizing/index.js';
import { withIdlingSpread } from './engines.js';
import { windowOf } from './plant-window.js';
import { dispatchWithForesight } from './with-foresight.js';

export interface RollingOptions {
  /** The steps that each plan sees. */
  readonly lookAhead: number;
  /** The steps of it that are carried out before the next plan. */
  readonly carriedOut: number;
}

const MOST_PASSES = 3;
/** A store that ends within this share of the year's discharge of where it began has gained nothing that counts. */
const TOLERANCE = 5e-4;
const SERIES = {
  source: ['output', 'curtailed'],
  converter: ['output'],
  store: ['output', 'soc'],
  load: ['served', 'unmet'],
  supply: ['bought', 'sold'],
};

function blankFlows({ kind }: LinearAsset, steps: number, initialSoc: number | undefined): AssetFlows {
  const series = SERIES[kind].map((name) => [name, new Float64Array(steps)]);
  return { kind, ...Object.fromEntries(series), ...(kind === 'store' && { initialSoc }) };
}

/**
 * An LP must keep a store at its least charge, which it cannot if the store leaks there and nothing can charge it, as
 * on a night with only PV. Rules let it sink, so they run such a window.
 */
function planOf(solver: Solver, window: LinearPlant): PlantFlows {
  try {
    return dispatchWithForesight(solver, window);
  } catch (error) {
    const leaks = window.assets.some(
      (asset) => asset.kind === 'store' && asset.selfDischarge && asset.minSoc,
    );
    if (leaks && error instanceof InfeasiblePlantError) return stepPlant(withIdlingSpread(window));
    throw error;
  }
}

function runPass(
  solver: Solver,
  plant: LinearPlant,
  options: RollingOptions,
  starts: ReadonlyMap<string, number>,
): PlantFlows {
  const spilled = new Map<string, Float64Array>();
  const assets = new Map(
    plant.assets.map((asset) => [asset.name, blankFlows(asset, plant.steps, starts.get(asset.name))]),
  );
  const soc = new Map(starts);
  for (let from = 0; from < plant.steps; from += options.carriedOut) {
    const kept = Math.min(options.carriedOut, plant.steps - from);
    const plan = planOf(
      solver,
      windowOf(plant, { from, steps: options.lookAhead, soc, past: { assets, spilled } }),
    );
    for (const asset of plant.assets) {
      const [whole, part] = [assets.get(asset.name)!, plan.assets.get(asset.name)!];
      for (const name of SERIES[asset.kind])
        Reflect.get(whole, name).set(Reflect.get(part, name).subarray(0, kept), from);
      if (asset.kind === 'store' && part.kind === 'store')
        soc.set(asset.name, clamp(part.soc[kept - 1], asset.minSoc ?? 0, asset.maxSoc ?? 1));
    }
    for (const [bus, flow] of plan.spilled) {
      if (!spilled.has(bus)) spilled.set(bus, new Float64Array(plant.steps));
      spilled.get(bus)!.set(flow.subarray(0, kept), from);
    }
  }
  return { assets, spilled };
}

/**
 * Dispatches a plant of fixed sizes as an operator with a forecast would: plan some way ahead at least cost, carry
 * out the start of the plan, and plan again. A month's peak so far is already paid for. Stores begin where rules
 * would leave them, and the period is run again from its end if one gains or loses much over it.
 */
export function dispatchRolling(solver: Solver, plant: LinearPlant, options: RollingOptions): PlantFlows {
  const stores = plant.assets.filter((asset) => asset.kind === 'store');
  let flows = stepPlant(plant);
  for (let pass = 1; ; pass++) {
    const before = flows;
    const last = (from: PlantFlows, name: string): number =>
      (from.assets.get(name) as FlowsOfKind['store']).soc[plant.steps - 1];
    const starts = new Map(
      stores.map(({ name, minSoc = 0, maxSoc = 1 }) => [name, clamp(last(before, name), minSoc, maxSoc)]),
    );
    flows = runPass(solver, plant, options, starts);
    const isRestored = stores.every(({ name, capacity }) => {
      const { output } = flows.assets.get(name) as FlowsOfKind['store'];
      const discharged = output.reduce((total, flow) => total + Math.max(0, flow), 0) * plant.stepHours;
      return (
        Math.abs(last(flows, name) - starts.get(name)!) * Number(capacity) <= TOLERANCE * discharged + 1e-9
      );
    });
    if (isRestored || pass === MOST_PASSES) return flows;
  }
}
