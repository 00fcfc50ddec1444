// What the module's glass lets through, with the constants of PVWatts v8. The method is from W. De Soto, S.
// A. Klein and W. A. Beckman, "Improvement and validation of a model for photovoltaic array performance",
// Solar Energy 80 (2006) 78-88.
import { clamp } from '#core';
import { DEGREE } from './angles.js';

const GLASS_INDEX = 1.526;
const COATING_INDEX = 1.3;
/** An extinction of 4 per metre over 2 mm. */
const GLASS_DEPTH = 0.008;
const COATING_DEPTH = GLASS_DEPTH / 100;
const COS_89 = Math.cos(89 * DEGREE);

/** Snell's law, in cosines. `ratio` is the refractive index entered over the one left. */
function refracted(cos: number, ratio: number): number {
  return Math.sqrt(1 - (1 - cos * cos) / (ratio * ratio));
}

/**
 * The share of unpolarized light that enters a layer (Fresnel's equations) and crosses it (Bouguer's law):
 *
 *   τ = (1 − (r⊥² + r∥²) / 2) × exp(−depth / cos θ)
 *
 * r⊥ and r∥ are the amplitudes reflected in each polarization, and θ is the angle inside the layer.
 * @param depth The extinction coefficient times the thickness.
 */
function layer(cos: number, ratio: number, depth: number): number {
  const inside = refracted(cos, ratio);
  const across = (cos - ratio * inside) / (cos + ratio * inside);
  const within = (inside - ratio * cos) / (inside + ratio * cos);
  return (1 - (across * across + within * within) / 2) * Math.exp(-depth / inside);
}

const COATING_AT_NORMAL = layer(1, COATING_INDEX, COATING_DEPTH);
/** PVWatts' reference. It takes the glass as entered from air, though the coating lies between. */
const REFERENCE = COATING_AT_NORMAL * layer(1, GLASS_INDEX, GLASS_DEPTH);

/** The share that the bare glass does not reflect at normal incidence. */
export const GLASS_AT_NORMAL = layer(1, GLASS_INDEX, 0);

/** The beam that passes coated glass, relative to normal incidence. */
export function beamTransmission(cosIncidence: number): number {
  const cos = Math.max(cosIncidence, COS_89);
  const glass = layer(refracted(cos, COATING_INDEX), GLASS_INDEX / COATING_INDEX, GLASS_DEPTH);
  return Math.min(1, (layer(cos, COATING_INDEX, COATING_DEPTH) * glass) / REFERENCE);
}

function diffuseTransmission(effectiveDegrees: number): number {
  return clamp(layer(Math.cos(effectiveDegrees * DEGREE), GLASS_INDEX, GLASS_DEPTH) / REFERENCE, 0, 1);
}

/** The same for light from the sky, at Duffie and Beckman's effective angle. The tilt is in degrees. */
export function skyTransmission(tilt: number): number {
  return diffuseTransmission(59.7 - 0.1388 * tilt + 0.001497 * tilt * tilt);
}

/** The same for light from the ground. */
export function groundTransmission(tilt: number): number {
  return diffuseTransmission(90 - 0.5788 * tilt + 0.002693 * tilt * tilt);
}

/** What the bare glass of a module's rear does not reflect, relative to normal incidence. */
export function bareTransmission(cosIncidence: number): number {
  return layer(cosIncidence, GLASS_INDEX, 0) / GLASS_AT_NORMAL;
}

/**
 * The effect of the spectrum on the cells' current: De Soto's polynomial in the air mass.
 * @param zenith In radians.
 * @param elevation In metres.
 */
export function spectralFactor(zenith: number, elevation: number): number {
  const degrees = Math.min(zenith / DEGREE, 86);
  const atSeaLevel = 1 / (Math.cos(degrees * DEGREE) + 0.5057 * (96.08 - degrees) ** -1.634);
  const m = atSeaLevel * Math.exp(-1.184e-4 * elevation);
  return Math.max(0, 0.918093 + m * (0.086257 + m * (-0.024459 + m * (0.002816 - m * 0.000126))));
}
