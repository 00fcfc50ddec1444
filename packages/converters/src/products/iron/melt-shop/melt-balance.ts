// The mass balance of an electric arc furnace, for a tonne of liquid steel. The method and its figures are those of
// Carnegie Mellon University's decarbSTEEL v5, as given in H2Integrate 0.10's cmu_electric_arc_furnace_dri.py.
import { convertUnits } from '#core';
import { METHANE_LHV, MOLAR_MASS } from '../../../base/molar-masses.js';

/** In kg/kmol. */
export const MASS = {
  Fe: 55.845,
  FeO: 71.844,
  C: 12.011,
  SiO2: 60.08,
  Al2O3: 101.96,
  CaO: 56.077,
  MgO: 40.304,
};
/** Of an ideal gas at 0 °C and one atmosphere, in m³/kmol. */
const NORMAL_VOLUME = (8.314 * 273.15) / 101.325;
const CARBON_IN_COAL = 0.806;

/** Mass fractions of what is melted. */
export type Charge = Readonly<Record<'Fe' | 'FeO' | 'C' | 'SiO2' | 'Al2O3', number>>;

export interface Practice {
  /** The share of carbon in the steel. */
  readonly steelCarbon: number;
  /** The carbon that the charge and the coal must bring together, in t/t. */
  readonly carbonInput: number;
  /** CaO over SiO₂ and Al₂O₃ in the slag, by mass. */
  readonly basicity: number;
  /** Shares of the slag. */
  readonly slagMgO: number;
  readonly slagFeO: number;
  /** CaO over MgO in burnt doloma, by mass. */
  readonly dolomaRatio: number;
  /** In MMBtu/t. */
  readonly gas: number;
}

/** For a tonne of steel, in kg unless it says otherwise. */
export interface Melt {
  readonly charge: number;
  readonly slag: number;
  readonly slagCaO: number;
  readonly slagMgO: number;
  readonly slagFeO: number;
  /** Iron that burns into the slag. */
  readonly ironLost: number;
  readonly injectedCarbon: number;
  readonly coal: number;
  readonly doloma: number;
  readonly lime: number;
  /** In kmol. */
  readonly methane: number;
  /** In normal m³. */
  readonly oxygen: number;
}

/**
 * The charge's silica and alumina set the slag, and the slag's FeO takes iron from the charge:
 *
 *     slag  = (SiO₂ + Al₂O₃) × (1 + basicity) / (1 − slagMgO − slagFeO)
 *     steel = (Fe − (slagFeO × slag − FeO) × M(Fe) / M(FeO)) / (1 − steelCarbon)
 *
 * Doloma brings the slag's MgO, and lime the rest of its CaO. Oxygen burns that iron to FeO, the spare carbon
 * to CO, and the gas's carbon to CO₂.
 */
export function meltBalance(charge: Charge, practice: Practice): Melt {
  const gangue = charge.SiO2 + charge.Al2O3;
  const slagShare = (gangue * (1 + practice.basicity)) / (1 - practice.slagMgO - practice.slagFeO);
  const lostShare = ((practice.slagFeO * slagShare - charge.FeO) * MASS.Fe) / MASS.FeO;
  const mass = (1000 * (1 - practice.steelCarbon)) / (charge.Fe - lostShare);
  const [slag, ironLost, slagCaO] = [mass * slagShare, mass * lostShare, mass * gangue * practice.basicity];
  const slagMgO = practice.slagMgO * slag;
  const injectedCarbon = Math.max(0, 1000 * practice.carbonInput - mass * charge.C);
  const burntCarbon = injectedCarbon + mass * charge.C - 1000 * practice.steelCarbon;
  const methane = convertUnits(practice.gas, 'MMBtu', 'MJ') / METHANE_LHV / MOLAR_MASS.methane;
  return {
    charge: mass,
    slag,
    slagCaO,
    slagMgO,
    slagFeO: practice.slagFeO * slag,
    ironLost,
    injectedCarbon,
    coal: injectedCarbon / CARBON_IN_COAL,
    doloma: slagMgO * (1 + practice.dolomaRatio),
    lime: slagCaO - slagMgO * practice.dolomaRatio,
    methane,
    oxygen: NORMAL_VOLUME * (methane + burntCarbon / MASS.C / 2 + ironLost / MASS.Fe / 2),
  };
}

/** The charge of which `share` is `first`, and the rest `second`. */
export function blend(first: Charge, second: Charge, share: number): Charge {
  const mix = (part: keyof Charge): number => share * first[part] + (1 - share) * second[part];
  return { Fe: mix('Fe'), FeO: mix('FeO'), C: mix('C'), SiO2: mix('SiO2'), Al2O3: mix('Al2O3') };
}
