import type { AssetDeclaration, Declared, FeedDeclaration } from './declaration.js';
import { unitsOf } from './quantity.js';

export type PlacedDeclaration = Exclude<AssetDeclaration, { kind: 'opaque' | 'junction' }>;

function firstUnits(...quantities: (Declared | undefined)[]): string | undefined {
  return quantities.map(unitsOf).find((units) => units !== undefined);
}

/** The units in which an asset states the flows of its own bus. */
export function flowUnitsOf(asset: PlacedDeclaration): string | undefined {
  switch (asset.kind) {
    case 'source':
      return unitsOf(asset.output);
    case 'converter':
      return firstUnits(asset.size, asset.output);
    case 'store':
      return firstUnits(asset.dischargeRate, asset.chargeRate, asset.output);
    case 'load':
      return firstUnits(asset.demand, asset.served);
    case 'supply':
      return firstUnits(asset.importLimit, asset.exportLimit, asset.bought, asset.available, asset.sold);
  }
}

export function feedUnitsOf({ offered, used, intake }: FeedDeclaration): string | undefined {
  return firstUnits(offered, used, intake);
}

/** The rate units of each bus: kW for electricity, and otherwise those of the first asset on it. */
export function busUnitsOf(assets: readonly PlacedDeclaration[]): Record<string, string> {
  const units: Record<string, string> = Object.assign(Object.create(null), { electricity: 'kW' });
  const note = (bus: string, own: string | undefined): void => {
    if (own !== undefined) units[bus] ??= own;
  };
  for (const asset of assets) note(asset.bus, flowUnitsOf(asset));
  for (const asset of assets) {
    if (asset.kind !== 'converter') continue;
    for (const feed of asset.feeds) note(feed.bus, feedUnitsOf(feed));
    for (const { bus, output } of asset.byproducts ?? []) note(bus, unitsOf(output));
  }
  return units;
}
