import type { PortInfo } from '#core';

/** Electricity that comes as the weather gives it, and can be curtailed. */
export interface VariableRole {
  readonly kind: 'variable';
  /** The power on offer in each step. */
  readonly available: PortInfo;
  /** What results group it under. Default: a balancing unit that costs nothing to run. */
  readonly resource?: 'wind' | 'solar';
}

/** What a generator burns. */
export interface FuelUse {
  readonly commodity: string;
  /** The flow on offer in each step of normal running. */
  readonly supply: PortInfo;
  /** The scalar that sets its efficiency. */
  readonly conversion: PortInfo;
  /** The flow of fuel, in the units of `supply`, for each unit of its rating, at a value of `conversion`. */
  fuelPerPower(conversion: number): number;
}

/** Electricity on command, at any power up to a rating. */
export interface GeneratorRole {
  readonly kind: 'generator';
  readonly rating: PortInfo;
  /** Default: it needs none. */
  readonly fuel?: FuelUse;
}

/** A store of electricity, or of a generator's fuel. */
export interface StorageRole {
  readonly kind: 'storage';
  readonly commodity: string;
  readonly capacity: PortInfo;
  readonly chargeRate: PortInfo;
  readonly dischargeRate: PortInfo;
  /** The share of the capacity held at the end of each step of normal running. */
  readonly soc: PortInfo;
  /** Default: 1. */
  readonly chargeEfficiency?: PortInfo;
  /** Default: 1. */
  readonly dischargeEfficiency?: PortInfo;
  /** Default: 0. */
  readonly minSoc?: PortInfo;
  /** Default: 1. */
  readonly maxSoc?: PortInfo;
  /**
   * The most that the store and its supply may deliver together, in the units of `dischargeRate`. An outage
   * has one bus, so a load of electricity above it is an error. Default: no limit.
   */
  readonly interfaceLimit?: number;
}

/** A connection to the grid. */
export interface GridRole {
  readonly kind: 'grid';
  /** Default: it buys nothing. */
  readonly importLimit?: PortInfo;
  /** Default: it sells nothing. */
  readonly exportLimit?: PortInfo;
}

/** Turns electricity into a fuel, in proportion. With a store and a generator it is storage. */
export interface FuelMakerRole {
  readonly kind: 'fuel_maker';
  readonly commodity: string;
  /** The power that it takes at full load. */
  readonly rating: PortInfo;
  /** The flow that it makes at full load. */
  readonly production: PortInfo;
}

/** Asks for electricity. */
export interface DemandRole {
  readonly kind: 'demand';
  readonly demand: PortInfo;
}

/** Carries, joins, splits or meters a commodity without loss or limit. */
export interface BusRole {
  readonly kind: 'bus';
}

/** Cannot take part as it is configured. */
export interface UnsupportedRole {
  readonly kind: 'unsupported';
  /** Why, and what to do: the end of a sentence. */
  readonly reason: string;
}

/** How a model takes part in an outage. Each quantity is one of its ports, in any units of the right kind. */
export type OutageRole =
  | VariableRole
  | GeneratorRole
  | StorageRole
  | GridRole
  | FuelMakerRole
  | DemandRole
  | BusRole
  | UnsupportedRole;
