// The cells of a 1 MW PEM stack at 80 °C and 1 atm. Constants are as given in H2Integrate 0.7's PEM model.

export const CELLS_PER_STACK = 135;
/** In cm². */
export const CELL_AREA = 1949;

const FARADAY = 96485.34; // C/mol
const CELSIUS = 80;
const KELVIN = CELSIUS + 273.15;
const THERMAL_VOLTAGE = (8.314 * KELVIN) / FARADAY;

/** Antoine's equation for water, in atm. */
const VAPOUR_PRESSURE = (10 ** (8.07131 - 1730.63 / (233.426 + CELSIUS)) * 133.322) / 101325;
/** Nernst's equation, with both gases saturated with vapour. */
const REVERSIBLE_VOLTAGE = 1.229 + (THERMAL_VOLTAGE / 2) * 1.5 * Math.log(1 - VAPOUR_PRESSURE);

/** Exchange current densities, in A/cm². */
const ANODE_EXCHANGE = 4e-7;
const CATHODE_EXCHANGE = 4e-3;

const MEMBRANE_WATER = (0.016 * KELVIN - 1.27056) / 0.1875; // molecules per acid site
const MEMBRANE_CONDUCTIVITY = (0.005139 * MEMBRANE_WATER - 0.00326) * Math.exp(1268 * (1 / 303 - 1 / KELVIN));
/** Of a membrane 77 µm thick, in Ω cm². */
const MEMBRANE_RESISTANCE = 0.0077 / MEMBRANE_CONDUCTIVITY;

/** The Faradaic efficiency at high current. */
export const PEAK_FARADAIC_EFFICIENCY = 0.9909;
/** The square of the current at which it is half that, in A². It is 250 mA²/cm⁴ over the cell. */
export const CROSSOVER_CURRENT_SQUARED = 250e-6 * CELL_AREA ** 2;
/** What one ampere through the stack makes without losses, in kg/h. A gram is 0.49606 mol. */
export const HYDROGEN_PER_AMPERE = (3.6 * CELLS_PER_STACK) / (2 * FARADAY * 0.49606);

/** e to the power of asinh(x). */
function expAsinh(x: number): number {
  return x + Math.sqrt(x * x + 1);
}

/**
 * The polarization curve of a new cell: its voltage in V at a current in A. With the current density j in
 * A/cm²,
 *
 *   V = E + (R T / F) × (asinh(j / 2j₁) / 2 + asinh(j / 2j₂) / 0.5) + j r
 *
 * The terms are the reversible voltage, the activation of the anode and the cathode, whose exchange
 * current densities are j₁ and j₂, and the membrane's resistance.
 */
export function cellVoltage(current: number): number {
  const density = current / CELL_AREA;
  const anode = expAsinh(density / (2 * ANODE_EXCHANGE));
  const cathode = expAsinh(density / (2 * CATHODE_EXCHANGE));
  // Each electrode adds asinh(…) over its charge transfer coefficient, 2 and 0.5. One logarithm serves both.
  const activation = Math.log(Math.sqrt(anode) * cathode * cathode);
  return REVERSIBLE_VOLTAGE + THERMAL_VOLTAGE * activation + density * MEMBRANE_RESISTANCE;
}

/** The share of a current I, in A, that makes hydrogen: 0.9909 × I² / (I² + `CROSSOVER_CURRENT_SQUARED`). */
export function faradaicEfficiency(current: number): number {
  return (PEAK_FARADAIC_EFFICIENCY * current * current) / (CROSSOVER_CURRENT_SQUARED + current * current);
}

/** A stack's hydrogen in kg/h at a current in A. */
export function stackHydrogen(current: number): number {
  return HYDROGEN_PER_AMPERE * current * faradaicEfficiency(current);
}
