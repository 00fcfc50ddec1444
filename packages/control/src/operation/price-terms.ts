// Prices that only the LP sees. They keep it from plans that are cheap on paper and that no operator would run.
import {
  valueAt,
  type LinearAsset,
  type LinearPlant,
  type LinearStore,
  type LinearSupply,
  type Series,
} from '#converters/assets';
import { maxOf, minOf, sum } from '#core';

/** For each amount discharged, in USD. It keeps a store from cycling energy that is free. */
const TIE_BREAK = 1e-6;

/** For each amount that is held for an hour, in USD. It is just above what the solvers can tell from nothing. */
const HOLDING = 1e-7;

const asList = (series: Series = 0): ArrayLike<number> => (typeof series === 'number' ? [series] : series);

/** What wasting an amount on a bus would earn in each step: a credit that curtailment forgoes, or a negative price. */
export function gainFromWaste({ assets, steps }: LinearPlant, bus: string): Series {
  const onBus = assets.filter((asset) => asset.bus === bus);
  const makers = onBus
    .filter((asset) => asset.kind === 'source' || asset.kind === 'converter')
    .filter(({ size }) => size !== 0);
  const supplies = onBus.filter((asset) => asset.kind === 'supply');
  const credit = Math.max(0, ...makers.map(({ variableCost }) => -minOf(asList(variableCost))));
  if (credit === 0 && supplies.every(({ buyPrice }) => minOf(asList(buyPrice)) >= 0)) return 0;
  return new Float64Array(steps).map((_, t) => {
    const hasOutlet = supplies.some(
      ({ exportLimit, sellPrice }) => valueAt(exportLimit, t) === Infinity && valueAt(sellPrice, t) >= 0,
    );
    return Math.max(hasOutlet ? 0 : credit, ...supplies.map(({ buyPrice }) => -valueAt(buyPrice, t)));
  });
}

/**
 * Charges each store for what its losses would earn. Under a credit on output or a negative price, wasting
 * energy pays, and an LP would otherwise charge and discharge at once to do so.
 */
export function withoutGainFromLosses(plant: LinearPlant): LinearPlant {
  const priced = (store: LinearStore): LinearStore => {
    const loss = 1 - (store.chargeEfficiency ?? 1) * (store.dischargeEfficiency ?? 1);
    const gain = loss > 0 ? gainFromWaste(plant, store.bus) : 0;
    const chargeCost =
      typeof gain === 'number'
        ? store.chargeCost
        : gain.map((earned, t) => valueAt(store.chargeCost, t) + loss * earned);
    return { ...store, chargeCost, dischargeCost: store.dischargeCost || TIE_BREAK };
  };
  return { ...plant, assets: plant.assets.map((asset) => (asset.kind === 'store' ? priced(asset) : asset)) };
}

/**
 * Makes the plan with the fullest stores win among plans of equal cost. A battery that has all night to charge at
 * one price may do so at 22:00 or at 05:00. The bill is the same, but an outage at midnight is not.
 * Merit order has that habit by itself.
 */
export function favouringFullStores(plant: LinearPlant): LinearPlant {
  const assets = plant.assets.map((asset) =>
    asset.kind === 'store' ? { ...asset, holdingCost: -HOLDING } : asset,
  );
  return { ...plant, assets };
}

/** Takes what a least load or a byproduct forces onto a bus, and takes back any credit for it. */
export function spillOn(plant: LinearPlant, bus: string): LinearSupply {
  const gain = gainFromWaste(plant, bus);
  const sellPrice = typeof gain === 'number' ? 0 : gain.map((earned) => -earned - TIE_BREAK / 100);
  return { kind: 'supply', name: `(${bus} spilled)`, bus, exportLimit: Infinity, sellPrice };
}

function dearest(asset: LinearAsset, stepHours: number): number {
  if (asset.kind === 'load') return 0;
  if (asset.kind === 'store') return maxOf(asList(asset.dischargeCost));
  if (asset.kind !== 'supply') return maxOf(asList(asset.variableCost));
  const { buyPrice, sellPrice, peakCharges = [], volumeCharges = [] } = asset;
  const [peaks, volumes] = [peakCharges, volumeCharges].map((charges) =>
    sum(charges.map(({ tiers }) => tiers.at(-1)?.price ?? 0)),
  );
  return Math.max(maxOf(asList(buyPrice)), maxOf(asList(sellPrice))) + peaks / stepHours + volumes;
}

/** A price for unmet load on each bus that is well above any cost of serving it. */
export function lostLoadPrice({ assets, stepHours }: LinearPlant, bus: string): number {
  const feeds = assets.flatMap((asset) =>
    asset.kind === 'converter' && asset.bus === bus ? asset.feeds : [],
  );
  const most = Math.max(1, ...assets.map((asset) => dearest(asset, stepHours)));
  // A load of hydrogen must be worth more than the electricity that makes it, so the price grows with the
  // feed's rate. Only half the rate counts, so that a load of electricity still comes first.
  return 10 * most * Math.max(1, ...feeds.map(({ rate }) => rate / 2));
}
