import type { StoreDeclaration } from '#converters';
import { ELECTRICITY, unitsOf } from '#converters/assets';
import { convertUnits, InputError } from '#core';
import type { DeclaredPlant } from './declared-plant.js';

export function interfaceLimitOf({ interfaceLimit, dischargeRate }: StoreDeclaration, units: string): number {
  return interfaceLimit === undefined
    ? Infinity
    : convertUnits(interfaceLimit, unitsOf(dischargeRate) ?? units, units);
}

/** An outage has one bus, which is true only while no store's interface could hold the load back. */
export function checkInterfaces({ assets }: DeclaredPlant, loadMW: number): void {
  for (const [name, asset] of Object.entries(assets)) {
    if (asset.kind !== 'store' || asset.bus !== ELECTRICITY) continue;
    const limit = interfaceLimitOf(asset, 'MW');
    if (loadMW > limit * (1 + 1e-9))
      throw new InputError(
        `'${name}' cannot be represented in an outage, which has one bus: its interface limit of ${limit} MW is below the load of ${loadMW} MW.`,
      );
  }
}
