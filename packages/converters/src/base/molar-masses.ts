const H = 1.008;
const C = 12.011;
const N = 14.007;
const O = 15.999;

/** In g/mol, from the conventional atomic weights. */
export const MOLAR_MASS = {
  hydrogen: 2 * H,
  nitrogen: 2 * N,
  oxygen: 2 * O,
  argon: 39.948,
  water: 2 * H + O,
  ammonia: N + 3 * H,
  methane: C + 4 * H,
  carbonDioxide: C + 2 * O,
} as const;

/** Methane's lower heating value, in MJ/kg. */
export const METHANE_LHV = 50;
