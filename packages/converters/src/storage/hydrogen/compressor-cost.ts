import { InputError, interpolate } from '#core';

// The method and figures are those of Argonne's HDSAM 4.0, as given in H2Integrate's h2_compression.py.
const INLET_BAR = 20;
const GAS_CONSTANT = 8.314; // J/(mol K)
const KELVIN = 298.15;
const MOLAR_MASS = 2.0158; // kg/kmol
const HEAT_CAPACITY_RATIO = 1.41;
const ISENTROPIC_EFFICIENCY = 0.88;
const RATIO_PER_STAGE = 2.1;
const OVERSIZING = 1.1;
const LARGEST_MOTOR_KW = 1600;
const LARGEST_FLOW_KG_PER_S = 5.4;
/** Hydrogen's compressibility at 25 °C. */
const BAR = [1, 10, 50, 100, 300, 500, 1000];
const COMPRESSIBILITY = [1.0006, 1.0059, 1.0297, 1.0601, 1.1879, 1.3197, 1.6454];
/** A motor's efficiency as a polynomial in the logarithm of its kW, from the highest power. */
const MOTOR_EFFICIENCY = [0.00008, -0.0015, 0.0061, 0.0311, 0.7617];
/** Site work, engineering, contingency, permits and owner's costs, as a share of the installed cost. */
export const INDIRECT_SHARE = 0.4;
const LAND_USD = 10_000 * 12.35;

/** At the inlet and the outlet, in bar. */
export type Pressures = readonly [inlet: number, outlet: number];

function stagesFor([inletBar, outletBar]: Pressures): number {
  return Math.ceil(Math.log(outletBar / inletBar) / Math.log(RATIO_PER_STAGE));
}

/** The price of one compressor over its curve's: it is made in high volume, and each stage beyond two adds a fifth. */
function priceFactor(pressures: Pressures): number {
  return 0.55 * (1 + 0.2 * Math.max(0, stagesFor(pressures) - 2));
}

/**
 * The motor of one intercooled reciprocating compressor, in kW. With n stages, the compressibility Z and the
 * ratio of heat capacities k, a mole takes the isentropic work
 *
 *   Z R T ((outlet / inlet)^e − 1) / e,   e = (k − 1) / (n k)
 *
 * The isentropic and motor efficiencies and a margin are added to that.
 */
function motorRating(kgPerSecond: number, pressures: Pressures): number {
  const [inletBar, outletBar] = pressures;
  const compressibility =
    (interpolate(inletBar, BAR, COMPRESSIBILITY) + interpolate(outletBar, BAR, COMPRESSIBILITY)) / 2;
  const exponent = (HEAT_CAPACITY_RATIO - 1) / (stagesFor(pressures) * HEAT_CAPACITY_RATIO);
  const work =
    (compressibility * GAS_CONSTANT * KELVIN * ((outletBar / inletBar) ** exponent - 1)) / exponent;
  const shaft = ((kgPerSecond / MOLAR_MASS) * work) / ISENTROPIC_EFFICIENCY;
  const efficiency = MOTOR_EFFICIENCY.reduce((value, factor) => value * Math.log(shaft) + factor);
  return (OVERSIZING * shaft) / efficiency;
}

/** The capital cost, in 2018 USD, of two or three compressors and a spare that fill a store from 20 bar. */
export function compressorCost(kgPerDay: number, outletBar: number): number {
  if (kgPerDay === 0) return 0;
  const flow = kgPerDay / 86_400;
  if (flow / 2 > LARGEST_FLOW_KG_PER_S) {
    const most = 2 * LARGEST_FLOW_KG_PER_S * 3600;
    throw new InputError(
      `max_charge_rate is ${kgPerDay / 24} kg/h, but the compressors take at most ${most}.`,
    );
  }
  const pressures = [INLET_BAR, outletBar] as const;
  const running = motorRating(flow / 2, pressures) > LARGEST_MOTOR_KW ? 3 : 2;
  // In 2007 USD.
  const each = 1962.2 * motorRating(flow / running, pressures) ** 0.8225 * priceFactor(pressures);
  const installed2016 = 2 * each * (running + 1) * (1.29 / 1.1);
  return (installed2016 * (1 + INDIRECT_SHARE) + LAND_USD) * (1.36 / 1.29);
}

/** The capital cost, in 2018 USD, of a compressor for each 50 kg/h and a spare that fill pressure vessels. */
export function storageCompressorCost(kgPerDay: number, pressures: Pressures): number {
  if (kgPerDay === 0) return 0;
  const running = Math.ceil(kgPerDay / 24 / 50 - 1e-9);
  // In 2013 USD.
  const each =
    (3758.2 * motorRating(kgPerDay / 86_400 / running, pressures) + 107_562) * priceFactor(pressures);
  const installed2016 = 1.3 * each * (running + 1) * (1.29 / 1.22);
  return (installed2016 * (1 + INDIRECT_SHARE) + LAND_USD) * (1.36013289036545 / 1.2890365448505);
}
