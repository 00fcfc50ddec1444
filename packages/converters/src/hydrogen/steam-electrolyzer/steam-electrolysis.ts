/** What a kg of hydrogen takes, in kWh. */
export interface SpecificEnergy {
  readonly electricity: number;
  readonly heat: number;
}

/**
 * The hydrogen, in kg/h, that `power` and `heat` kW allow. Electricity can stand in for missing heat, but heat
 * cannot stand in for electricity. With e and q the kWh/kg of each:
 *
 *     hydrogen = min(power / e, (power + heat) / (e + q))
 *
 * It is the balance of H2Integrate 0.10's HTSEPerformanceModel.
 */
export function steamElectrolysis(power: number, heat: number, needs: SpecificEnergy): number {
  return Math.min(power / needs.electricity, (power + heat) / (needs.electricity + needs.heat));
}
