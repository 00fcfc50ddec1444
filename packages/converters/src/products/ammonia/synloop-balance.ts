import { MOLAR_MASS } from '../../base/molar-masses.js';

const HYDROGEN_IN_AMMONIA = (1.5 * MOLAR_MASS.hydrogen) / MOLAR_MASS.ammonia;
/** Ammonia gas forms with 45.9 kJ/mol. In kWh/kg. */
const HEAT_OF_REACTION = 45.9 / MOLAR_MASS.ammonia / 3.6;

/** An amount of each gas. */
export type Gases = Readonly<Record<'hydrogen' | 'nitrogen' | 'argon' | 'ammonia', number>>;

export interface SynloopDesign {
  /** Make-up gas, in kg per kg of ammonia, and its mole fractions. */
  readonly feed: { readonly mass: number; readonly hydrogen: number; readonly nitrogen: number };
  /** Purge gas, in kg per kg of ammonia, and its mole fractions. */
  readonly purge: { readonly mass: number } & Gases;
  /** In kWh per kg of ammonia. */
  readonly electricity: number;
  /** Heat recovered, in kWh per kg of ammonia. */
  readonly heat: number;
}

/** What goes in and out for each kg of ammonia, in kg or kWh. */
export interface SynloopBalance {
  readonly hydrogen: number;
  readonly nitrogen: number;
  readonly electricity: number;
  readonly purge: Gases;
  /** The share of the designed purge that the feed leaves room for. Below 0 it cannot even make the product. */
  readonly purgeShare: number;
  /** Feed that is in neither the product nor the purge. */
  readonly hydrogenLost: number;
  readonly nitrogenLost: number;
  readonly heatRecovered: number;
  readonly heatRejected: number;
}

function splitByMass(mass: number, moles: Gases): Gases {
  const weight = (gas: keyof Gases): number => moles[gas] * MOLAR_MASS[gas];
  const total = weight('hydrogen') + weight('nitrogen') + weight('argon') + weight('ammonia');
  const part = (gas: keyof Gases): number => (total > 0 ? (mass * weight(gas)) / total : 0);
  return {
    hydrogen: part('hydrogen'),
    nitrogen: part('nitrogen'),
    argon: part('argon'),
    ammonia: part('ammonia'),
  };
}

/**
 * Closes the balances of hydrogen, nitrogen and energy. Argon is an impurity of the nitrogen feed.
 * The purge and the recovered heat are cut to what the feed and the reaction can give.
 */
export function balanceSynloop({ feed, purge, electricity, heat }: SynloopDesign): SynloopBalance {
  const { hydrogen, nitrogen } = splitByMass(feed.mass, { ...feed, argon: 0, ammonia: 0 });
  const designed = splitByMass(purge.mass, purge);
  const spareHydrogen = hydrogen - HYDROGEN_IN_AMMONIA;
  const spareNitrogen = nitrogen - (1 - HYDROGEN_IN_AMMONIA);
  const purgedHydrogen = designed.hydrogen + designed.ammonia * HYDROGEN_IN_AMMONIA;
  const purgedNitrogen = designed.nitrogen + designed.argon + designed.ammonia * (1 - HYDROGEN_IN_AMMONIA);
  const purgeShare = Math.min(1, room(spareHydrogen, purgedHydrogen), room(spareNitrogen, purgedNitrogen));
  const purged = splitByMass(purgeShare * purge.mass, purge);
  const released = electricity + HEAT_OF_REACTION * (1 + purged.ammonia);
  return {
    hydrogen,
    nitrogen,
    electricity,
    purge: purged,
    purgeShare,
    hydrogenLost: Math.max(0, spareHydrogen - purgeShare * purgedHydrogen),
    nitrogenLost: Math.max(0, spareNitrogen - purgeShare * purgedNitrogen),
    heatRecovered: Math.min(heat, released),
    heatRejected: Math.max(0, released - heat),
  };
}

/** How many times `needed` fits in `spare`. A shortfall within rounding counts as none. */
function room(spare: number, needed: number): number {
  if (spare < -1e-9) return -1;
  return needed > 0 ? Math.max(0, spare) / needed : Infinity;
}
