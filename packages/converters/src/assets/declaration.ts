// What a model says that it is. Each quantity is one of its ports, in any units of the right kind, so a
// declaration stays true when a driver changes a size. The flows tell the books what happened in a run.
import type { PortInfo } from '#core';
import type { Tariff } from '#data/tariffs';
import type { PeakCharge } from './purchase-charges.js';
import type {
  Ageing,
  ConverterTerms,
  ExchangeTerms,
  LoadTerms,
  SourceTerms,
  StoreTerms,
  SupplyTerms,
} from './terms.js';

/** A quantity that no port holds: a constant, or one that follows from some ports. */
export interface Derived {
  /** Default: as for a bare number. */
  readonly units?: string;
  /** Default: none. */
  readonly from?: readonly PortInfo[];
  /** @param values Those of `from`, each in its port's units. An array is given as its mean. */
  value(...values: number[]): number;
}

/**
 * A port, a derived value or a bare number. A bare number is in the units of the asset's own flow. As the
 * `rate` of a feed or a byproduct, it is in the units of that port for each unit of the converter's `size`: 4
 * for a boiler sized in MW whose gas is in MMBtu/h means 4 MMBtu/h for each MW.
 */
export type Declared = PortInfo | Derived | number;

export interface Ports {
  readonly size: Declared;
  readonly scalar: Declared;
  readonly series: Declared;
}

export interface AgeingDeclaration extends Ageing<Ports> {
  /** An output that is in proportion to what the asset makes in each year, replacements included. */
  readonly byYear?: PortInfo;
  /** Its health at each age in whole years, from 1 when new, where a steady `degradation` is too rough. */
  curve?(years: number): readonly number[] | undefined;
  /**
   * Whether the model's `compute` applies `laterYear` itself, as a store's must. Default: in a later year, the
   * plant cuts the asset's output in proportion to its health.
   */
  readonly readsLaterYear?: boolean;
}

/** The ports by which a commodity reaches an asset that may take less than it is offered. */
interface Taking {
  /** The input that holds the flow on offer. Without one, the asset only states what it needs. */
  readonly offered?: PortInfo;
  /** The output that passes on what it does not take. */
  readonly surplus?: PortInfo;
}

export interface SourceDeclaration extends SourceTerms<Ports> {
  /** What it offers in each step at its present size. */
  readonly output: PortInfo;
  /**
   * For a source that a dispatcher curtails: what it leaves of `output`. Default: the books work that out.
   * @internal
   */
  readonly curtailed?: PortInfo;
  /** What results group it under. */
  readonly resource?: 'wind' | 'solar';
  /** @internal For a plant with a load inside it: the share of that load that it misses, and may miss. */
  readonly schedule?: { readonly missed: PortInfo; readonly maxUnmet?: number };
  /** @internal The same product before it is separated, such as a well's raw gas. */
  readonly carrier?: { readonly bus: string; readonly output: PortInfo };
  readonly ageing?: AgeingDeclaration;
}

export interface FeedDeclaration extends ExchangeTerms<Ports>, Taking {
  /** What it took. Default: `rate` times the converter's output. */
  readonly used?: PortInfo;
  /** What it takes at full load. With this, a maker of fuel from electricity can fill a store in an outage. */
  readonly intake?: PortInfo;
}

export interface ByproductDeclaration extends ExchangeTerms<Ports> {
  readonly output: PortInfo;
}

export interface ConverterDeclaration extends ConverterTerms<Ports, FeedDeclaration, ByproductDeclaration> {
  readonly output?: PortInfo;
  /** The input that says how much to make, such as another asset's `unmet`. */
  readonly request?: PortInfo;
  readonly ageing?: AgeingDeclaration;
}

export interface StoreDeclaration extends StoreTerms<Ports> {
  /**
   * The state of charge from which its last run began, for a store that chooses it. Default: `initialSoc`.
   * @internal
   */
  startedAt?(): number | undefined;
  /** Discharge less charge. If its model also declares a load or a junction, the flow joins that one's supply. */
  readonly output?: PortInfo;
  /** For a store that stands alone: the input that shows it its supply, none of which passes through it. */
  readonly chargesFrom?: PortInfo;
  /** The share of the capacity that it holds at the end of each step. */
  readonly soc: PortInfo;
  /** The most that the store and its supply may deliver together, in the units of `dischargeRate`. */
  readonly interfaceLimit?: number;
  readonly ageing?: AgeingDeclaration;
}

export interface LoadDeclaration extends LoadTerms<Ports>, Taking {
  /** What reaches the demand. Other assets may take it from there. */
  readonly served?: PortInfo;
  /** The demand less what is served, which another asset may cover. */
  readonly unmet?: PortInfo;
}

export interface SupplyDeclaration extends SupplyTerms<Ports>, Taking {
  /** The input that says how much to buy. */
  readonly request?: PortInfo;
  readonly bought?: PortInfo;
  /** What is asked for and is beyond the limit. */
  readonly unmet?: PortInfo;
  /** In place of `request` and `bought`: a flow on offer, of which only what others draw is bought. */
  readonly available?: PortInfo;
  readonly sold?: PortInfo;
}

/** A piece of the bus itself: it carries, joins, splits or meters a commodity without loss or limit. */
export interface JunctionDeclaration {
  readonly kind: 'junction';
  readonly bus: string;
  /** The inputs by which the commodity arrives. */
  readonly inlets: readonly PortInfo[];
  /** The outputs among which it is divided. A meter has none. */
  readonly outlets: readonly PortInfo[];
}

/** Says that the model, as it is configured, has no linear view. Its other declarations still serve the books. */
export interface OpaqueDeclaration {
  readonly kind: 'opaque';
  /** Why, and what to do: the end of a sentence. */
  readonly reason: string;
}

export type AssetDeclaration =
  | SourceDeclaration
  | ConverterDeclaration
  | StoreDeclaration
  | LoadDeclaration
  | SupplyDeclaration
  | JunctionDeclaration
  | OpaqueDeclaration;

/** The prices that one model holds for the asset of another, as a cost model does. Each is for an amount. */
export interface AssetPrices {
  /** Of a source's or a converter's output, or a store's discharge. */
  readonly variableCost?: Declared;
  readonly buyPrice?: Declared;
  readonly sellPrice?: Declared;
  /** @internal A tariff's demand charges, in USD/kW. */
  readonly peakCharges?: readonly PeakCharge[];
  /** @internal For the checks. One that the study spells out itself may hold a slip of units. */
  readonly tariff?: { readonly terms: Tariff; readonly isWritten: boolean };
  /**
   * Where prices alone do not give them: the last run's twelve bills from January, in USD and net of sales.
   * @internal
   */
  monthlyBills?(): readonly number[];
}
