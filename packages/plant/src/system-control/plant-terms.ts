// What the merit order needs to know of a plant: how much it can give, and at what cost.
import { amountUnitsOf, pricesOf } from '#converters';
import {
  feedUnitsOf,
  flowUnitsOf,
  type ConverterDeclaration,
  type FeedDeclaration,
} from '#converters/assets';
import type { Reading, Stage } from '#control/system';
import { InputError, located } from '#core';
import type { Technology } from '../assembly/technology.js';
import type { SystemControlConfig } from '../study/system-control-schema.js';
import { feedstockOf, type Maker } from './buses.js';
import type { ControllerGroup } from './controller-group.js';

/** Where a plant's terms are read: by which stage, and in the units of which bus. */
export interface Reader {
  readonly group: ControllerGroup;
  readonly stage: Stage;
  readonly units: string;
}

export function priceUnits(rateUnits: string): string {
  return `USD/(${amountUnitsOf(rateUnits)})`;
}

/** A feed's flow, in `feedUnits`, for each unit of output in the units of the bus. */
export function feedRate(
  { group, stage, units }: Reader,
  technology: Technology,
  asset: ConverterDeclaration,
  feed: FeedDeclaration,
  feedUnits: string,
): Reading {
  const assumed = `(${feedUnitsOf(feed) ?? feedUnits})/(${flowUnitsOf(asset) ?? units})`;
  return group.declared(stage, technology, feed.rate, `(${feedUnits})/(${units})`, assumed);
}

/** For each feed that comes from a feedstock: its rate, what is on offer, and its price if it has one. */
function boughtFeeds(
  reader: Reader,
  { technology, asset }: Maker,
): { rate: Reading; offered: Reading; price?: Reading }[] {
  const { group, stage } = reader;
  if (asset.kind !== 'converter') return [];
  return asset.feeds.flatMap((feed) => {
    const stock = feedstockOf(group.assembly, technology, feed.bus);
    if (!stock) return [];
    const [units, { buyPrice }] = [stock.asset.available!.units!, stock.asset];
    return {
      rate: feedRate(reader, technology, asset, feed, units),
      offered: group.series(stage, stock.technology.output(stock.outlet)!, units),
      price:
        buyPrice === undefined
          ? undefined
          : group.declared(stage, stock.technology, buyPrice, priceUnits(units)),
    };
  });
}

export function sizeOf({ group, stage, units }: Reader, { technology, asset }: Maker): Reading {
  const size = asset.kind === 'converter' ? asset.size : (asset.importLimit ?? 0);
  return group.declared(stage, technology, size, units, flowUnitsOf(asset) ?? units);
}

export function capacityOf(reader: Reader, plant: Maker): Reading {
  const [size, feeds] = [sizeOf(reader, plant), boughtFeeds(reader, plant)];
  return (t) =>
    feeds.reduce(
      (most, { rate, offered }) => (rate(t) > 0 ? Math.min(most, offered(t) / rate(t)) : most),
      size(t),
    );
}

/** Its marginal cost, as `cost_per_tech` says to find it. */
export function costOf(
  reader: Reader,
  plant: Maker,
  costs: SystemControlConfig['control_parameters']['cost_per_tech'],
): Reading {
  const [{ group, stage, units }, { technology }] = [reader, plant];
  const { name } = technology;
  const given = Object.hasOwn(costs, name) ? costs[name] : undefined;
  if (given === undefined)
    group.assembly.problem.warn(
      located(
        costs,
        undefined,
        `cost_per_tech has no cost for '${name}', so it is dispatched as if it were free.`,
      ),
    );
  if (typeof given !== 'string') return () => given ?? 0;
  const lacks = (what: string): never => {
    throw new InputError(
      located(
        costs,
        name,
        `cost_per_tech.${name} is '${given}', but '${name}' has no ${what}. Give a number, in ${priceUnits(units)}.`,
      ),
    );
  };
  if (given === 'feedstock') {
    const feeds = boughtFeeds(reader, plant).filter(({ price }) => price);
    if (feeds.length === 0) lacks('priced feedstock connected to it');
    return (t) => feeds.reduce((total, { rate, price }) => total + rate(t) * price!(t), 0);
  }
  const { buyPrice, variableCost } = pricesOf(technology);
  const price =
    given === 'buy_price'
      ? (buyPrice ?? lacks('buy price'))
      : (variableCost ?? buyPrice ?? lacks('variable cost'));
  return group.declared(
    stage,
    technology,
    price,
    priceUnits(units),
    priceUnits(flowUnitsOf(plant.asset) ?? units),
  );
}
