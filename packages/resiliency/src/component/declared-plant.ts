import type { ConverterDeclaration, FeedDeclaration } from '#converters';
import { assetOfRole, ELECTRICITY } from '#converters/assets';
import { InputError, type PortInfo } from '#core';
import { mapValues } from '../support/checks.js';
import type { GeneratorAsset, GridAsset, OutageAsset, PlantAsset, PlantAssets } from './plant-assets.js';

/** A plant whose assets are all declarations. */
export type DeclaredPlant = PlantAssets<OutageAsset>;

function declarationOf(role: PlantAsset): OutageAsset {
  const { fuelPrice, runningCost, buyPrice, sellPrice } = role as Partial<
    Omit<GeneratorAsset, 'kind'> & Omit<GridAsset, 'kind'>
  >;
  const holders = new Map<PortInfo, string>();
  for (const source of [fuelPrice, runningCost, buyPrice, sellPrice])
    if (source) holders.set(source[1], source[0]);
  const prices = {
    fuelPrice: fuelPrice?.[1],
    variableCost: runningCost?.[1],
    buyPrice: buyPrice?.[1],
    sellPrice: sellPrice?.[1],
  };
  return { ...assetOfRole(role), ...prices, holders } as OutageAsset;
}

/** The plant with each role turned into the asset that it stands for. */
export function declaredPlant(plant: PlantAssets<PlantAsset | OutageAsset>): DeclaredPlant {
  const assets = mapValues(plant.assets, (given, name) => {
    const asset = 'bus' in given ? given : declarationOf(given);
    if (asset.bus === ELECTRICITY || asset.kind === 'store' || asset.kind === 'converter') return asset;
    throw new InputError(`'${name}' is on the ${asset.bus} bus, but an outage has only that of electricity.`);
  });
  return { ...plant, assets };
}

export function isGenerator(asset: OutageAsset | undefined): asset is OutageAsset & ConverterDeclaration {
  return asset?.kind === 'converter' && asset.bus === ELECTRICITY;
}

/** The feed that can limit a generator. One with no input of its own is taken as ample. */
export function fuelOf(
  asset: OutageAsset | undefined,
): (FeedDeclaration & { offered: PortInfo }) | undefined {
  const fuel = isGenerator(asset) ? asset.feeds.find(({ offered }) => offered) : undefined;
  return fuel?.offered && { ...fuel, offered: fuel.offered };
}

/** The power at full load of an asset that makes a fuel from electricity. Any other asset has none. */
export function intakeOf(asset: OutageAsset | undefined): PortInfo | undefined {
  if (asset?.kind !== 'converter' || asset.bus === ELECTRICITY) return undefined;
  return asset.feeds.find(({ bus }) => bus === ELECTRICITY)?.intake;
}
