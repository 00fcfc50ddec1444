// The one vocabulary for the parts of a plant. A model states these terms with its ports (declaration.ts),
// and the LP builder and the rule stepper read them as numbers (linear-asset.ts).

/** What stands for each kind of quantity: ports in a declaration, and numbers in the linear view. */
export interface Quantities {
  /** A rating or a capacity. */
  readonly size: unknown;
  /** One value for the whole period. */
  readonly scalar: unknown;
  /** One value, or one for each step. */
  readonly series: unknown;
}

/** How an asset wears. */
export interface Ageing<Q extends Quantities> {
  /** The share of its output, or of a store's capacity, that it loses each year. Default: 0. */
  readonly degradation?: Q['scalar'];
  /** The years after which it is replaced. Default: it lasts as long as the plant. */
  readonly life?: Q['scalar'];
}

interface OnBus<Q extends Quantities> {
  /** The bus that it is on, named for its commodity, such as `electricity`. */
  readonly bus: string;
  readonly ageing?: Ageing<Q>;
}

/** A flow that comes as the weather gives it, and can be curtailed. */
export interface SourceTerms<Q extends Quantities> extends OnBus<Q> {
  readonly kind: 'source';
  readonly size: Q['size'];
  /** All that it offers must be taken, as from a nuclear plant. Default: false. */
  readonly mustTake?: boolean;
  /** For each amount that is used. Default: 0. */
  readonly variableCost?: Q['series'];
  /** For each amount that is offered and not used. Default: 0. */
  readonly curtailmentCost?: Q['series'];
}

/** A commodity that a converter takes or gives besides its main product. */
export interface ExchangeTerms<Q extends Quantities> {
  readonly bus: string;
  /** Its flow for each unit of the converter's output. */
  readonly rate: Q['scalar'];
  /** Its flow for each unit of size while the converter runs, whatever the load. Default: 0. */
  readonly idleRate?: Q['scalar'];
}

/** Makes the commodity of its bus on command: a generator, an electrolyzer, a process, a line between zones. */
export interface ConverterTerms<Q extends Quantities, Feed, Byproduct> extends OnBus<Q> {
  readonly kind: 'converter';
  /** Its greatest output. */
  readonly size: Q['size'];
  /** What it takes in. A generator whose fuel is simply paid for has none. */
  readonly feeds: readonly Feed[];
  /** Default: none. */
  readonly byproducts?: readonly Byproduct[];
  /** The least output while it runs, as a share of its size. It may also stop. Default: 0. */
  readonly minLoad?: Q['scalar'];
  /** The least output in every step, as a share of its size. Default: 0. */
  readonly mustRun?: Q['series'];
  /** The greatest output in each step, as a share of its size. Default: 1. */
  readonly availability?: Q['series'];
  /** Its greatest output over the period, as a share of what the loads on its bus ask for. Default: no limit. */
  readonly maxShare?: Q['scalar'];
  /** For each amount of output, without the feeds. Default: 0. */
  readonly variableCost?: Q['series'];
}

/** Holds the commodity of its bus. Its rates are measured at the bus, and its flow is discharge less charge. */
export interface StoreTerms<Q extends Quantities> extends OnBus<Q> {
  readonly kind: 'store';
  readonly capacity: Q['size'];
  /** The same size in both rates ties them together. */
  readonly chargeRate: Q['size'];
  readonly dischargeRate: Q['size'];
  /** The share of the charge that reaches the stock. Default: 1. */
  readonly chargeEfficiency?: Q['scalar'];
  /** The share of what leaves the stock that reaches the bus. Default: 1. */
  readonly dischargeEfficiency?: Q['scalar'];
  /** The share of the stock that is lost in an hour. Default: 0. */
  readonly selfDischarge?: Q['scalar'];
  /** The least state of charge, as a share of the capacity. Default: 0. */
  readonly minSoc?: Q['scalar'];
  /** The greatest. Default: 1. */
  readonly maxSoc?: Q['scalar'];
  /** The state of charge before the first step. Default: the one after the last. */
  readonly initialSoc?: Q['scalar'];
  /** For each amount charged. Default: 0. */
  readonly chargeCost?: Q['series'];
  /** For each amount discharged. Default: 0. */
  readonly dischargeCost?: Q['series'];
}

/** Asks for the commodity of its bus. */
export interface LoadTerms<Q extends Quantities> extends OnBus<Q> {
  readonly kind: 'load';
  readonly demand: Q['series'];
  /** The share of the period's demand that may go unmet. Default: none, unless `unmetCost` is given. */
  readonly maxUnmet?: Q['scalar'];
  /** For each amount that is not served. */
  readonly unmetCost?: Q['series'];
}

/** Trade with the world outside the plant: a grid, or a bought feedstock. */
export interface SupplyTerms<Q extends Quantities> extends OnBus<Q> {
  readonly kind: 'supply';
  /** Default: it buys nothing. */
  readonly importLimit?: Q['series'];
  /** Default: it sells nothing. */
  readonly exportLimit?: Q['series'];
  /** For each amount. Default: 0. */
  readonly buyPrice?: Q['series'];
  /** For each amount. Default: 0. */
  readonly sellPrice?: Q['series'];
}
