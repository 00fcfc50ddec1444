// Each commodity has one bus, and nothing is wired. So the one way to go wrong is a bus with an end missing.
import { suggest } from '#core';
import type { PlantAsset } from './assets/plant-asset.js';

function suppliedBy(assets: readonly PlantAsset[]): Set<string> {
  return new Set(assets.flatMap(({ supplies }) => supplies));
}

/** Whether something supplies all that some assets need. */
export function areSupplied(assets: readonly PlantAsset[]): boolean {
  const supplied = suppliedBy(assets);
  return assets.every(({ kind, commodity, feeds }) =>
    (kind === 'load' ? [commodity.name] : feeds).every((bus) => supplied.has(bus)),
  );
}

/** Leaves a fault with each asset that nothing can supply, or whose product nothing can take. */
export function checkBuses(assets: readonly PlantAsset[]): void {
  const supplied = suppliedBy(assets);
  const taken = new Set(assets.flatMap(({ takes }) => takes));
  for (const { kind, commodity, feeds, keys } of assets) {
    const needs = kind === 'load' || kind === 'store' ? [commodity.name] : feeds;
    for (const bus of needs.filter((name) => !supplied.has(name))) {
      const hint = suggest(bus, supplied);
      keys.fault(
        [],
        `needs ${bus}, but nothing supplies it. ${hint.startsWith('Did') ? hint : 'Add an asset that makes it, or a grid that sells it.'}`,
      );
    }
    if ((kind === 'source' || kind === 'converter') && !taken.has(commodity.name))
      keys.fault(
        [],
        `makes ${commodity.name}, but nothing takes it. Add a load with that commodity, or a grid with a sell_price.`,
      );
  }
}
