import { addInto } from '#core';
import type { PlantFlows } from './flows.js';
import type { LinearPlant } from './linear-asset.js';

export interface BusDeficit {
  readonly bus: string;
  /** What is taken beyond what is given in the same step, as a share of all that is taken. */
  readonly share: number;
  /** The first step that is short, from 1. */
  readonly step: number;
  /** The assets that take from the bus. */
  readonly takers: readonly string[];
}

interface Totals {
  readonly given: Float64Array;
  readonly taken: Float64Array;
  readonly takers: Set<string>;
}

/**
 * Adds up a dispatch's flows on each bus, apart from the method that found them, and returns the buses that give
 * out more than they get in any step. A converter's use while it idles is not counted, since plans may spread it.
 */
export function busDeficits({ steps, assets }: LinearPlant, flows: PlantFlows): BusDeficit[] {
  const buses = new Map<string, Totals>();
  const add = (bus: string, name: string, flow: Float64Array, factor: number): void => {
    const totals = buses.get(bus) ?? {
      given: new Float64Array(steps),
      taken: new Float64Array(steps),
      takers: new Set(),
    };
    buses.set(bus, totals);
    addInto(factor > 0 ? totals.given : totals.taken, flow, Math.abs(factor));
    if (factor < 0) totals.takers.add(name);
  };
  for (const asset of assets) {
    const { bus, name } = asset;
    const own = flows.assets.get(name)!;
    if (own.kind === 'load') add(bus, name, own.served, -1);
    else if (own.kind === 'supply') {
      add(bus, name, own.bought, 1);
      add(bus, name, own.sold, -1);
    } else add(bus, name, own.output, 1);
    if (asset.kind !== 'converter' || own.kind !== 'converter') continue;
    for (const feed of asset.feeds) add(feed.bus, name, own.output, -feed.rate);
    for (const byproduct of asset.byproducts ?? []) add(byproduct.bus, name, own.output, byproduct.rate);
  }
  return [...buses].flatMap(([bus, { given, taken, takers }]) => {
    let [short, all, first] = [0, 0, -1];
    for (let t = 0; t < steps; t++) {
      all += taken[t];
      // A solver keeps a balance only to its tolerance.
      if (taken[t] - given[t] <= 1e-6 * (1 + taken[t])) continue;
      short += taken[t] - given[t];
      if (first < 0) first = t;
    }
    return first < 0 ? [] : { bus, share: short / (all || short), step: first + 1, takers: [...takers] };
  });
}
