// One declaration as numbers, in the units of its buses.
import { feedUnitsOf, flowUnitsOf, type PlacedDeclaration } from './bus-units.js';
import type { ConverterDeclaration, Declared, Ports } from './declaration.js';
import type { LinearAsset, LinearExchange, Series } from './linear-asset.js';
import { meanOf, readDeclared, scaled, unitsOf, type PortReader } from './quantity.js';
import type { ExchangeTerms } from './terms.js';

export interface Reading {
  /** The rate units of each bus. */
  readonly units: Readonly<Record<string, string>>;
  readonly read?: PortReader;
}

type Measure = 'rate' | 'amount' | 'price' | 'share' | 'hourly' | 'years';

/** The units of each kind of quantity on a bus, from those of its rates. */
const UNITS: Readonly<Record<Measure, (rate: string) => string>> = {
  rate: (rate) => rate,
  amount: (rate) => `(${rate})*h`,
  price: (rate) => `USD/((${rate})*h)`,
  share: () => 'unitless',
  hourly: () => '1/h',
  years: () => 'year',
};

function exchangesOf(
  asset: ConverterDeclaration,
  { units, read }: Reading,
): Record<'feeds' | 'byproducts', LinearExchange[]> {
  const exchange = ({ bus, rate, idleRate }: ExchangeTerms<Ports>, own = units[bus]): LinearExchange => {
    const wanted = `(${units[bus]})/(${units[asset.bus]})`;
    const assumed = `(${own})/(${flowUnitsOf(asset) ?? units[asset.bus]})`;
    const ratio = (declared: Declared): number => meanOf(readDeclared(declared, wanted, assumed, read));
    return { bus, rate: ratio(rate), ...(idleRate !== undefined && { idleRate: ratio(idleRate) }) };
  };
  return {
    feeds: asset.feeds.map((feed) => exchange(feed, feedUnitsOf(feed))),
    byproducts: (asset.byproducts ?? []).map((one) => exchange(one, unitsOf(one.output))),
  };
}

/** The linear view of one asset at the present values of its ports. */
export function readAsset(name: string, asset: PlacedDeclaration, reading: Reading): LinearAsset {
  const rateUnits = reading.units[asset.bus];
  const ownUnits = flowUnitsOf(asset) ?? rateUnits;
  const series = (declared: Declared, measure: Measure): Series =>
    readDeclared(declared, UNITS[measure](rateUnits), UNITS[measure](ownUnits), reading.read);
  const scalar = (declared: Declared, measure: Measure): number => meanOf(series(declared, measure));
  /** Reads the terms that are given, and leaves out the others. */
  const optional = <K extends string, T>(
    terms: Partial<Record<NoInfer<K>, Declared>>,
    keys: readonly K[],
    as: (declared: Declared, measure: Measure) => T,
    measure: Measure,
  ): Partial<Record<K, T>> => {
    const given = keys.filter((key) => terms[key] !== undefined);
    return Object.fromEntries(given.map((key) => [key, as(terms[key]!, measure)])) as Partial<Record<K, T>>;
  };
  const ageing = asset.ageing && {
    ...optional(asset.ageing, ['degradation'], scalar, 'share'),
    ...optional(asset.ageing, ['life'], scalar, 'years'),
  };
  const placed = { name, bus: asset.bus, ...(ageing && { ageing }) };
  switch (asset.kind) {
    case 'source': {
      const size = scalar(asset.size, 'rate');
      const profile = size > 0 ? scaled(series(asset.output, 'rate'), 1 / size) : 0;
      return {
        kind: 'source',
        ...placed,
        size,
        profile,
        ...(asset.mustTake && { mustTake: true }),
        ...optional(asset, ['variableCost', 'curtailmentCost'], series, 'price'),
      };
    }
    case 'converter':
      return {
        kind: 'converter',
        ...placed,
        size: scalar(asset.size, 'rate'),
        ...exchangesOf(asset, reading),
        ...optional(asset, ['minLoad', 'maxShare'], scalar, 'share'),
        ...optional(asset, ['mustRun', 'availability'], series, 'share'),
        ...optional(asset, ['variableCost'], series, 'price'),
      };
    case 'store':
      return {
        kind: 'store',
        ...placed,
        capacity: scalar(asset.capacity, 'amount'),
        chargeRate: scalar(asset.chargeRate, 'rate'),
        dischargeRate: scalar(asset.dischargeRate, 'rate'),
        ...optional(asset, ['chargeEfficiency', 'dischargeEfficiency'], scalar, 'share'),
        ...optional(asset, ['minSoc', 'maxSoc', 'initialSoc'], scalar, 'share'),
        ...optional(asset, ['selfDischarge'], scalar, 'hourly'),
        ...optional(asset, ['chargeCost', 'dischargeCost'], series, 'price'),
      };
    case 'load':
      return {
        kind: 'load',
        ...placed,
        demand: series(asset.demand, 'rate'),
        ...optional(asset, ['maxUnmet'], scalar, 'share'),
        ...optional(asset, ['unmetCost'], series, 'price'),
      };
    case 'supply':
      return {
        kind: 'supply',
        ...placed,
        ...optional(asset, ['importLimit', 'exportLimit'], series, 'rate'),
        ...optional(asset, ['buyPrice', 'sellPrice'], series, 'price'),
      };
  }
}
