import { configFault, copyEntry, faultsOf, InputError, originOf, setOrigin, showValue, suggest } from '#core';
import type { ModelRegistry } from '../registry/registry.js';
import type { PlantFileConfig } from '../study/plant-file-schema.js';
import { ASSET_TYPES } from './assets/asset-types.js';
import { MODEL_TYPES, type ModelType } from './assets/model-types.js';
import type { AssetContext, PlantAsset } from './assets/plant-asset.js';
import { checkBuses } from './buses.js';

/** These begin the names of the plant's own variables. */
const RESERVED = ['plant', 'baseline', 'finance', 'site', 'resiliency'];

function without(entry: object, key: string): Record<string, unknown> {
  const rest = {};
  setOrigin(rest, undefined, originOf(entry));
  for (const other of Object.keys(entry)) if (other !== key) copyEntry(rest, other, entry);
  return rest;
}

async function createAsset(
  name: string,
  config: PlantFileConfig,
  context: AssetContext,
  registry: ModelRegistry,
): Promise<PlantAsset> {
  const entry = config.assets[name];
  const fail = (path: string[], problem: string): never => {
    throw new InputError(configFault(config.assets, '', [name, ...path], problem));
  };
  if (!/^\p{L}[\p{L}\d_ -]*$/u.test(name) || RESERVED.includes(name))
    fail([], `cannot name an asset. Use letters, digits, '_' and '-', and none of: ${RESERVED.join(', ')}.`);
  const { type } = entry;
  const types = [...Object.keys(ASSET_TYPES), ...Object.keys(MODEL_TYPES)];
  const declared = async (builtIn?: ModelType): Promise<PlantAsset> =>
    (await import('./assets/create-declared-asset.js')).declaredAsset(entry, context, registry, builtIn);
  if (typeof type === 'function') return declared();
  if (typeof type !== 'string')
    return fail(
      ['type'],
      `is ${type === undefined ? 'missing' : showValue(type)}, but must be one of: ${types.join(', ')}.`,
    );
  if (Object.hasOwn(ASSET_TYPES, type))
    return new ASSET_TYPES[type](without(entry, 'type') as never, context);
  if (entry.module === undefined && !registry.has(type) && Object.hasOwn(MODEL_TYPES, type)) {
    if (entry.size === undefined) fail(['size'], 'is missing. Give its greatest output, or optimize.');
    return declared(MODEL_TYPES[type]);
  }
  if (entry.module === undefined && !registry.has(type)) {
    const hint = suggest(type, [...types, ...registry.ownNames]);
    fail(
      ['type'],
      `is '${type}', but must be one of: ${types.join(', ')}, or a model that declares an asset.${hint.startsWith('Did') ? ` ${hint}` : ''}`,
    );
  }
  return declared();
}

/** The assets of a plant file, ready to be wired. Their faults are added to `faults`. */
export async function createAssets(
  config: PlantFileConfig,
  shared: Omit<AssetContext, 'name'>,
  registry: ModelRegistry,
  faults: string[],
): Promise<PlantAsset[]> {
  const names = Object.keys(config.assets);
  const assets: PlantAsset[] = [];
  if (names.length === 0)
    faults.push(configFault(config, '', ['assets'], 'is empty, but must name a load or a generator.'));
  for (const name of names) {
    try {
      assets.push(await createAsset(name, config, { ...shared, name, label: name }, registry));
    } catch (error) {
      faults.push(...faultsOf(error));
    }
  }
  for (const asset of assets) {
    await asset.prepare?.(assets);
    if (asset.isExisting && asset.sizes.some(({ range }) => range))
      asset.keys.fault(
        'existing',
        'is true, so its size cannot be chosen. Give its size, and add another asset for what may be built.',
      );
  }
  if (assets.length === names.length) checkBuses(assets);
  faults.push(...assets.flatMap(({ keys }) => keys.faults));
  return assets;
}
