import { MOLAR_MASS } from '../../base/molar-masses.js';

/** Of all but the hydrogen, in g/mol, as given in H2Integrate 0.7. */
const OTHER_GASES = 23.32;

/** The share of hydrogen in wellhead gas by mass, from its share by moles. */
export function hydrogenMassShare(moleShare: number): number {
  const hydrogen = moleShare * MOLAR_MASS.hydrogen;
  return hydrogen / (hydrogen + (1 - moleShare) * OTHER_GASES);
}

/** Hydrogen in mole percent, from the prospectivity of Gelman et al. (USGS) by H2Integrate 0.7's fit. */
export function concentrationOfProspect(prospectivity: number): number {
  return 58.92981751 * prospectivity ** 2.460718753;
}
