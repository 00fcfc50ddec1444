// The acids and bases of salty water, on the total pH scale. It adds borate and sulfate to ocean capture's
// carbonate, since a strong base or acid moves both. Inside, amounts are in mol/kg.
import { alkalinity, equilibria, solvePH, type Equilibria } from '../ocean-capture/carbonate.js';

/** In kg/L. */
export const BRINE_DENSITY = 1.03;
/** The g/kg of salinity for each mol/L of sodium chloride. */
export const SALINITY_PER_MOLE = 58.44 / BRINE_DENSITY;

export interface Brine {
  /** In °C. */
  readonly temperature: number;
  /** In g/kg. */
  readonly salinity: number;
  /** Dissolved inorganic carbon, in mol/L. */
  readonly carbon: number;
}

/**
 * The constants K₁ and K₂ of carbonic acid, at t kelvin and s g/kg of salinity. O. Sulpis, S. K. Lauvset and
 * M. Hagens, Ocean Science 16, 2020, pp. 847-862.
 */
function carbonicAcid(brine: Brine, t: number, s: number): Equilibria {
  const pK1 = 8510.63 / t - 172.4493 + 26.32996 * Math.log(t) - 0.011555 * s + 0.0001152 * s * s;
  const pK2 = 4226.23 / t - 59.4636 + 9.60817 * Math.log(t) - 0.01781 * s + 0.0001122 * s * s;
  return { ...equilibria({ ...brine, pH: 7 }), k1: 10 ** -pK1, k2: 10 ** -pK2 };
}

/** Boric acid's constant, at t kelvin and s g/kg. A. G. Dickson, Deep-Sea Research 37, 1990, pp. 755-766. */
function boricAcid(t: number, s: number): number {
  const root = Math.sqrt(s);
  return Math.exp(
    (-8966.9 - 2890.53 * root - 77.942 * s + 1.728 * s * root - 0.0996 * s * s) / t +
      (148.0248 + 137.1942 * root + 1.62142 * s) -
      (24.4344 + 25.085 * root + 0.2474 * s) * Math.log(t) +
      0.053105 * root * t,
  );
}

/**
 * Bisulfate's constant, at t kelvin and s g/kg. A. G. Dickson, Journal of Chemical Thermodynamics 22, 1990,
 * pp. 113-127.
 */
function bisulfate(t: number, s: number): number {
  const [ionic, logT] = [(19.924 * s) / (1000 - 1.005 * s), Math.log(t)];
  const perKgOfWater = Math.exp(
    -4276.1 / t +
      141.328 -
      23.093 * logT +
      (-13_856 / t + 324.57 - 47.986 * logT) * Math.sqrt(ionic) +
      (35_474 / t - 771.54 + 114.723 * logT) * ionic +
      (-2698 * ionic ** 1.5 + 1776 * ionic ** 2) / t,
  );
  return perKgOfWater * (1 - 0.001005 * s);
}

/**
 * Total alkalinity in mol/L, as a function of pH: [HCO₃⁻] + 2 [CO₃²⁻] + [B(OH)₄⁻] + [OH⁻] − [H⁺]free − [HSO₄⁻].
 * Boron and sulfate are in their usual ratios to salinity. The constants were fitted up to about 45 g/kg.
 */
export function alkalinityCurve(brine: Brine): (pH: number) => number {
  const [t, s] = [brine.temperature + 273.15, brine.salinity];
  const [carbonate, kB, kS] = [carbonicAcid(brine, t, s), boricAcid(t, s), bisulfate(t, s)];
  const [boron, sulfate] = [(0.0004157 * s) / 35, (0.028235 * s) / 35];
  return (pH) => {
    const h = 10 ** -pH;
    const free = h / (1 + sulfate / kS);
    const others = (boron * kB) / (kB + h) + (h - free) - (sulfate * free) / (free + kS);
    return BRINE_DENSITY * (alkalinity(pH, brine.carbon / BRINE_DENSITY, carbonate) + others);
  };
}

/** The pH of brine with this total alkalinity, in mol/L. */
export function brinePH(brine: Brine, total: number): number {
  return solvePH(total, alkalinityCurve(brine));
}
