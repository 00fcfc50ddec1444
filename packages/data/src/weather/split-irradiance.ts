import { Sun } from '../sun/sun-position.js';
import { COMMON_YEAR, DAY } from '../time/calendar.js';
import type { Timeline } from '../time/timeline.js';
import type { Site } from './site.js';

/** In W/m². */
const SOLAR_CONSTANT = 1366.1;
/** With the sun lower than 3°, dividing by cos z would turn noise into beam. */
const LOWEST_SUN = Math.cos((87 * Math.PI) / 180);
/** The least cos z in the clearness index, as in pvlib. */
const LEAST_COSINE = 0.065;

/** Irradiance in W/m²: global and diffuse on level ground, and the beam on level ground and facing the sun. */
export type Light = Partial<Record<'ghi' | 'dhi' | 'bhi' | 'dni', Float64Array>>;

/**
 * The share of global irradiance that is diffuse, from the clearness index k = GHI / (E₀ cos z):
 *
 *     1 − 0.09 k                                                 for k ≤ 0.22
 *     0.9511 − 0.1604 k + 4.388 k² − 16.638 k³ + 12.336 k⁴       for k ≤ 0.8
 *     0.165                                                      above
 *
 * Erbs, Klein and Duffie (1982), "Estimation of the diffuse radiation fraction for hourly, daily and
 * monthly-average global radiation", Solar Energy 28(4), 293–302, equation 1.
 */
function erbsDiffuseShare(k: number): number {
  if (k <= 0.22) return 1 - 0.09 * k;
  return k <= 0.8 ? 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))) : 0.165;
}

/**
 * The sunshine above the air, in W/m²: E₀ = 1366.1 (1 + 0.033 cos(2π n / 365)) on day n.
 * Duffie and Beckman (2013), "Solar Engineering of Thermal Processes", 4th edition, equation 1.4.1a.
 */
function aboveTheAir(utc: number): number {
  return SOLAR_CONSTANT * (1 + 0.033 * Math.cos((2 * Math.PI * utc) / (COMMON_YEAR + 0.2425 * DAY)));
}

/**
 * DNI and DHI from what a file has. Two measured parts give the third by GHI = DHI + DNI cos z.
 * GHI alone is split by `erbsDiffuseShare`. Either way, the global irradiance is kept.
 * @param lead The seconds from the instant that a row stands for to its stamp.
 */
export function splitIrradiance(
  light: Light,
  { stamps, zone = 0 }: Timeline,
  { latitude, longitude }: Site,
  lead: number,
): Record<'dni' | 'dhi', Float64Array> {
  const sun = new Sun(latitude, longitude);
  const [dni, dhi] = [new Float64Array(stamps.length), new Float64Array(stamps.length)];
  for (let row = 0; row < stamps.length; row++) {
    const global = light.ghi?.[row] ?? light.dhi![row] + light.bhi![row];
    const utc = stamps[row] - lead - zone * 3600;
    // The air is the standard atmosphere's, for refraction.
    const cosine = global > 0 && sun.moveTo(utc * 1000, 1013.25, 15) ? Math.max(sun.up, 0) : 0;
    const top = aboveTheAir(utc);
    let beam: number;
    if (light.dni) beam = light.dni[row] * cosine;
    else if (light.bhi) beam = light.bhi[row];
    else if (light.dhi) beam = global - light.dhi[row];
    else beam = global * (1 - erbsDiffuseShare(global / (top * Math.max(cosine, LEAST_COSINE))));
    if (light.dni) dni[row] = light.dni[row];
    else if (cosine > LOWEST_SUN) dni[row] = Math.min(Math.max(Math.min(beam, global), 0) / cosine, top);
    dhi[row] = Math.max(global - dni[row] * cosine, 0);
  }
  return { dni, dhi };
}
