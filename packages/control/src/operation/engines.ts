// Chooses when engines run. An engine has a least load and burns fuel while it idles, which an LP cannot
// express. So this heuristic has three stages:
//
// 1. The LP plans as if each engine always had its full-load efficiency. No real schedule is cheaper, but
//    this one often runs an engine at low load for hours.
// 2. `commit` gathers that output into fewer, fuller steps, wherever a store can cover the stops. Four hours
//    at a quarter load may become one at full load.
// 3. A second LP finds the best flows with the engine on in just those steps.
import {
  meanOf,
  outputOf,
  shifted,
  valueAt,
  type LinearAsset,
  type LinearConverter,
  type LinearPlant,
  type LinearStore,
  type PlantFlows,
} from '#converters/assets';
import { clamp } from '#core';
import { bridgesOf, type Bridge } from './bridges.js';

export interface Engine extends LinearConverter {
  /** What it costs to run, whatever the load, for each unit of size and each hour. Default: 0. */
  readonly idleCost?: number;
}

/** Output below this share of the size is a solver's noise. */
const NOISE = 1e-6;

export function isEngine(asset: LinearAsset): asset is Engine {
  if (asset.kind !== 'converter') return false;
  return Boolean(asset.minLoad || (asset as Engine).idleCost || asset.feeds.some(({ idleRate }) => idleRate));
}

export function withEngines(plant: LinearPlant, change: (engine: Engine) => LinearConverter): LinearPlant {
  return { ...plant, assets: plant.assets.map((asset) => (isEngine(asset) ? change(asset) : asset)) };
}

/** 1 in the steps in which an engine gives more than a share of its size. */
export function stepsAbove(engine: Engine, flows: PlantFlows, share: number = NOISE): Float64Array {
  return outputOf(engine, flows).map((output) => Number(output > share * Number(engine.size)));
}

/** The plant with each engine's cost of idling spread over its output at full load. */
export function withIdlingSpread(plant: LinearPlant): LinearPlant {
  return withEngines(plant, ({ idleCost = 0, variableCost, ...engine }) => ({
    ...engine,
    variableCost: shifted(variableCost, idleCost),
  }));
}

/** The output, as a share of the size, that costs as much as idling does. */
function idleShare({ idleCost = 0, variableCost = 0, feeds }: Engine): number {
  const byFeed = feeds.map(({ rate, idleRate = 0 }) => idleRate / rate);
  return Math.max(idleCost > 0 ? idleCost / Math.max(meanOf(variableCost), 1e-9) : 0, ...byFeed);
}

/** 1 in the steps in which an engine must run to give at least `planned`, with a store to bridge its stops. */
function schedule(
  engine: Engine,
  flows: PlantFlows,
  hours: number,
  bridge: Bridge | undefined,
): Float64Array {
  const [size, planned, on] = [Number(engine.size), outputOf(engine, flows), stepsAbove(engine, flows)];
  const fullLoad = (t: number): number => size * valueAt(engine.availability ?? 1, t);
  if (!bridge) return on;
  const {
    flow,
    room,
    spare,
    chargeRate,
    dischargeRate,
    chargeEfficiency,
    dischargeEfficiency,
    selfDischarge,
  } = bridge;
  const [least, idle] = [(engine.minLoad ?? 0) * size, idleShare(engine) * size];
  const loss = 1 / (chargeEfficiency * dischargeEfficiency) - 1;
  const stored = (net: number): number =>
    -net * hours * (net > 0 ? 1 / dischargeEfficiency : chargeEfficiency);
  const gainAt = (output: number, t: number): number =>
    stored(Math.max(flow[t] + planned[t] - output, -chargeRate)) - stored(flow[t]);
  // It may stop if the store has the power to cover for it, and the store's losses are less than the idling
  // and the spill that stopping saves.
  const mayStop = (t: number): boolean =>
    valueAt(engine.mustRun, t) === 0 &&
    flow[t] + planned[t] <= dischargeRate &&
    planned[t] * loss < idle + Math.max(0, least - planned[t]);
  // A backward pass finds two limits on `ahead`, the stock beyond the LP's plan, at the end of each step.
  // `usable` is the most that later stops can spend. `needed` is the least from which full load can still
  // catch up.
  const [usable, needed] = [0, 1].map(() => new Float64Array(on.length));
  for (let t = on.length - 1; t > 0; t--) {
    usable[t - 1] = Math.min(room[t - 1], usable[t] - (on[t] && mayStop(t) ? gainAt(0, t) : 0));
    needed[t - 1] = Math.max(-spare[t - 1], needed[t] - (on[t] ? gainAt(fullLoad(t), t) : 0));
  }
  for (let t = 0, ahead = 0; t < on.length; t++) {
    if (ahead > 0) ahead *= (1 - selfDischarge) ** hours;
    if (on[t]) {
      on[t] = Number(!mayStop(t) || ahead + gainAt(0, t) < needed[t] - NOISE * NOISE * size);
      const gain = on[t]
        ? clamp(usable[t] - ahead, gainAt(Math.max(least, planned[t]), t), gainAt(fullLoad(t), t))
        : gainAt(0, t);
      const change = stored(flow[t]) + gain;
      flow[t] = (-change / hours) * (change < 0 ? dischargeEfficiency : 1 / chargeEfficiency);
      ahead += gain;
    }
    ahead = Math.min(ahead, room[t]);
    room[t] -= ahead;
    spare[t] += ahead;
  }
  return on;
}

/** An engine that runs in the steps where `on` is 1, if enough of it is available there for its least load. */
export function heldTo(engine: Engine, on: Float64Array): LinearConverter {
  // The LP charges a feed's idling only where the converter must run.
  const least = Math.max(engine.minLoad ?? 0, engine.feeds.length > 0 ? NOISE : 0);
  const availability = on.map((runs, t) => {
    const share = valueAt(engine.availability ?? 1, t);
    return valueAt(engine.mustRun, t) > 0 || (runs && share >= least) ? share : 0;
  });
  const mustRun = availability.map((share, t) =>
    share > 0 ? Math.max(least, valueAt(engine.mustRun, t)) : 0,
  );
  return { ...engine, availability, mustRun };
}

export function isPartLoaded(engine: Engine, flows: PlantFlows): boolean {
  const size = Number(engine.size);
  return outputOf(engine, flows).some((output) => output > NOISE * size && output < (1 - NOISE) * size);
}

/**
 * The plant with each engine held to a schedule that gives at least its planned output.
 * @param flows Those of the plant `withIdlingSpread`.
 * @param stores Those that cover the stops.
 */
export function commit(plant: LinearPlant, flows: PlantFlows, stores: readonly LinearStore[]): LinearPlant {
  const bridges = bridgesOf(stores, flows);
  return withEngines(plant, (engine) =>
    heldTo(engine, schedule(engine, flows, plant.stepHours, bridges.get(engine.bus))),
  );
}

/** Of engines that cost the same at full load, the first is used first. So their order must not be the user's. */
export function withSmallestFirst(plant: LinearPlant): LinearPlant {
  const engines = plant.assets.filter(isEngine).toSorted((a, b) => Number(a.size) - Number(b.size));
  return withEngines(plant, () => engines.shift()!);
}
