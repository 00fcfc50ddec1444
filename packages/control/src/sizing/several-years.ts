import type { LinearAsset, LinearPlant, Series, Tier } from '#converters/assets';
import { scaled } from '#converters/assets';

/** A plant as it is in one of several years, or of other cases, that its sizes must serve. */
export interface PlantYear {
  readonly plant: LinearPlant;
  /** What its running costs are multiplied by. */
  readonly weight: number;
  /** What follows the names of its assets and buses, such as ` (year 25)`. Each year needs its own. */
  readonly suffix: string;
}

const PRICES = [
  'variableCost',
  'curtailmentCost',
  'chargeCost',
  'dischargeCost',
  'unmetCost',
  'buyPrice',
  'sellPrice',
];

function assetIn(asset: LinearAsset, { weight, suffix }: PlantYear): LinearAsset {
  const onBus = <T extends { readonly bus: string }>(part: T): T => ({ ...part, bus: part.bus + suffix });
  const weighed = <T extends { readonly tiers: readonly Tier[] }>(charge: T): T => ({
    ...charge,
    tiers: charge.tiers.map(({ from, price }) => ({ from, price: price * weight })),
  });
  const prices = Object.entries(asset)
    .filter(([key, value]) => PRICES.includes(key) && value !== undefined)
    .map(([key, value]) => [key, scaled(value as Series, weight)]);
  const copy: LinearAsset = { ...onBus(asset), ...Object.fromEntries(prices), name: asset.name + suffix };
  if (copy.kind === 'converter')
    return { ...copy, feeds: copy.feeds.map(onBus), byproducts: copy.byproducts?.map(onBus) };
  if (copy.kind !== 'supply') return copy;
  return {
    ...copy,
    peakCharges: copy.peakCharges?.map(weighed),
    volumeCharges: copy.volumeCharges?.map(weighed),
  };
}

/** Several years as one plant. They run side by side on buses of their own, and share only their chosen sizes. */
export function sideBySide(years: readonly PlantYear[]): LinearPlant {
  return {
    ...years[0].plant,
    assets: years.flatMap((year) => year.plant.assets.map((asset) => assetIn(asset, year))),
  };
}
