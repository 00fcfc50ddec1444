// The asset that an outage role stands for. role-of-asset.ts leads the other way.
import type { AssetDeclaration, ConverterDeclaration } from './declaration.js';
import type { FuelMakerRole, GeneratorRole, OutageRole } from './outage-role.js';
import { ratioOf } from './quantity.js';
import { ELECTRICITY } from './role-of-asset.js';

function generatorOf({ rating, fuel }: GeneratorRole, known?: ConverterDeclaration): ConverterDeclaration {
  const feed = fuel && {
    ...known?.feeds.find(({ offered }) => offered === fuel.supply),
    bus: fuel.commodity,
    offered: fuel.supply,
    rate: { from: [fuel.conversion], value: (conversion: number) => fuel.fuelPerPower(conversion) },
  };
  return { ...known, kind: 'converter', bus: ELECTRICITY, size: rating, feeds: feed ? [feed] : [] };
}

function fuelMakerOf(role: FuelMakerRole, known?: ConverterDeclaration): ConverterDeclaration {
  const { commodity, rating, production } = role;
  const units = rating.units && production.units && `(${rating.units})/(${production.units})`;
  const feeds = known?.feeds ?? [];
  const electricity = {
    ...feeds.find(({ bus }) => bus === ELECTRICITY),
    bus: ELECTRICITY,
    rate: { ...ratioOf(rating, production), units },
    intake: rating,
  };
  const others = feeds.filter(({ bus }) => bus !== ELECTRICITY);
  return { ...known, kind: 'converter', bus: commodity, size: production, feeds: [electricity, ...others] };
}

/** @param known What the model's base class declares in that role. It supplies all that a role cannot say. */
export function assetOfRole(role: OutageRole, known?: AssetDeclaration): AssetDeclaration {
  const converter = known?.kind === 'converter' ? known : undefined;
  const bus = ELECTRICITY;
  switch (role.kind) {
    case 'variable': {
      const { available: output, resource } = role;
      return { size: 1, ...(known?.kind === 'source' && known), kind: 'source', bus, output, resource };
    }
    case 'generator':
      return generatorOf(role, converter);
    case 'fuel_maker':
      return fuelMakerOf(role, converter);
    case 'storage': {
      const { commodity, ...terms } = role;
      const { output, chargesFrom, initialSoc, ageing } =
        known?.kind === 'store' ? known : ({} as Record<string, undefined>);
      return { output, chargesFrom, initialSoc, ageing, ...terms, kind: 'store', bus: commodity };
    }
    case 'grid': {
      const { importLimit, exportLimit } = role;
      return { ...(known?.kind === 'supply' && known), kind: 'supply', bus, importLimit, exportLimit };
    }
    case 'demand':
      return { ...(known?.kind === 'load' && known), kind: 'load', bus, demand: role.demand };
    case 'bus':
      return known ?? { kind: 'junction', bus, inlets: [], outlets: [] };
    case 'unsupported':
      return { kind: 'opaque', reason: role.reason };
  }
}
