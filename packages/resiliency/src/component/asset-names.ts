import { InputError, suggest } from '#core';
import type { ByComponent } from '../outage/outage-spec.js';
import { entryOf } from '../support/checks.js';
import { GRID, type OutageComponent } from '../system/components.js';
import type { SystemAsset } from '../system/sources.js';
import type { ById } from '../system/system-input.js';
import type { DeclaredPlant } from './declared-plant.js';

/** What a technology is in the designed system. A grid connection can be two things. */
export function assetsOf({ assets, fuelCycles = {} }: DeclaredPlant, name: string): SystemAsset[] {
  const asset = entryOf(assets, name);
  if (asset === undefined) {
    const hint = `${suggest(name, Object.keys(assets))} To cut a supply of fuel, give its generator a fuel limit.`;
    throw new InputError(`'${name}' is not a generator, a store or a grid connection of the plant. ${hint}`);
  }
  const [store] =
    Object.entries(fuelCycles).find(([, { maker, generator }]) => name === maker || name === generator) ?? [];
  if (store !== undefined)
    throw new InputError(`'${name}' is part of the store '${store}' in an outage. Name that instead.`);
  if (asset.kind === 'supply') {
    const sides = [
      asset.importLimit !== undefined && 'imports',
      asset.exportLimit !== undefined && 'exports',
    ] as const;
    return sides.flatMap((component) => (component ? { component, id: GRID } : []));
  }
  const resource = asset.kind === 'source' ? asset.resource : undefined;
  return [{ component: asset.kind === 'store' ? 'storage' : (resource ?? 'balancing_units'), id: name }];
}

/** Moves values from the names of technologies to the components and ids of the designed system. */
export function byComponent<T>(plant: DeclaredPlant, values: ById<T>): ByComponent<ById<T>> {
  const result: Partial<Record<OutageComponent, Record<string, T>>> = {};
  const grids = Object.keys(plant.assets).filter((name) => plant.assets[name].kind === 'supply');
  for (const [name, value] of Object.entries(values)) {
    for (const { component, id } of assetsOf(plant, name)) {
      const differs = (other: string): boolean =>
        assetsOf(plant, other).some((side) => side.component === component) &&
        entryOf(values, other) !== value;
      const other = grids.find(differs);
      if (other !== undefined)
        throw new InputError(
          `'${name}' and '${other}' are one connection for ${component} in an outage, so they must be treated alike.`,
        );
      (result[component] ??= {})[id] = value;
    }
  }
  return result;
}
