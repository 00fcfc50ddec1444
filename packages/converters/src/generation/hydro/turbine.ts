export interface HydroTurbine {
  /** The net head, in m. */
  readonly head: number;
  /** From water to wire, from 0 to 1. */
  readonly efficiency: number;
  /** In kg/m³. */
  readonly density: number;
  /** In m/s². */
  readonly gravity: number;
}

/** The power in kW from `discharge` m³/s: ρ·g·h·Q·η. A river that flows backwards gives none. */
export function hydroPower(discharge: number, { head, efficiency, density, gravity }: HydroTurbine): number {
  return (density * gravity * head * Math.max(discharge, 0) * efficiency) / 1000;
}
