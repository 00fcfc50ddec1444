// The linear view of an asset, widened for a program that is solved again and again:
// each series, size and state of charge may be a parameter.
import type {
  ChosenSize,
  ConverterTerms,
  ExchangeTerms,
  LoadTerms,
  PurchaseCharges,
  SourceTerms,
  StoreTerms,
  SupplyTerms,
} from '#converters/assets';
import type { Data } from '../modelling/index.js';

/** A size may vary by step, as a rating does in an outage. */
export type ProgramSize = ChosenSize | Data;

interface Parametric {
  readonly size: ProgramSize;
  readonly scalar: number;
  readonly series: Data;
}

interface Named {
  readonly name: string;
}

export interface ProgramSource extends SourceTerms<Parametric>, Named {
  /** What it offers for each unit of size. */
  readonly profile: Data;
}

export type ProgramExchange = ExchangeTerms<Parametric>;
export interface ProgramConverter
  extends ConverterTerms<Parametric, ProgramExchange, ProgramExchange>, Named {}

export interface ProgramStore extends Omit<StoreTerms<Parametric>, 'minSoc' | 'initialSoc'>, Named {
  readonly minSoc?: Data;
  readonly initialSoc?: Data;
  /** @internal As in `LinearStore`. */
  readonly holdingCost?: number;
  /** A state of charge to hold at the end of one step, and the cost of each amount by which it falls short. */
  readonly target?: { readonly step: number; readonly soc: Data; readonly shortfallCost: Data };
  /** Forbid charging and discharging in one step, with a binary for each step. Default: false. */
  readonly exclusive?: boolean;
}

export interface ProgramLoad extends LoadTerms<Parametric>, Named {
  /** The greatest rate that may go unmet, if any may. Default: the demand. */
  readonly unmetLimit?: Data;
}

export interface ProgramSupply extends SupplyTerms<Parametric>, Named, PurchaseCharges {}

export type ProgramAsset = ProgramSource | ProgramConverter | ProgramStore | ProgramLoad | ProgramSupply;
