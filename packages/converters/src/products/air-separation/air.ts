import { MOLAR_MASS } from '../../base/molar-masses.js';

/** Mole fractions. */
export type AirComposition = Readonly<Record<'nitrogen' | 'oxygen' | 'argon', number>>;

/** The air taken in, and the oxygen and argon left over, in kg for each kg of nitrogen. All nitrogen is recovered. */
export function separateAir(air: AirComposition): Readonly<Record<'air' | 'oxygen' | 'argon', number>> {
  const nitrogen = air.nitrogen * MOLAR_MASS.nitrogen;
  const oxygen = (air.oxygen * MOLAR_MASS.oxygen) / nitrogen;
  const argon = (air.argon * MOLAR_MASS.argon) / nitrogen;
  return { air: 1 + oxygen + argon, oxygen, argon };
}
