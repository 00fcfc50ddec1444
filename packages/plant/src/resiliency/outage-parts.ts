// What each technology's declarations mean for an outage, which has one bus: that of electricity.
import { assetsOf, technologyAssets } from '#converters';
import type { AssetDeclaration, LinkedTechnology, LoadDeclaration, TechnologyModel } from '#converters';
import { ELECTRICITY } from '#converters/assets';
import { portsOf, type PortInfo } from '#core';
import { intakeOf, type OutageAsset } from '#resiliency';

export type Technologies = ReadonlyMap<string, LinkedTechnology>;

export interface OutagePart {
  /** What it makes, holds or trades. */
  readonly asset?: OutageAsset;
  /** What it asks for, as a load. */
  readonly load?: LoadDeclaration;
  /** Whether it uses electricity to make something else. */
  readonly consumes: boolean;
  /** Whether it only passes flows on. */
  readonly passes: boolean;
  /** Why it cannot take part, and what to do. */
  readonly refusal?: string;
}

const FLOWS = /^electricity_(in|out|consumed|set_point)\d*$/;

/** It goes by ports, since it is asked of models that may declare nothing. */
export function handlesElectricity(model: TechnologyModel): boolean {
  return portsOf(model).some(({ name }) => FLOWS.test(name));
}

export function portNamed(technology: LinkedTechnology, name: string): PortInfo | undefined {
  return technology.models.flatMap(portsOf).find((candidate) => candidate.name === name);
}

/** The plant-wide name of a technology's output or input. */
export function variableName(technologies: Technologies, technology: string, variable: string): string {
  const owner = technologies.get(technology)!;
  return (owner.output(variable) ?? owner.input(variable))!;
}

function isOutageAsset(asset: AssetDeclaration): asset is OutageAsset {
  if (asset.kind === 'load' || asset.kind === 'junction' || asset.kind === 'opaque') return false;
  return asset.kind === 'store' || asset.bus === ELECTRICITY || intakeOf(asset) !== undefined;
}

function isLoad(asset: AssetDeclaration): asset is LoadDeclaration {
  return asset.kind === 'load' && asset.bus === ELECTRICITY;
}

/** The performance and control models that move electricity and declare nothing. */
function silentModels(technology: LinkedTechnology): TechnologyModel[] {
  return technology.models.filter((model) => {
    const { kinds } = model.constructor as typeof TechnologyModel;
    const acts = kinds.includes('performance') || kinds.includes('control');
    return acts && handlesElectricity(model) && assetsOf(model, technology).length === 0;
  });
}

function refusalOf(technology: LinkedTechnology, declared: readonly AssetDeclaration[]): string | undefined {
  for (const asset of declared) {
    if (asset.kind === 'opaque') return asset.reason;
    if (asset.kind !== 'converter') continue;
    if (asset.byproducts?.some(({ bus }) => bus === ELECTRICITY))
      return `its electricity is a byproduct of its ${asset.bus}.`;
    if (asset.bus === ELECTRICITY && asset.feeds.filter(({ offered }) => offered).length > 1)
      return 'it has several feeds, and a generator in an outage burns one fuel.';
  }
  if (silentModels(technology).some(({ role }) => role !== 'storage'))
    return 'its model does not say how it takes part. Give the model an assets method.';
  // The controller that runs a store speaks for it.
  const stores = technology.models.some((model) => model.role === 'storage' && handlesElectricity(model));
  if (stores && !declared.some(isOutageAsset))
    return 'nothing says what it holds in each step. Give it a storage controller, or its model an assets method.';
  if (declared.filter(isOutageAsset).length > 1 || declared.filter(isLoad).length > 1)
    return 'it declares several assets or several demands. Make each a technology of its own.';
  return undefined;
}

export function outagePartOf(technology: LinkedTechnology): OutagePart {
  const declared = technologyAssets(technology);
  const [asset, refusal] = [declared.find(isOutageAsset), refusalOf(technology, declared)];
  const feedsOnElectricity = declared.some(
    (one) =>
      one.kind === 'converter' && one.bus !== ELECTRICITY && one.feeds.some(({ bus }) => bus === ELECTRICITY),
  );
  const takes = portNamed(technology, 'electricity_consumed') ?? portNamed(technology, 'electricity_in');
  const onlyTakes = !asset && takes !== undefined && !technology.output('electricity_out');
  return {
    asset,
    load: declared.find(isLoad),
    consumes: feedsOnElectricity || (refusal !== undefined && onlyTakes),
    passes:
      declared.length > 0 &&
      declared.every((one) => one.kind === 'junction' || (one.kind === 'load' && !isLoad(one))),
    refusal,
  };
}
