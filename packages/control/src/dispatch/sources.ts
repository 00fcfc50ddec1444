import { valueAt } from '#converters/assets';
import type { ArrayOutput, Input } from '#core';
import type { Source } from './dispatch-problem.js';
import type { Profile } from './participant.js';

/** A generator that feeds the store and has a production cost of its own. */
export interface PricedFeeder {
  readonly name: string;
  readonly production: Input<Profile>;
  readonly cost: Profile;
  /** What the dispatch took of it. */
  readonly used: ArrayOutput;
}

/**
 * Divides the supply among the feeders, and puts what they do not account for last, at `otherCost`.
 * If less arrives than they produce, as behind a splitter, each is cut in proportion.
 */
export function divideSupply(
  supply: Readonly<Float64Array>,
  feeders: readonly PricedFeeder[],
  otherCost: number,
): Source[] {
  const rest = supply.map((rate) => Math.max(0, rate));
  const sources = feeders.map(({ name, production, cost }) => ({
    name,
    cost,
    available: supply.map((_, t) => Math.max(0, valueAt(production.value, t))),
  }));
  for (let t = 0; t < rest.length && sources.length > 0; t++) {
    const total = sources.reduce((sum, { available }) => sum + available[t], 0);
    if (total > rest[t]) for (const { available } of sources) available[t] *= rest[t] / total;
    rest[t] = Math.max(0, rest[t] - total);
  }
  return [...sources, { name: '(supply)', cost: otherCost, available: rest }];
}

/** Sets each feeder's `used`. What went unused is taken from the dearest sources. */
export function reportUse(
  feeders: readonly PricedFeeder[],
  sources: readonly Source[],
  unused: ArrayLike<number>,
): void {
  if (feeders.length === 0) return;
  const order = sources.map((_, index) => index);
  for (let t = 0; t < unused.length; t++) {
    let spilled = unused[t];
    order.sort((a, b) => valueAt(sources[b].cost, t) - valueAt(sources[a].cost, t) || b - a);
    for (const index of order) {
      const cut = Math.min(spilled, sources[index].available[t]);
      spilled -= cut;
      if (index < feeders.length) feeders[index].used.value[t] = sources[index].available[t] - cut;
    }
  }
}
