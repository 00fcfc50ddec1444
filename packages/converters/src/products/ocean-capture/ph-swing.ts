import { alkalinity, co2Share, equilibria, pHOf } from './carbonate.js';
import type { OceanCaptureDesign } from './design.js';

/** In kg/mol. */
export const CO2_MOLAR_MASS = 0.04401;
const JOULES_PER_KWH = 3.6e6;
const LITRES = 1000;

/** What the acid and base of one unit do to their share of the intake. */
export interface Swing {
  /** In kg/h. */
  readonly capture: number;
  /** In m³/s. */
  readonly outflow: number;
  /** Of the outflow, in mol/L. */
  readonly carbon: number;
  /** Of the outflow. */
  readonly pH: number;
}

/**
 * Acid turns bicarbonate into CO2, membranes draw that off, and base restores the alkalinity. The
 * method is that of marine-carbon-management 0.1.1.
 * @param fromTanks Whether the reagents are stored ones, so that none of the intake goes to the units.
 */
export function swing(design: OceanCaptureDesign, fromTanks: boolean): Swing {
  const { seawater, unitFlow, unitPower, rounded } = design;
  const constants = equilibria(seawater);
  const pHAt = (target: number): number => {
    const pH = pHOf(target, seawater.carbon, constants);
    if (!rounded) return pH;
    const [below, above] = [Math.floor(pH * 100) / 100, Math.ceil(pH * 100) / 100];
    const miss = (value: number): number => Math.abs(alkalinity(value, seawater.carbon, constants) - target);
    return miss(below) < miss(above) ? below : above;
  };

  // Flows are in L/s, and reagents in mol/s.
  const reagent = (unitFlow / 2) * LITRES;
  const bypass = (unitFlow / design.dialysedShare - (fromTanks ? 0 : unitFlow)) * LITRES;
  const acidified = bypass + reagent;
  const acid = unitPower / (design.acidEnergy * JOULES_PER_KWH);
  const base = unitPower / (design.baseEnergy * JOULES_PER_KWH);
  const intakeAlkalinity = alkalinity(seawater.pH, seawater.carbon, constants);
  const left = (intakeAlkalinity * bypass - acid) / acidified;
  // Past the equivalence point, the acid that is left over stays free.
  const acidPH = left > 0 ? pHAt(left) : -Math.log10(10 ** -pHAt(0) - left);
  const extracted = design.extraction * co2Share(acidPH, constants) * seawater.carbon * acidified;

  const outflow = acidified + reagent;
  const carbon = seawater.carbon - extracted / outflow;
  return {
    capture: extracted * CO2_MOLAR_MASS * 3600,
    outflow: outflow / LITRES,
    carbon,
    pH: pHOf(intakeAlkalinity + (base - acid) / outflow, carbon, constants),
  };
}
