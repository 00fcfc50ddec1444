// What a capacity expansion may build, and what it must serve. Power is in MW, energy in MWh and money in USD.
// Fixed costs are for one year, and each series has a value for each hour of the run.

/** Hydro that may move its water within each block of hours. */
export interface HydroBudget {
  readonly hours: number;
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export interface Zone {
  readonly id: string;
  readonly load: Float64Array;
  readonly nuclear: Float64Array;
  readonly otherRenewables: Float64Array;
  /** What it makes, or with a budget what it must make in sum over each block. */
  readonly hydro: Float64Array;
  readonly hydroBudget?: HydroBudget;
}

export interface CandidatePlant {
  readonly id: string;
  readonly zone: string;
  readonly minMW: number;
  readonly maxMW: number;
  /** For each MW and year. */
  readonly capitalCost: number;
  readonly fom: number;
}

export interface CandidateSite extends CandidatePlant {
  readonly technology: 'Solar PV' | 'Wind';
  /** What each MW offers. */
  readonly factors: Float64Array;
}

export interface CandidateUnit extends CandidatePlant {
  readonly technology: 'Thermal';
  /** For each MWh. */
  readonly fuelCost: number;
  readonly vom: number;
}

export interface CandidateStore {
  readonly id: string;
  readonly zone: string;
  /** For each MW and year. */
  readonly powerCapitalCost: number;
  readonly fom: number;
  /** The share of those two that falls on the charge power. The rest falls on the discharge power. */
  readonly costRatio: number;
  /** For each MWh of capacity and year. */
  readonly energyCapitalCost: number;
  /** For each MWh discharged. */
  readonly vom: number;
  /** Of each leg: the square root of the round trip's. */
  readonly efficiency: number;
  readonly minHours: number;
  readonly maxHours: number;
  readonly maxMW: number;
  readonly cyclesPerYear: number;
  /** Whether it has one power for both directions. */
  readonly coupled: boolean;
}

export interface Trade {
  readonly limit: Float64Array;
  readonly price: Float64Array;
  /** Whether it imports only when the net load is above zero, or exports only when it is not. */
  readonly followsNetLoad: boolean;
}

export interface Line {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly forward: Float64Array;
  readonly backward: Float64Array;
}

export interface ExpansionScalars {
  /** The discount rate. */
  readonly r: number;
  /** The years of life of wind and PV. */
  readonly LifeTimeVRE: number;
  /** The least share of clean energy. */
  readonly GenMix_Target: number;
  readonly AlphaNuclear: number;
  readonly AlphaLargHy: number;
  readonly AlphaOtheRe: number;
  /** It has no effect, since all load is served. */
  readonly EUE_max: number;
}

export interface ExpansionSystem {
  readonly hours: number;
  readonly scalars: ExpansionScalars;
  /** Without a network there is one, `copperplate`. */
  readonly zones: readonly Zone[];
  /** Absent without a network. */
  readonly lines?: readonly Line[];
  readonly sites: readonly CandidateSite[];
  readonly units: readonly CandidateUnit[];
  readonly stores: readonly CandidateStore[];
  readonly imports?: Trade;
  readonly exports?: Trade;
  /** The paths of the files that were read. */
  readonly files: readonly string[];
}
