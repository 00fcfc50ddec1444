import { assetsOf, type TechnologyModel } from '#converters';
import { configFault, copyEntry, InputError, originOf, setEntry, setOrigin, type ConfigSchema } from '#core';
import { readQuantity } from '#data/quantities';
import { createModel, type ModelClass } from '../../registry/model-class.js';
import type { ModelRegistry } from '../../registry/registry.js';
import { DeclaredAsset, declaredSchema, type DeclaredContext } from './declared-asset.js';
import { problemOf } from './inner-model.js';
import type { ModelType } from './model-types.js';
import type { AssetContext, PlantAsset } from './plant-asset.js';

/** Gives each key to the model if it has one of that name. A number that has units there may be written with any. */
function splitKeys(
  entry: Readonly<Record<string, unknown>>,
  schema: ConfigSchema,
  name: string,
): Record<'own' | 'shared', object> {
  const parts = { own: {}, shared: {} };
  for (const part of Object.values(parts)) setOrigin(part, undefined, originOf(entry));
  for (const [key, value] of Object.entries(entry).filter(([other]) => other !== 'type')) {
    const { units, type } = Object.hasOwn(schema.properties, key)
      ? schema.properties[key]
      : { units: undefined, type: 'none' };
    const refuse = (problem: string): never => {
      throw new InputError(configFault(entry, name, [key], problem));
    };
    if (type === 'none' && Object.hasOwn(declaredSchema.properties, key)) copyEntry(parts.shared, key, entry);
    else if (typeof value !== 'string' || (units === undefined && type !== 'number'))
      copyEntry(parts.own, key, entry);
    else {
      const kind = {
        units: units ?? 'unitless',
        noun: 'a quantity',
        example: `1 ${units ?? '%'}`,
        least: -Infinity,
      };
      setEntry(parts.own, key, readQuantity(value, kind, refuse), originOf(entry, key));
    }
  }
  return parts;
}

/** The asset of an entry whose `type` is a model's class, or its name. */
export async function declaredAsset(
  entry: Readonly<Record<string, unknown>>,
  context: AssetContext,
  registry: ModelRegistry,
  builtIn?: ModelType,
): Promise<PlantAsset> {
  const Model =
    typeof entry.type === 'function'
      ? (entry.type as unknown as ModelClass)
      : await registry.resolve(
          builtIn ? { type: builtIn.model } : entry,
          { name: 'type', className: entry.module === undefined ? undefined : 'type', location: 'module' },
          'performance',
        );
  const { own, shared } = splitKeys(entry, Model.schema, context.name);
  if (builtIn && !('size' in shared) && !Object.keys(own).some((key) => key.startsWith('system_capacity')))
    throw new InputError(
      configFault(entry, context.name, ['size'], 'is missing. Give its greatest output, or optimize.'),
    );
  for (const [key, value] of Object.entries(builtIn?.config ?? {}))
    if (!(key in own)) setEntry(own, key, value, originOf(entry));
  const model = createModel(Model, own, context) as TechnologyModel;
  const warnings: string[] = [];
  let warn = (message: string): void => void warnings.push(message);
  const inner = await problemOf(model, (message) => warn(message));
  const declared = assetsOf(model).filter(({ kind }) => kind !== 'junction');
  const [declaration] = declared;
  if (
    declared.length !== 1 ||
    !(declaration.kind === 'source' || declaration.kind === 'converter' || declaration.kind === 'store')
  ) {
    const reason =
      declared.find((asset) => asset.kind === 'opaque')?.reason ??
      'Its declareAssets() must declare one source, converter or store.';
    throw new InputError(
      configFault(
        entry,
        context.name,
        ['type'],
        `is '${typeof entry.type === 'function' ? entry.type.name : entry.type}', which cannot be an asset of a plant file. ${reason}`,
      ),
    );
  }
  const asset = new DeclaredAsset(shared, { ...context, model, declaration, inner } as DeclaredContext);
  // A converter's own run has nothing on offer, so what it says of that is beside the point.
  warn = declaration.kind === 'source' ? asset.keys.ports.warn : () => undefined;
  warnings.forEach(warn);
  return asset as PlantAsset;
}
