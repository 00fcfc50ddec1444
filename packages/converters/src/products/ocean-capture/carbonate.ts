export interface Seawater {
  /** In °C. */
  readonly temperature: number;
  /** In g/kg. */
  readonly salinity: number;
  /** Dissolved inorganic carbon, in mol/L. */
  readonly carbon: number;
  readonly pH: number;
}

/** The dissociation constants of carbonic acid, bicarbonate and water. */
export interface Equilibria {
  readonly k1: number;
  readonly k2: number;
  readonly kw: number;
}

/** The fits are as given in marine-carbon-management 0.1.1. A litre is taken as a kilogram. */
export function equilibria({ temperature, salinity: s }: Seawater): Equilibria {
  const t = temperature + 273.15;
  const [logT, root] = [Math.log(t), Math.sqrt(s)];
  const waterShare = 1 - 0.001005 * s;
  const lnK1 =
    2.83655 -
    2307.1266 / t -
    1.5529413 * logT -
    (0.20760841 + 4.0484 / t) * root +
    (0.08468345 - 0.00654208 * root) * s;
  const lnK2 =
    -9.226508 -
    3351.6106 / t -
    0.2005743 * logT -
    (0.106901773 + 23.9722 / t) * root +
    (0.1130822 - 0.00846934 * root) * s;
  const lnKw =
    148.9652 - 13847.26 / t - 23.6521 * logT + (118.67 / t - 5.977 + 1.0495 * logT) * root - 0.01615 * s;
  return { k1: waterShare * Math.exp(lnK1), k2: waterShare * Math.exp(lnK2), kw: Math.exp(lnKw) };
}

/** The share of the inorganic carbon that is dissolved CO2: h² / (h² + K₁ h + K₁ K₂), with h = 10^−pH. */
export function co2Share(pH: number, { k1, k2 }: Equilibria): number {
  const h = 10 ** -pH;
  return (h * h) / (h * h + k1 * h + k1 * k2);
}

/** The alkalinity in mol/L: [HCO₃⁻] + 2 [CO₃²⁻] + [OH⁻] − [H⁺]. Borate is left out. */
export function alkalinity(pH: number, carbon: number, { k1, k2, kw }: Equilibria): number {
  const h = 10 ** -pH;
  return (carbon * (k1 * h + 2 * k1 * k2)) / (h * h + k1 * h + k1 * k2) + kw / h - h;
}

/** The pH of water with this alkalinity and carbon, both in mol/L. */
export function pHOf(target: number, carbon: number, constants: Equilibria): number {
  return solvePH(target, (pH) => alkalinity(pH, carbon, constants));
}

/** The pH at which an alkalinity, which rises with pH, is `target`. */
export function solvePH(target: number, alkalinityAt: (pH: number) => number): number {
  let [low, high] = [-2, 16];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (alkalinityAt(middle) < target) low = middle;
    else high = middle;
  }
  return low;
}
