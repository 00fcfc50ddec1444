// Enthalpies of decarbSTEEL v5, as given in H2Integrate 0.10's cmu_electric_arc_furnace_dri.py. In kJ/kmol.
import { MASS, type Charge, type Melt } from './melt-balance.js';

const CHARGE = {
  cold: { Fe: 0, FeO: -265_832.239, C: 0, SiO2: -908_300, Al2O3: -1_675_711.854 },
  hot: { Fe: 18_432.477, FeO: -234_617.098, C: 9144.558, SiO2: -872_435.052, Al2O3: -1_613_427.223 },
} as const;
const FLUX = { CaO: -634_900, MgO: -601_600 };
const TAPPED = { Fe: 75_838.496, C: 32_201.452, CO: -58_874.437, CO2: -310_933.97 };
/** Of the slag from each grade of pellet, in kJ/kg. They differ by 0.06%, so other pellets take the mean. */
export const SLAG_ENTHALPY = { BF: -8377.28365, DR: -8382.01963, custom: -8379.65164 } as const;

/** The enthalpy of a kg of charge, in kJ. */
export function chargeEnthalpy(charge: Charge, state: keyof typeof CHARGE): number {
  const parts = Object.keys(charge) as (keyof Charge)[];
  return parts.reduce((total, part) => total + (charge[part] * CHARGE[state][part]) / MASS[part], 0);
}

/**
 * The electricity to make a tonne of steel without heat losses, in kWh: the enthalpy of the steel, slag and gas
 * that leave, less that of the charge and the flux. As in the source, only injected carbon counts toward the CO.
 * @param enthalpy Of the charge and of the slag, in kJ/kg.
 */
export function meltEnergy(
  melt: Melt,
  steelCarbon: number,
  enthalpy: { charge: number; slag: number },
): number {
  const steel = 1000 * (((1 - steelCarbon) * TAPPED.Fe) / MASS.Fe + (steelCarbon * TAPPED.C) / MASS.C);
  const gas = (melt.injectedCarbon / MASS.C) * TAPPED.CO + melt.methane * TAPPED.CO2;
  const flux = (melt.slagCaO / MASS.CaO) * FLUX.CaO + (melt.slagMgO / MASS.MgO) * FLUX.MgO;
  return (steel + gas + melt.slag * enthalpy.slag - flux - melt.charge * enthalpy.charge) / 3600;
}
