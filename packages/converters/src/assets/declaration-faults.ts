// A user's module runs without a check of its types, so what its `declareAssets` returns may be anything.
import { suggest } from '#core';
import type { AssetDeclaration, Declared } from './declaration.js';
import { isPort } from './quantity.js';

type Terms = Readonly<Record<string, unknown>>;

const NEEDED: Readonly<Record<AssetDeclaration['kind'], readonly string[]>> = {
  source: ['bus', 'size', 'output'],
  converter: ['bus', 'size', 'feeds'],
  store: ['bus', 'capacity', 'chargeRate', 'dischargeRate', 'soc'],
  load: ['bus', 'demand'],
  supply: ['bus'],
  junction: ['bus', 'inlets', 'outlets'],
  opaque: ['reason'],
};
const NEEDED_IN_LISTS = { feeds: ['bus', 'rate'], byproducts: ['bus', 'rate', 'output'] };
const FLOWS = ['output', 'soc', 'offered', 'used', 'surplus', 'served', 'unmet', 'bought', 'sold'];
const QUANTITIES = ['size', 'rate', 'capacity', 'chargeRate', 'dischargeRate', 'demand'];
const LISTS = ['feeds', 'byproducts', 'inlets', 'outlets'];

const isHandle = (term: unknown): boolean => term !== null && isPort(term as Declared);
const isQuantity = (term: unknown): boolean =>
  typeof term === 'number' || isHandle(term) || typeof (term as Terms | null)?.value === 'function';

function faultsOfTerms(terms: Terms | undefined, needed: readonly string[], path: string): string[] {
  const failing = (keys: readonly string[], holds: (term: unknown) => boolean): string[] =>
    keys.filter((key) => terms?.[key] !== undefined && !holds(terms[key]));
  return [
    ...needed.filter((key) => terms?.[key] === undefined).map((key) => `${key} is missing.`),
    ...failing(LISTS, Array.isArray).map((key) => `${key} must be a list.`),
    ...failing(FLOWS, isHandle).map(
      (key) => `${key} must be an input or an output, such as this.output, and not its name or its value.`,
    ),
    ...failing(QUANTITIES, isQuantity).map(
      (key) => `${key} must be an input, an output, a number or { from, value }.`,
    ),
  ].map((fault) => `${path}.${fault}`);
}

function faultsOfAsset(asset: Terms | undefined, path: string): string[] {
  const kind = String(asset?.kind);
  if (!Object.hasOwn(NEEDED, kind))
    return [`${path}.kind is '${kind}'. ${suggest(kind, Object.keys(NEEDED))}`];
  const within = Object.entries(NEEDED_IN_LISTS).flatMap(([key, needed]) => {
    const list = asset![key];
    if (!Array.isArray(list)) return [];
    return list.flatMap((terms, i) => faultsOfTerms(terms, needed, `${path}.${key}[${i}]`));
  });
  return [...faultsOfTerms(asset, NEEDED[kind as AssetDeclaration['kind']], path), ...within];
}

/** What is missing, or of the wrong sort, in the result of a model's `declareAssets`. */
export function declarationFaults(declared: unknown): string[] {
  if (!Array.isArray(declared))
    return ['declareAssets() must return a list, such as [{ kind, bus, size, output }].'];
  return declared.flatMap((asset, i) => faultsOfAsset(asset, `declareAssets()[${i}]`));
}
