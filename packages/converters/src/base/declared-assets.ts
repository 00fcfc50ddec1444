// The one way to ask what a model or a technology is.
import { messageOf, portsOf, SetupError, type PortInfo } from '#core';
import { assetOfRole } from '../assets/asset-of-role.js';
import { declarationFaults } from '../assets/declaration-faults.js';
import type { AssetDeclaration, AssetPrices } from '../assets/declaration.js';
import type { OutageRole } from '../assets/outage-role.js';
import { roleOfAsset } from '../assets/role-of-asset.js';
import { TechnologyModel, type LinkedTechnology } from './technology-model.js';

function checkedAssets(model: TechnologyModel, technology?: LinkedTechnology): AssetDeclaration[] {
  if (!model.declareAssets) return [];
  const declared = model.declareAssets(technology);
  const faults = declarationFaults(declared);
  if (faults.length === 0) return [...declared];
  const owner = `'${model.context.name}': ${model.constructor.name || 'model'}`;
  throw new SetupError(faults.map((fault) => `${owner}.${fault}`));
}

/** What a model declares, by `declareAssets` or by its own `outageRoles`. Where both speak, the roles have the last word. */
export function assetsOf(model: TechnologyModel, technology?: LinkedTechnology): readonly AssetDeclaration[] {
  const declared = checkedAssets(model, technology);
  if (model.outageRoles === TechnologyModel.prototype.outageRoles) return declared;
  const alone = { name: model.context.name, models: [model], performance: model, input: none, output: none };
  let roles: readonly OutageRole[];
  try {
    roles = model.outageRoles(technology ?? alone);
  } catch (error) {
    // A model may refuse outages and still run. Whatever needs its linear view gives this reason.
    return [...declared, { kind: 'opaque', reason: messageOf(error) }];
  }
  const fromRoles = roles.map((role) => {
    const place = declared.findIndex((asset) => roleOfAsset(asset)?.kind === role.kind);
    return assetOfRole(role, place < 0 ? undefined : declared.splice(place, 1)[0]);
  });
  const isReplaced = (asset: AssetDeclaration): boolean =>
    roleOfAsset(asset) !== undefined || fromRoles.some(({ kind }) => kind === asset.kind);
  return [...fromRoles, ...declared.filter((asset) => !isReplaced(asset))];
}

function none(): undefined {
  return undefined;
}

/** A model that has no `assetPrices` method can still hold a price, under the name that H2Integrate gives it. */
function conventionalPrices(model: TechnologyModel): AssetPrices {
  const port = (name: string): PortInfo | undefined => portsOf(model).find((one) => one.name === name);
  return {
    variableCost: port('variable_opex_per_mwh'),
    buyPrice: port('electricity_buy_price') ?? port('price'),
    sellPrice: port('electricity_sell_price'),
  };
}

/** The prices that a technology's models hold. */
export function pricesOf(technology: Pick<LinkedTechnology, 'models'> | undefined): AssetPrices {
  const held = (technology?.models ?? []).map((model) => model.assetPrices?.() ?? conventionalPrices(model));
  const first = <K extends keyof AssetPrices>(key: K): AssetPrices[K] | undefined =>
    held.find((prices) => prices[key] !== undefined)?.[key];
  return {
    variableCost: first('variableCost'),
    buyPrice: first('buyPrice'),
    sellPrice: first('sellPrice'),
    tariff: first('tariff'),
    monthlyBills: first('monthlyBills'),
  };
}

function priced(
  asset: AssetDeclaration,
  { variableCost, buyPrice, sellPrice }: AssetPrices,
): AssetDeclaration {
  if (asset.kind === 'supply')
    return { ...asset, buyPrice: asset.buyPrice ?? buyPrice, sellPrice: asset.sellPrice ?? sellPrice };
  if (asset.kind === 'store') return { ...asset, dischargeCost: asset.dischargeCost ?? variableCost };
  if (asset.kind === 'source' || asset.kind === 'converter')
    return { ...asset, variableCost: asset.variableCost ?? variableCost };
  return asset;
}

/** What a technology's models declare, with the prices that its cost model holds. */
export function technologyAssets(technology: LinkedTechnology): AssetDeclaration[] {
  const prices = pricesOf(technology);
  return technology.models
    .flatMap((model) => assetsOf(model, technology))
    .map((asset) => priced(asset, prices));
}

/** Whether a technology is a store whose output holds the supply that passes it, and not only its net flow. */
export function passesSupplyOn(technology: LinkedTechnology): boolean {
  if (technology.performance?.role !== 'storage') return false;
  return !technologyAssets(technology).some((asset) => asset.kind === 'store' && asset.chargesFrom);
}
