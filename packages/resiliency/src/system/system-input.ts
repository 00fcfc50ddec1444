import type { StorageInput, ThermalInput } from './units.js';

/** A value for each hour, or one for all hours. */
export type Hourly = number | ArrayLike<number>;
/** @deprecated Internal. Use `Record<string, T>`. */
export type ById<T> = Readonly<Record<string, T>>;

/** A fixed design and its hourly data. Every part but the load defaults to nothing, or to zero. */
export interface DesignedSystemInput {
  /** MW in each hour. Its length is the length of every series. */
  readonly load: ArrayLike<number>;
  /**
   * The length of a step. With any but 1, series and start hours count steps, durations are still in
   * hours, and the baseline's charges must be given. Default: 1.
   */
  readonly stepHours?: number;
  readonly storageCaps?: ById<StorageInput>;
  readonly thermalCaps?: ById<ThermalInput>;
  /** MW of each solar plant. */
  readonly solarCaps?: ById<number>;
  /** MW of each wind plant. */
  readonly windCaps?: ById<number>;
  /** Fixed O&M of each solar plant, USD/(kW*year). */
  readonly solarFom?: ById<number>;
  /** Fixed O&M of each wind plant, USD/(kW*year). */
  readonly windFom?: ById<number>;
  /** The capacity factors of every solar plant. */
  readonly cfSolar?: ById<Hourly>;
  /** The capacity factors of every wind plant. */
  readonly cfWind?: ById<Hourly>;
  /** The share of a balancing unit's capacity that its usual fuel or water allows. Default: 1. */
  readonly cfThermal?: ById<Hourly>;
  /** Must-run supply, MW. */
  readonly nuclear?: Hourly;
  /** Must-run supply, MW. */
  readonly hydro?: Hourly;
  /** Must-run supply, MW. */
  readonly otherRenewables?: Hourly;
  /** MW. */
  readonly importCap?: Hourly;
  /** USD/MWh. */
  readonly importPrice?: Hourly;
  /** MW. */
  readonly exportCap?: Hourly;
  /** USD/MWh. */
  readonly exportPrice?: Hourly;
  /** The fixed demand charge, USD/MW of a month's greatest import. */
  readonly phiFixT?: Hourly;
  /** The time-of-use demand charge, USD/MW. A month pays its greatest product of this and the import. */
  readonly phiVarT?: Hourly;
  /** The billing month of each hour. Default: calendar months from 1 January of `year`. */
  readonly monthOfHour?: Hourly;
  /** Default: 1. */
  readonly scenarioId?: number;
  /** Default: 2030. */
  readonly year?: number;
  /** SDOM's name for each component's formulation. It is a record, and changes no result. */
  readonly formulationMap?: ById<string>;
  /** Technologies that the design considered and did not build. Settings for them are accepted and unused. */
  readonly unbuilt?: readonly string[];
}
