// The stores that cover an engine's stops.
import type { FlowsOfKind, LinearStore, PlantFlows } from '#converters/assets';
import { addInto, sum } from '#core';

type Term = `${'charge' | 'discharge'}${'Rate' | 'Efficiency'}` | 'selfDischarge';

/** The stores of a bus as one, with the room that their plan leaves for an engine to run ahead of its own or behind it. */
export interface Bridge extends Readonly<Record<Term, number>> {
  readonly flow: Float64Array;
  /** How much more, and how much less, they could hold at the end of each step. */
  readonly room: Float64Array;
  readonly spare: Float64Array;
}

/** It is exact for one store and for like ones. It flatters one with power beside one with energy. */
function bridgeOf(stores: readonly LinearStore[], flows: PlantFlows): Bridge {
  const plans = stores.map(({ name }) => flows.assets.get(name) as FlowsOfKind['store']);
  const [flow, room, spare] = [0, 1, 2].map(() => new Float64Array(plans[0].soc.length));
  stores.forEach(({ capacity, minSoc = 0, maxSoc = 1 }, i) => {
    const { output, soc } = plans[i];
    addInto(flow, output);
    for (let t = 0; t < soc.length; t++) {
      room[t] += Math.max(0, maxSoc - soc[t]) * Number(capacity);
      spare[t] += Math.max(0, soc[t] - minSoc) * Number(capacity);
    }
  });
  const total = (term: Term | 'capacity'): number => sum(stores.map((store) => Number(store[term])));
  const mean = (term: Term, absent: number): number =>
    sum(stores.map((store) => Number(store[term] ?? absent) * (Number(store.capacity) / total('capacity'))));
  return {
    flow,
    room,
    spare,
    chargeRate: total('chargeRate'),
    dischargeRate: total('dischargeRate'),
    chargeEfficiency: mean('chargeEfficiency', 1),
    dischargeEfficiency: mean('dischargeEfficiency', 1),
    selfDischarge: mean('selfDischarge', 0),
  };
}

/** By bus. */
export function bridgesOf(stores: readonly LinearStore[], flows: PlantFlows): Map<string, Bridge> {
  const onBus = (bus: string): LinearStore[] => stores.filter((store) => store.bus === bus);
  return new Map([...new Set(stores.map(({ bus }) => bus))].map((bus) => [bus, bridgeOf(onBus(bus), flows)]));
}

/** The largest of each bus. */
export function largestOf(stores: readonly LinearStore[]): LinearStore[] {
  const rising = stores.toSorted((a, b) => Number(a.capacity) - Number(b.capacity));
  return [...new Map(rising.map((store) => [store.bus, store])).values()];
}
