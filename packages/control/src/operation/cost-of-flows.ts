import {
  meanOf,
  peakOf,
  costInTiers,
  valueAt,
  type FlowsOfKind,
  type LinearAsset,
  type LinearPlant,
  type LinearSupply,
  type PlantFlows,
  type Series,
} from '#converters/assets';
import { sum } from '#core';
import { isEngine, stepsAbove } from './engines.js';
import { lostLoadPrice } from './price-terms.js';

function tariffCost(
  { peakCharges = [], volumeCharges = [] }: LinearSupply,
  { bought, sold }: FlowsOfKind['supply'],
  hours: number,
): number {
  const peaks = peakCharges.map((charge) => peakOf(charge, bought));
  const forPeaks = peakCharges.map(({ tiers, floor = 0, ratchet }, place) => {
    const remembered = (ratchet?.of ?? []).map((other) => ratchet!.share * peaks[other]);
    return costInTiers(tiers, Math.max(peaks[place], floor, ...remembered));
  });
  const forVolumes = volumeCharges.map(({ steps, tiers, net }) =>
    costInTiers(tiers, hours * sum(Array.from(steps, (t) => bought[t] - (net ? sold[t] : 0)))),
  );
  return sum(forPeaks) + sum(forVolumes);
}

function assetCost(plant: LinearPlant, asset: LinearAsset, flows: PlantFlows): number {
  const { stepHours: hours, steps } = plant;
  const flowsOf = <K extends LinearAsset['kind']>({ name }: { name: string; kind: K }): FlowsOfKind[K] =>
    flows.assets.get(name) as FlowsOfKind[K];
  const priced = (rates: Float64Array, price: Series | undefined, sign: number = 1): number =>
    hours * rates.reduce((total, rate, t) => total + Math.max(0, sign * rate) * valueAt(price, t), 0);
  switch (asset.kind) {
    case 'source':
      return (
        priced(flowsOf(asset).output, asset.variableCost) +
        priced(flowsOf(asset).curtailed, asset.curtailmentCost)
      );
    case 'converter': {
      const idling = isEngine(asset)
        ? (asset.idleCost ?? 0) * Number(asset.size) * sum(stepsAbove(asset, flows))
        : 0;
      return priced(flowsOf(asset).output, asset.variableCost) + idling * hours;
    }
    case 'store':
      return (
        priced(flowsOf(asset).output, asset.dischargeCost) +
        priced(flowsOf(asset).output, asset.chargeCost, -1)
      );
    case 'supply': {
      const own = flowsOf(asset);
      return (
        priced(own.bought, asset.buyPrice) - priced(own.sold, asset.sellPrice) + tariffCost(asset, own, hours)
      );
    }
    case 'load': {
      const { unmet } = flowsOf(asset);
      if (asset.unmetCost !== undefined) return priced(unmet, asset.unmetCost);
      const allowed = (asset.maxUnmet ?? 0) * meanOf(asset.demand) * steps;
      return Math.max(0, sum(unmet) - allowed) * hours * lostLoadPrice(plant, asset.bus);
    }
  }
}

/** What a dispatch costs, with its engines' real idling, and with a high price on load that it should have served. */
export function costOfFlows(plant: LinearPlant, flows: PlantFlows): number {
  return sum(plant.assets.map((asset) => assetCost(plant, asset, flows)));
}
