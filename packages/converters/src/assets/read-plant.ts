import { InputError, messageOf } from '#core';
import { busUnitsOf, type PlacedDeclaration } from './bus-units.js';
import type { AssetDeclaration, FeedDeclaration } from './declaration.js';
import type { LinearPlant } from './linear-asset.js';
import { meanOf, valueOfPort, type PortReader } from './quantity.js';
import { readAsset } from './read-asset.js';

export interface PlantReading {
  readonly steps: number;
  readonly stepHours: number;
  /** The rate units of some buses. Default: kW for electricity, and otherwise those of the bus's first asset. */
  readonly units?: Readonly<Record<string, string>>;
  /** Default: each port's own value. */
  readonly read?: PortReader;
}

export interface MeasuredPlant extends LinearPlant {
  /** The rate units of each bus. */
  readonly units: Readonly<Record<string, string>>;
}

function placedAssets(
  technology: string,
  declared: readonly AssetDeclaration[],
): [string, PlacedDeclaration][] {
  const placed: PlacedDeclaration[] = [];
  for (const asset of declared) {
    if (asset.kind === 'opaque') throw new InputError(`'${technology}' has no linear view: ${asset.reason}`);
    if (asset.kind !== 'junction') placed.push(asset);
  }
  return placed.map((asset, place) => {
    const isRepeated = placed.slice(1, place).some(({ kind }) => kind === asset.kind);
    return [place === 0 ? technology : `${technology}.${asset.kind}${isRepeated ? place : ''}`, asset];
  });
}

/**
 * The linear view of a plant at the present values of its ports, so its sources must have run. Each commodity
 * has one bus, whatever the wiring. A technology's first asset takes its name, and others are named as
 * `battery.load` is. A feed is left out if nothing supplies its bus and the model takes it as ample, as an
 * electrolyzer does its water. A series may be a port's own array.
 *
 * @example
 * const declared = [...plant.technologies].map(([name, one]) => [name, technologyAssets(one)] as const);
 * const { assets, units } = readLinearPlant(declared, plant.time);
 */
export function readLinearPlant(
  technologies: Iterable<readonly [name: string, assets: readonly AssetDeclaration[]]>,
  { steps, stepHours, units: chosen, read = valueOfPort }: PlantReading,
): MeasuredPlant {
  const named = [...technologies].flatMap(([name, declared]) => placedAssets(name, declared));
  const all = named.map(([, asset]) => asset);
  const units = { ...busUnitsOf(all), ...chosen };
  const supplied = new Set<string>();
  for (const asset of all) {
    if (asset.kind !== 'load' && asset.kind !== 'store') supplied.add(asset.bus);
    if (asset.kind === 'converter') for (const { bus } of asset.byproducts ?? []) supplied.add(bus);
  }
  const binds = ({ bus, offered }: FeedDeclaration): boolean =>
    supplied.has(bus) || (offered !== undefined && meanOf(valueOfPort(offered)) < Infinity);
  const assets = named.map(([name, asset]) => {
    const bound = asset.kind === 'converter' ? { ...asset, feeds: asset.feeds.filter(binds) } : asset;
    try {
      return readAsset(name, bound, { units, read });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`'${name}' does not fit its ${asset.bus} bus: ${messageOf(error)}`);
    }
  });
  return { steps, stepHours, assets, units };
}
