// The linear view of a plant, in plain numbers. The rates of one bus share their units, an amount is a rate
// times an hour, and costs are in USD. A model with richer physics keeps them for simulation.
import type { PurchaseCharges } from './purchase-charges.js';
import type {
  ConverterTerms,
  ExchangeTerms,
  LoadTerms,
  SourceTerms,
  StoreTerms,
  SupplyTerms,
} from './terms.js';

/** One number for all steps, or a value for each. */
export type Series = number | Readonly<Float64Array>;

/** A size that is left to the optimizer. Terms that hold the same object share one size. */
export interface ChosenSize {
  /** What each unit of size costs over the period. */
  readonly cost: number;
  /** Default: 0. */
  readonly min?: number;
  /** Default: no limit. */
  readonly max?: number;
  /** It comes in whole multiples of this. Default: any size. */
  readonly step?: number;
}

export type Size = number | ChosenSize;

export interface Numbers {
  readonly size: Size;
  readonly scalar: number;
  readonly series: Series;
}

interface Named {
  readonly name: string;
}

export interface LinearSource extends SourceTerms<Numbers>, Named {
  /** What it offers for each unit of size. */
  readonly profile: Series;
}

export type LinearExchange = ExchangeTerms<Numbers>;
export interface LinearConverter extends ConverterTerms<Numbers, LinearExchange, LinearExchange>, Named {}
export interface LinearStore extends StoreTerms<Numbers>, Named {
  /** @internal For each amount that is held for an hour. Only the LP sees it, so it is for breaking ties. Default: 0. */
  readonly holdingCost?: number;
}
export interface LinearLoad extends LoadTerms<Numbers>, Named {}
export interface LinearSupply extends SupplyTerms<Numbers>, Named, PurchaseCharges {}

export type LinearAsset = LinearSource | LinearConverter | LinearStore | LinearLoad | LinearSupply;

/** A plant as assets on buses. Assets that name the same bus are joined. */
export interface LinearPlant {
  readonly steps: number;
  readonly stepHours: number;
  readonly assets: readonly LinearAsset[];
}
