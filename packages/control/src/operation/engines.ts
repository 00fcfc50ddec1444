// An engine that is on or off, with a least load and a cost of idling, in a dispatch that is otherwise linear.
//
// The LP first sees each engine as it is at full load, which no real schedule can beat. That plan often idles an
// engine for hours. `commit` gathers its output into fewer, fuller steps wherever a store can bridge the gaps,
// and a second LP finds the best flows for that schedule.
import {
  meanOf,
  type FlowsOfKind,
  type LinearAsset,
  type LinearConverter,
  type LinearPlant,
  type LinearStore,
  type PlantFlows,
} from '#converters/assets';
import { clamp } from '#core';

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

/** The plant with each engine's cost of idling spread over its output at full load. */
export function withIdlingSpread(plant: LinearPlant): LinearPlant {
  const spread = ({ idleCost = 0, variableCost = 0, ...engine }: Engine): LinearConverter => ({
    ...engine,
    variableCost:
      typeof variableCost === 'number'
        ? variableCost + idleCost
        : variableCost.map((cost) => cost + idleCost),
  });
  return { ...plant, assets: plant.assets.map((asset) => (isEngine(asset) ? spread(asset) : asset)) };
}

/** A store's plan, and the room that it leaves for an engine to run ahead. */
interface Bridge {
  readonly store: LinearStore;
  readonly flow: Float64Array;
  /** How much more it could hold at the end of each step. */
  readonly room: Float64Array;
}

function bridgeOf(store: LinearStore, flows: PlantFlows): Bridge {
  const { output, soc } = flows.assets.get(store.name) as FlowsOfKind['store'];
  const room = soc.map((share) => Math.max(0, (store.maxSoc ?? 1) - share) * Number(store.capacity));
  return { store, flow: output.slice(), room };
}

/** The output, as a share of the size, that costs as much as idling does. */
function idleShare({ idleCost = 0, variableCost = 0, feeds }: Engine): number {
  const byFeed = feeds.map(({ rate, idleRate = 0 }) => idleRate / rate);
  return Math.max(idleCost > 0 ? idleCost / Math.max(meanOf(variableCost), 1e-9) : 0, ...byFeed);
}

/** 1 in the steps in which an engine must run to give at least `planned`, running ahead into a store where that pays. */
function schedule(
  engine: Engine,
  planned: Float64Array,
  hours: number,
  bridge: Bridge | undefined,
): Float64Array {
  const size = Number(engine.size);
  const on = planned.map((output) => Number(output > NOISE * size));
  if (!bridge) return on;
  const { store, flow, room } = bridge;
  const { chargeEfficiency = 1, dischargeEfficiency = 1, selfDischarge = 0 } = store;
  const [least, idle] = [(engine.minLoad ?? 0) * size, idleShare(engine) * size];
  const loss = 1 / (chargeEfficiency * dischargeEfficiency) - 1;
  // The stock that would let the engine stop for a step, where the store has the power and loses less than is saved.
  const stops = planned.map((output, t) => {
    const pays = output * loss < idle + Math.max(0, least - output);
    return on[t] && pays && flow[t] + output <= Number(store.dischargeRate)
      ? (output * hours) / dischargeEfficiency
      : 0;
  });
  const usable = new Float64Array(on.length);
  for (let t = on.length - 2; t >= 0; t--) usable[t] = Math.min(room[t], usable[t + 1] + stops[t + 1]);
  for (let t = 0, ahead = 0; t < on.length; t++) {
    ahead *= (1 - selfDischarge) ** hours;
    if (stops[t] > 0 && ahead >= stops[t] * (1 - 1e-9)) {
      [on[t], ahead] = [0, ahead - stops[t]];
      flow[t] += planned[t];
    } else if (on[t]) {
      const wanted = Math.max(least - planned[t], (usable[t] - ahead) / (chargeEfficiency * hours));
      const more = clamp(wanted, 0, Math.min(size - planned[t], Number(store.chargeRate) + flow[t]));
      ahead += more * chargeEfficiency * hours;
      flow[t] -= more;
    }
    ahead = clamp(ahead, 0, room[t]);
    room[t] -= ahead;
  }
  return on;
}

/**
 * The plant with each engine held to a schedule, or nothing if `flows` already keep each one off or at full load.
 * @param flows Those of the plant `withIdlingSpread`.
 */
export function commit(plant: LinearPlant, flows: PlantFlows): LinearPlant | undefined {
  const outputOf = ({ name }: Engine): Float64Array =>
    (flows.assets.get(name) as FlowsOfKind['converter']).output;
  const isPartLoaded = (engine: Engine): boolean =>
    outputOf(engine).some(
      (output) => output > NOISE * Number(engine.size) && output < (1 - NOISE) * Number(engine.size),
    );
  if (!plant.assets.filter(isEngine).some(isPartLoaded)) return undefined;
  // The largest store of each bus comes last, and so is the one that is kept.
  const stores = plant.assets
    .filter((asset) => asset.kind === 'store')
    .toSorted((a, b) => Number(a.capacity) - Number(b.capacity));
  const bridges = new Map(stores.map((store) => [store.bus, bridgeOf(store, flows)]));
  const held = (engine: Engine): LinearConverter => {
    const availability = schedule(engine, outputOf(engine), plant.stepHours, bridges.get(engine.bus));
    // The LP charges a feed's idling only where the converter must run.
    const least = Math.max(engine.minLoad ?? 0, engine.feeds.length > 0 ? NOISE : 0);
    return { ...engine, availability, mustRun: availability.map((on) => on * least) };
  };
  return { ...plant, assets: plant.assets.map((asset) => (isEngine(asset) ? held(asset) : asset)) };
}
