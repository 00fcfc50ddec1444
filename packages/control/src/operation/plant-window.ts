// Cuts a window out of a plant for rolling dispatch. The window is a plant of its own, which starts from the
// charges and peaks that the earlier steps left.
import {
  shareOfWindow,
  shifted,
  type FlowsOfKind,
  type LinearAsset,
  type LinearPlant,
  type LinearStore,
  type LinearSupply,
  type PeakCharge,
  type PlantFlows,
  type VolumeCharge,
} from '#converters/assets';

/**
 * A tiny reward for stored energy, in USD for each amount. It makes a store take a surplus that it has no use
 * for within the window.
 */
const KEEPING = 1e-5;

export interface Window {
  /** The first step. The window runs on from the period's end into its start. */
  readonly from: number;
  readonly steps: number;
  /** Each store's state of charge as it begins. */
  readonly soc: ReadonlyMap<string, number>;
  /** Holds what was done before `from`. */
  readonly past: PlantFlows;
}

function chargesIn(
  supply: LinearSupply,
  { from, steps, past }: Window,
  plant: LinearPlant,
): Partial<LinearSupply> {
  const { bought, sold } = past.assets.get(supply.name) as FlowsOfKind['supply'];
  const within = (charged: ArrayLike<number>): number[] =>
    Array.prototype.filter
      .call(charged, (step: number) => step >= from && step < from + steps)
      .map((step: number) => step - from);
  const soFar = (charged: ArrayLike<number>, add: (total: number, step: number) => number): number => {
    let total = 0;
    for (let i = 0; i < charged.length; i++) if (charged[i] < from) total = add(total, charged[i]);
    return total;
  };
  const { peakCharges = [], volumeCharges = [] } = supply;
  const reached = peakCharges.map((charge) =>
    soFar(charge.steps, (peak, step) => Math.max(peak, bought[step])),
  );
  const peaks = peakCharges.map(({ steps: charged, tiers, ratchet }, place): PeakCharge => {
    const remembered = (ratchet?.of ?? []).map((other) => ratchet!.share * reached[other]);
    const share = shareOfWindow(charged, from, steps);
    const shared = tiers.map((tier) => ({ ...tier, price: tier.price * share }));
    return { steps: within(charged), tiers: shared, floor: Math.max(reached[place], ...remembered) };
  });
  const volumes = volumeCharges.map(({ steps: charged, tiers, net }): VolumeCharge => {
    const used =
      plant.stepHours * soFar(charged, (total, step) => total + bought[step] - (net ? sold[step] : 0));
    return {
      steps: within(charged),
      net,
      tiers: tiers.map(({ from: start, price }) => ({ from: Math.max(0, start - used), price })),
    };
  });
  const counts = (charge: PeakCharge | VolumeCharge): boolean =>
    charge.steps.length > 0 && charge.tiers.length > 0;
  return { peakCharges: peaks.filter(counts), volumeCharges: volumes.filter(counts) };
}

function storeIn(store: LinearStore, { soc }: Window): LinearStore {
  const { chargeEfficiency = 1, dischargeEfficiency = 1, chargeCost, dischargeCost } = store;
  return {
    ...store,
    initialSoc: soc.get(store.name),
    chargeCost: shifted(chargeCost, -KEEPING * chargeEfficiency),
    dischargeCost: shifted(dischargeCost, (1.1 * KEEPING) / dischargeEfficiency),
  };
}

/** Limits over the whole period, such as `maxUnmet` and `maxShare`, cannot be seen from a window and are left out. */
export function windowOf(plant: LinearPlant, window: Window): LinearPlant {
  const cut = (value: unknown): unknown =>
    value instanceof Float64Array
      ? new Float64Array(window.steps).map((_, t) => value[(window.from + t) % plant.steps])
      : value;
  const assets = plant.assets.map((whole): LinearAsset => {
    const asset = Object.fromEntries(
      Object.entries(whole).map(([key, value]) => [key, cut(value)]),
    ) as unknown as LinearAsset;
    if (asset.kind === 'store') return storeIn(asset, window);
    if (asset.kind === 'supply') return { ...asset, ...chargesIn(asset, window, plant) };
    if (asset.kind === 'load') return { ...asset, maxUnmet: undefined };
    return asset.kind === 'converter' ? { ...asset, maxShare: undefined } : asset;
  });
  return { steps: window.steps, stepHours: plant.stepHours, assets };
}
