/** Below this depth, in cm, modules are clear. A rise of as much in an hour is a snowfall. */
const THRESHOLD = 1;
/** Depths come in whole centimetres, and a change of units must not tip them under the threshold. */
const ROUNDING = 1e-6;
/** The share of a row's width that snow slides in an hour on an upright surface. */
const SLIDE_RATE = 0.197;
/** The irradiance, in W/m2, that makes up for a kelvin of frost. */
const IRRADIANCE_PER_KELVIN = 80;

/**
 * Snow on the modules. A snowfall covers them. While T + G / 80 > 0, with the air at T degC and G W/m2 on the
 * modules, it slides off by 0.197 × sin(tilt) of a row's width in each hour.
 *
 * B. Marion, R. Schaefer, H. Caine and G. Sanchez, "Measured and modeled photovoltaic system energy losses
 * from snow for Colorado and Wisconsin locations", Solar Energy 97 (2013) 112-121, as given in SAM's
 * lib_snowmodel.cpp.
 */
export class SnowCover {
  #covered = 0;
  #depth = 0;

  constructor(
    private readonly modulesHigh: number,
    private readonly stepHours: number,
  ) {}

  /**
   * Advances by a step of daylight, and gives the share of the modules that snow touches.
   * @param depth On the ground, in cm.
   * @param irradiance On the modules, in W/m2.
   * @param temperature Of the air, in degC.
   */
  advance(depth: number, irradiance: number, temperature: number, sinTilt: number): number {
    if (depth + ROUNDING < THRESHOLD) this.#covered = 0;
    else if (depth - this.#depth + ROUNDING >= THRESHOLD * this.stepHours) this.#covered = 1;
    this.#depth = depth;
    if (temperature + irradiance / IRRADIANCE_PER_KELVIN > 0)
      this.#covered = Math.max(0, this.#covered - SLIDE_RATE * sinTilt * this.stepHours);
    return Math.ceil(this.#covered * this.modulesHigh) / this.modulesHigh;
  }
}
