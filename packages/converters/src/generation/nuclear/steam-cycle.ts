import { clamp } from '#core';

/** A reactor at full power, whose steam can be drawn off between two turbines. All flows are in one unit. */
export interface SteamCycle {
  /** The electricity with no heat drawn. */
  readonly rated: number;
  /** The heat that leaves the high-pressure turbine. */
  readonly steam: number;
  /** The low-pressure turbine's efficiency. */
  readonly lowEfficiency: number;
}

/**
 * The energy balance of two turbines in series, with efficiencies η₁ and η₂, on a reactor of thermal power Q:
 *
 *     rated = Q × (η₁ + (1 − η₁) × η₂)        steam = Q × (1 − η₁)
 *
 * It is the balance of H2Integrate 0.10's SimpleThermalNuclearReactorPerformanceModel.
 */
export function steamCycle(rated: number, highEfficiency: number, lowEfficiency: number): SteamCycle {
  const thermal = rated / (highEfficiency + (1 - highEfficiency) * lowEfficiency);
  return { rated, steam: thermal * (1 - highEfficiency), lowEfficiency };
}

/** The electricity that is left when `heat` is drawn: rated − η₂ × heat. */
export function powerBeside(heat: number, { rated, lowEfficiency }: SteamCycle): number {
  return Math.max(0, rated - lowEfficiency * heat);
}

/** The heat that is left when `power` is made: (rated − power) / η₂, up to all the steam. */
export function heatBeside(power: number, { rated, steam, lowEfficiency }: SteamCycle): number {
  return clamp((rated - power) / lowEfficiency, 0, steam);
}
