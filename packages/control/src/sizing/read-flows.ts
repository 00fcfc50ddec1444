import {
  valueAt,
  type AssetFlows,
  type ChosenSize,
  type LinearAsset,
  type LinearPlant,
  type LinearStore,
  type PlantFlows,
  type Size,
} from '#converters/assets';
import { addInto, maxOf } from '#core';
import type { Solution, Variable } from '../modelling/index.js';
import { isChosenSize, type BlockOfKind, type PlantProgram } from '../program/index.js';

/** A spill below this share of a store's greatest charge is rounding. */
const NEGLIGIBLE = 1e-9;

/** Takes out what two opposite flows have in common. Where it costs nothing, the LP is free to leave some. */
function cancel(a: Float64Array, b: Float64Array): void {
  for (let step = 0; step < a.length; step++) {
    const common = Math.min(a[step], b[step]);
    a[step] -= common;
    b[step] -= common;
  }
}

/**
 * An LP may charge and discharge in one step, to be rid of a surplus in the losses. A real store does one
 * or the other. This leaves the one flow that changes the stock as much, and returns the surplus.
 */
function oneWay(store: LinearStore, charge: Float64Array, discharge: Float64Array): Float64Array {
  const roundTrip = (store.chargeEfficiency ?? 1) * (store.dischargeEfficiency ?? 1);
  return charge.map((rate, step) => {
    const cycled = Math.min(rate, discharge[step] / roundTrip);
    charge[step] -= cycled;
    discharge[step] = Math.max(0, discharge[step] - cycled * roundTrip);
    return cycled * (1 - roundTrip);
  });
}

/** What each asset does in a solution. */
export function readFlows(
  built: PlantProgram,
  { assets }: LinearPlant,
  solution: Solution,
  sizes: ReadonlyMap<ChosenSize, number>,
): PlantFlows {
  const spilled = new Map<string, Float64Array>();
  const blockOf = <K extends LinearAsset['kind']>({ name }: { name: string; kind: K }): BlockOfKind[K] =>
    built.blocks.get(name) as BlockOfKind[K];
  // A solver may leave a flow a rounding error below zero.
  const read = (variable: Variable): Float64Array =>
    solution.values(variable).map((value) => Math.max(0, value));
  const valueOf = (size: Size): number => (isChosenSize(size) ? sizes.get(size)! : size);

  function storeFlows(store: LinearStore): AssetFlows {
    const [charge, output, stock] = (['charge', 'discharge', 'stock'] as const).map((key) =>
      read(blockOf(store)[key]),
    );
    const least = NEGLIGIBLE * Math.max(1, maxOf(charge));
    const surplus = oneWay(store, charge, output);
    if (maxOf(surplus) > least) {
      addInto(surplus, spilled.get(store.bus) ?? new Float64Array(surplus.length));
      spilled.set(store.bus, surplus);
    }
    addInto(output, charge, -1);
    const capacity = valueOf(store.capacity);
    const soc = stock.map((amount) => (capacity > 0 ? Math.min(1, amount / capacity) : (store.minSoc ?? 0)));
    return { kind: 'store', output, soc, initialSoc: store.initialSoc ?? soc[soc.length - 1] };
  }

  function flowsOf(asset: LinearAsset): AssetFlows {
    switch (asset.kind) {
      case 'source': {
        const [output, size] = [read(blockOf(asset).output), valueOf(asset.size)];
        const curtailed = output.map((used, step) =>
          Math.max(0, (size * valueAt(asset.profile, step) || 0) - used),
        );
        return { kind: 'source', output, curtailed };
      }
      case 'converter':
        return { kind: 'converter', output: read(blockOf(asset).output) };
      case 'store':
        return storeFlows(asset);
      case 'load': {
        const unmet = read(blockOf(asset).unmet);
        return { kind: 'load', unmet, served: unmet.map((lost, step) => valueAt(asset.demand, step) - lost) };
      }
      case 'supply': {
        const [bought, sold] = [read(blockOf(asset).imports), read(blockOf(asset).exports)];
        cancel(bought, sold);
        return { kind: 'supply', bought, sold };
      }
    }
  }

  return { assets: new Map(assets.map((asset) => [asset.name, flowsOf(asset)])), spilled };
}
