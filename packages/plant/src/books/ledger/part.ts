import { assetsOf } from '#converters';
import type { AssetDeclaration, FeedDeclaration, TechnologyModel } from '#converters';
import { isPort } from '#converters/assets';
import type { PortInfo } from '#core';
import { guessedAssets } from './guessed-assets.js';
import type { BookedTechnology } from './technologies.js';

export type AssetKind = AssetDeclaration['kind'];

/** One asset of one model. */
export interface Part<Kind extends AssetKind = AssetKind> {
  readonly technology: string;
  readonly model: TechnologyModel;
  readonly asset: AssetDeclaration & { readonly kind: Kind };
  /** Whether its model declared nothing, so that the asset follows from the names of its ports. */
  readonly isGuessed: boolean;
}

/** An input by which a part takes a flow, or is asked to cover a shortfall. */
export interface Taker {
  readonly part: Part;
  readonly input: PortInfo;
  readonly covers?: boolean;
  readonly feed?: FeedDeclaration;
  /** The output that passes on what it leaves. */
  readonly rest?: PortInfo;
}

export function partsOf({ name, models, linked }: BookedTechnology): Part[] {
  return models.flatMap((model) => {
    const declared = assetsOf(model, linked);
    // A bus that is declared by its outage role does not name its ports.
    const isGuessed = declared.every(
      (asset) => asset.kind === 'opaque' || (asset.kind === 'junction' && asset.inlets.length === 0),
    );
    const assets = isGuessed ? guessedAssets(model) : declared.map((asset) => withFlows(asset, model));
    return assets.map((asset) => ({ technology: name, model, asset, isGuessed }));
  });
}

/** An outage role names no flows, so a converter that is declared by one has them guessed. */
function withFlows(asset: AssetDeclaration, model: TechnologyModel): AssetDeclaration {
  if (asset.kind !== 'converter' || asset.output) return asset;
  const guess = guessedAssets(model).find((one) => one.kind === 'converter' || one.kind === 'source');
  const feeds = asset.feeds.map((feed) => ({
    ...(guess?.kind === 'converter' && guess.feeds.find(({ bus }) => bus === feed.bus)),
    ...feed,
  }));
  return {
    ...asset,
    output: guess?.output,
    request: guess?.kind === 'converter' ? guess.request : undefined,
    feeds,
  };
}

function defined<T>(...items: (T | undefined)[]): T[] {
  return items.filter((item) => item !== undefined);
}

/** The outputs by which an asset puts a flow of its own on a bus. */
export function productsOf(asset: AssetDeclaration): PortInfo[] {
  if (asset.kind === 'source') return defined(asset.output, asset.carrier?.output);
  if (asset.kind === 'converter')
    return defined(asset.output, ...(asset.byproducts ?? []).map(({ output }) => output));
  if (asset.kind === 'supply') return defined(asset.bought, asset.available);
  return asset.kind === 'store' ? defined(asset.output) : [];
}

/** The outputs by which an asset passes on, or reports, a flow that reaches it. */
export function outletsOf(asset: AssetDeclaration): readonly PortInfo[] {
  if (asset.kind === 'junction') return asset.outlets;
  if (asset.kind === 'load') return defined(asset.served, asset.surplus);
  if (asset.kind === 'supply') return defined(asset.sold, asset.surplus);
  return asset.kind === 'converter' ? defined(...asset.feeds.map(({ surplus }) => surplus)) : [];
}

export function takersOf(part: Part): Taker[] {
  const { asset } = part;
  const taker = (input: PortInfo | undefined, more: Partial<Taker>): Taker[] =>
    input ? [{ part, input, ...more }] : [];
  switch (asset.kind) {
    case 'junction':
      return asset.inlets.map((input) => ({ part, input }));
    case 'converter':
      return [
        ...asset.feeds.flatMap((feed) => taker(feed.offered, { feed, rest: feed.surplus })),
        ...taker(asset.request, { covers: true }),
      ];
    case 'load':
    case 'supply': {
      const request =
        asset.kind === 'supply' ? asset.request : isPort(asset.demand) ? asset.demand : undefined;
      return [
        ...taker(asset.offered, { rest: asset.surplus }),
        ...taker(request, { covers: true, rest: asset.unmet }),
      ];
    }
    default:
      return [];
  }
}
