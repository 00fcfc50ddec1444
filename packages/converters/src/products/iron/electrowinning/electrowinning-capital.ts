import { HOURS_PER_YEAR } from '#core';

const FARADAY = 96_485.3321; // C/mol
const IRON_MOLAR_MASS = 0.055845; // kg/mol

export interface ElectrowinningCell {
  /** In °C. */
  readonly temperature: number;
  /** For each atom of iron. */
  readonly electrons: number;
  /** In V. */
  readonly voltage: number;
  /** In A/m². */
  readonly currentDensity: number;
  /** Of a cell's electrode, in m². */
  readonly area: number;
  /** The share of the current that makes iron. */
  readonly efficiency: number;
  /** The number of rectifier lines. */
  readonly lines: number;
}

/**
 * Two constants of the fit, in °C and 1/°C. `stinn` is as given in the table that H2Integrate's repository
 * kept of the paper (stinn/cost_coeffs.csv). Its releases have a sign changed and a digit dropped.
 */
const FITS = {
  stinn: { processingMidpoint: 631, cellSlope: 7.81e-3 },
  h2integrate: { processingMidpoint: -631, cellSlope: 7.1e-3 },
};

/** In 2018 USD. */
export type ElectrowinningCapital = Readonly<Record<'processing' | 'electrolysis' | 'rectifiers', number>>;

/**
 * Equation 7 of Stinn and Allanore, Electrochem. Soc. Interface 29, 44 (2020), doi:10.1149/2.F06202IF:
 *
 *   51,010 s₁(T) × (t/year)^0.8 + 5,634,000 s₂(T) × cells^0.9 + 750,000 × MW × V^0.15 × √lines
 *
 * The terms are processing, electrolysis and rectifiers. s₁ and s₂ are logistic curves in the cells'
 * temperature.
 * @param capacity In t/h of iron.
 * @param cellEnergy In kWh per kg of iron.
 */
export function electrowinningCapital(
  capacity: number,
  cellEnergy: number,
  cell: ElectrowinningCell,
  fit: keyof typeof FITS,
): ElectrowinningCapital {
  const { processingMidpoint, cellSlope } = FITS[fit];
  const logistic = (slope: number, midpoint: number): number =>
    1 / (1 + Math.exp(slope * (midpoint - cell.temperature)));
  const amperes = ((capacity / 3.6 / IRON_MOLAR_MASS) * cell.electrons * FARADAY) / cell.efficiency;
  const cells = amperes / (cell.currentDensity * cell.area);
  const megawatts = capacity * cellEnergy;
  return {
    processing: 51_010 * logistic(3.82e-3, processingMidpoint) * (capacity * HOURS_PER_YEAR) ** 0.8,
    electrolysis: 5_634_000 * logistic(cellSlope, 349) * cells ** 0.9,
    rectifiers: 750_000 * megawatts * cell.voltage ** 0.15 * Math.sqrt(cell.lines),
  };
}
