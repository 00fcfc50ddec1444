// What a model says that it is. Each quantity is one of its ports, in any units of the right kind, so a
// declaration stays true when a driver changes a size. The flows tell the books what happened in a run.
import type { PortInfo } from '#core';
import type {
  ConverterTerms,
  ExchangeTerms,
  LoadTerms,
  SourceTerms,
  StoreTerms,
  SupplyTerms,
} from './terms.js';

/** A quantity that no port holds: a constant, or one that follows from some ports. */
export interface Derived {
  /** Default: it has none. */
  readonly units?: string;
  /** Default: none. */
  readonly from?: readonly PortInfo[];
  /** @param values Those of `from`, each in its port's units. */
  value(...values: number[]): number;
}

/** A bare number is for shares, which have no units. */
export type Declared = PortInfo | Derived | number;

export interface Ports {
  readonly size: Declared;
  readonly scalar: Declared;
  readonly series: Declared;
}

export interface SourceDeclaration extends SourceTerms<Ports> {
  /** What it offers in each step at its present size. */
  readonly output: PortInfo;
  /** What results group it under. */
  readonly resource?: 'wind' | 'solar';
}

export interface FeedDeclaration extends ExchangeTerms<Ports> {
  /** The input that holds the flow on offer. */
  readonly offered: PortInfo;
  /** What it took. Default: `rate` times the converter's output. */
  readonly used?: PortInfo;
}

export interface ByproductDeclaration extends ExchangeTerms<Ports> {
  readonly output: PortInfo;
}

export interface ConverterDeclaration extends ConverterTerms<Ports, FeedDeclaration, ByproductDeclaration> {
  readonly output: PortInfo;
}

export interface StoreDeclaration extends StoreTerms<Ports> {
  /** Discharge less charge. */
  readonly output: PortInfo;
  /** The share of the capacity that it holds at the end of each step. */
  readonly soc: PortInfo;
}

export interface LoadDeclaration extends LoadTerms<Ports> {
  readonly served: PortInfo;
}

export interface SupplyDeclaration extends SupplyTerms<Ports> {
  readonly bought?: PortInfo;
  readonly sold?: PortInfo;
}

/** A piece of the bus itself: it carries, joins, splits or meters a commodity without loss or limit. */
export interface JunctionDeclaration {
  readonly kind: 'junction';
  readonly bus: string;
  /** The inputs by which the commodity arrives. */
  readonly inlets: readonly PortInfo[];
  /** The outputs among which it is divided. */
  readonly outlets: readonly PortInfo[];
}

export type AssetDeclaration =
  | SourceDeclaration
  | ConverterDeclaration
  | StoreDeclaration
  | LoadDeclaration
  | SupplyDeclaration
  | JunctionDeclaration;
