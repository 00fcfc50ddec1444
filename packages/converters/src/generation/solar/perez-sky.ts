import type { Sun } from '#data/sun';
import { DEGREE } from './angles.js';

/** The upper edges of the first seven bins of sky clearness. */
const CLEARNESS = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2];
/** F11, F12, F13, F21, F22 and F23 for each bin: Perez et al. 1990, as given in SAM's lib_irradproc.cpp. */
const COEFFICIENTS = [
  [-0.0083117, 0.5877285, -0.0620636, -0.0596012, 0.0721249, -0.0220216],
  [0.1299457, 0.6825954, -0.1513752, -0.0189325, 0.065965, -0.0288748],
  [0.3296958, 0.4868735, -0.2210958, 0.055414, -0.0639588, -0.0260542],
  [0.5682053, 0.1874525, -0.295129, 0.1088631, -0.1519229, -0.0139754],
  [0.873028, -0.3920403, -0.3616149, 0.2255647, -0.4620442, 0.0012448],
  [1.1326077, -1.2367284, -0.4118494, 0.2877813, -0.8230357, 0.0558651],
  [1.0601591, -1.5999137, -0.3589221, 0.2642124, -1.127234, 0.1310694],
  [0.677747, -0.3272588, -0.2504286, 0.1561313, -1.3765031, 0.2506212],
];
const SOLAR_CONSTANT = 1367;
const COS_85 = Math.cos(85 * DEGREE);

/** Beyond this zenith angle the sky counts as even and the ground as dark. */
export const LOW_SUN = 87.5 * DEGREE;

/**
 * Splits the sky's light into three parts, each in W/m2. A surface at the tilt β gets
 *
 *   DHI × ((1 − F1) (1 + cos β) / 2 + F1 cos θ / cos z + F2 sin β)
 *
 * from the even dome, from around the sun and from the horizon. θ is the angle of incidence and z the zenith
 * angle. F1 and F2 follow from the sky's clearness and brightness. R. Perez, P. Ineichen, R. Seals, J.
 * Michalsky and R. Stewart, "Modeling daylight availability and irradiance components from direct and global
 * irradiance", Solar Energy 44 (1990) 271-289.
 */
export class PerezSky {
  /** On a surface that faces the sun. */
  beam = 0;
  /** On a surface that faces the sun. */
  circumsolar = 0;
  /** On a level surface. */
  isotropic = 0;
  /** On an upright surface. It is negative when the horizon is darker than the rest. */
  horizon = 0;

  /** Splits the direct normal and diffuse horizontal irradiance. */
  update(sun: Sun, direct: number, diffuse: number): void {
    this.beam = sun.up > 0 ? direct : 0;
    this.isotropic = diffuse;
    this.circumsolar = this.horizon = 0;
    if (sun.zenith > LOW_SUN || diffuse <= 0) return;

    const degrees = sun.zenith / DEGREE;
    const airMass = 1 / (sun.up + 0.15 * (93.9 - degrees) ** -1.253);
    const brightness = (diffuse * airMass) / SOLAR_CONSTANT;
    const lowness = 5.534e-6 * degrees * degrees * degrees;
    const clearness = (1 + direct / diffuse + lowness) / (1 + lowness);
    let bin = 0;
    while (bin < CLEARNESS.length && clearness > CLEARNESS[bin]) bin++;
    const f = COEFFICIENTS[bin];
    const aroundSun = Math.max(0, f[0] + f[1] * brightness + f[2] * sun.zenith);
    this.isotropic = diffuse * (1 - aroundSun);
    this.circumsolar = (diffuse * aroundSun) / Math.max(sun.up, COS_85);
    this.horizon = diffuse * (f[3] + f[4] * brightness + f[5] * sun.zenith);
  }

  /** The diffuse light on a surface that nothing shades. */
  diffuseOn(cosTilt: number, sinTilt: number, cosIncidence: number): number {
    const fromDome = (this.isotropic * (1 + cosTilt)) / 2;
    return fromDome + this.circumsolar * Math.max(0, cosIncidence) + this.horizon * sinTilt;
  }
}
