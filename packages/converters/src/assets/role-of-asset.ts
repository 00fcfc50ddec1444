// An outage role is a view of an asset: what it does for the electricity bus. asset-of-role.ts leads back.
import type { AssetDeclaration, ConverterDeclaration, Declared, FeedDeclaration } from './declaration.js';
import type { FuelUse, OutageRole } from './outage-role.js';
import { isPort, portsIn } from './quantity.js';
import type { PortInfo } from '#core';

export const ELECTRICITY = 'electricity';

function portOf(declared: Declared | undefined): PortInfo | undefined {
  return isPort(declared) ? declared : undefined;
}

function fuelOf({ bus, offered, rate }: FeedDeclaration): FuelUse | undefined {
  const [conversion, ...more] = portsIn(rate);
  if (!offered || !conversion || more.length > 0 || typeof rate === 'number' || isPort(rate) || rate.units)
    return undefined;
  return { commodity: bus, supply: offered, conversion, fuelPerPower: (value) => rate.value(value) };
}

function converterRole({ bus, size, feeds }: ConverterDeclaration): OutageRole | undefined {
  if (!isPort(size)) return undefined;
  if (bus !== ELECTRICITY) {
    const rating = feeds.find((feed) => feed.bus === ELECTRICITY)?.intake;
    return rating && { kind: 'fuel_maker', commodity: bus, rating, production: size };
  }
  if (feeds.length === 0) return { kind: 'generator', rating: size };
  const fuel = feeds.length === 1 ? fuelOf(feeds[0]) : undefined;
  return fuel && { kind: 'generator', rating: size, fuel };
}

/** The role of an asset, if it has one. A role can only name ports, so it cannot show every declaration. */
export function roleOfAsset(asset: AssetDeclaration): OutageRole | undefined {
  switch (asset.kind) {
    case 'source': {
      const { bus, output: available, resource } = asset;
      return bus === ELECTRICITY ? { kind: 'variable', available, ...(resource && { resource }) } : undefined;
    }
    case 'converter':
      return converterRole(asset);
    case 'store': {
      const { bus: commodity, capacity, chargeRate, dischargeRate, soc, interfaceLimit } = asset;
      if (!isPort(capacity) || !isPort(chargeRate) || !isPort(dischargeRate)) return undefined;
      const shares = [asset.chargeEfficiency, asset.dischargeEfficiency, asset.minSoc, asset.maxSoc];
      const [chargeEfficiency, dischargeEfficiency, minSoc, maxSoc] = shares.map(portOf);
      const limits = { chargeEfficiency, dischargeEfficiency, minSoc, maxSoc, interfaceLimit };
      return { kind: 'storage', commodity, capacity, chargeRate, dischargeRate, soc, ...limits };
    }
    case 'load':
      if (asset.bus !== ELECTRICITY) return { kind: 'bus' };
      return isPort(asset.demand) ? { kind: 'demand', demand: asset.demand } : undefined;
    case 'supply':
      if (asset.bus !== ELECTRICITY) return undefined;
      return { kind: 'grid', importLimit: portOf(asset.importLimit), exportLimit: portOf(asset.exportLimit) };
    case 'junction':
      return { kind: 'bus' };
    case 'opaque':
      return { kind: 'unsupported', reason: asset.reason };
  }
}
