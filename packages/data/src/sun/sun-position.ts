const DEGREE = Math.PI / 180;
/** 2000-01-01 12:00 UTC. */
const J2000_MS = Date.UTC(2000, 0, 1, 12);
const DAY_MS = 86_400_000;
/** At sunrise the sun's centre is its radius plus the refraction below the horizon. */
const SIN_SUNRISE = Math.sin(-0.8333 * DEGREE);

/** Where the sun appears to be, refraction included, as a unit vector. */
export class Sun {
  east = 0;
  north = 0;
  up = 1;
  /** In radians. */
  zenith = 0;

  readonly #sinLatitude: number;
  readonly #cosLatitude: number;

  /** Degrees north and east. */
  constructor(
    latitude: number,
    private readonly longitude: number,
  ) {
    this.#sinLatitude = Math.sin(latitude * DEGREE);
    this.#cosLatitude = Math.cos(latitude * DEGREE);
  }

  /**
   * Moves to a time, and tells whether the sun is up. If it is not, the position is left as it was. It is
   * good to 0.01 degrees: J. J. Michalsky, "The Astronomical Almanac's algorithm for approximate solar
   * position (1950-2050)", Solar Energy 40 (1988) 227-235.
   * @param time Milliseconds since 1970 in UTC.
   * @param pressure In mbar.
   * @param temperature In degC.
   */
  moveTo(time: number, pressure: number, temperature: number): boolean {
    const days = (time - J2000_MS) / DAY_MS;
    const anomaly = ((357.528 + 0.9856003 * days) % 360) * DEGREE;
    const centre = Math.sin(anomaly) * (1.915 + 0.04 * Math.cos(anomaly));
    const ecliptic = ((280.46 + 0.9856474 * days + centre) % 360) * DEGREE;
    const obliquity = (23.439 - 4e-7 * days) * DEGREE;
    const sidereal = ((280.46061837 + 360.98564736629 * days + this.longitude) % 360) * DEGREE;

    const sinEcliptic = Math.sin(ecliptic);
    const toEquinox = Math.cos(ecliptic);
    const acrossEquinox = Math.cos(obliquity) * sinEcliptic;
    const toPole = Math.sin(obliquity) * sinEcliptic;
    const sinSidereal = Math.sin(sidereal);
    const cosSidereal = Math.cos(sidereal);
    const toMeridian = toEquinox * cosSidereal + acrossEquinox * sinSidereal;
    const up = toMeridian * this.#cosLatitude + toPole * this.#sinLatitude;
    if (up < SIN_SUNRISE) return false;

    const east = acrossEquinox * cosSidereal - toEquinox * sinSidereal;
    const north = toPole * this.#cosLatitude - toMeridian * this.#sinLatitude;
    const elevation = Math.asin(Math.min(up, 1)) / DEGREE;
    this.zenith = Math.max(0, 90 - elevation - refraction(elevation, pressure, temperature)) * DEGREE;
    const stretch = Math.sin(this.zenith) / (Math.sqrt(east * east + north * north) || 1);
    this.east = east * stretch;
    this.north = north * stretch;
    this.up = Math.cos(this.zenith);
    return true;
  }
}

/**
 * How far the air lifts a sun at the elevation e, both in degrees, at P mbar and T degC:
 *
 *   (P / 1010) × (283 / (273 + T)) × 1.02 / (60 tan(e + 10.3 / (e + 5.11)))
 *
 * I. Reda and A. Andreas, "Solar position algorithm for solar radiation applications", NREL/TP-560-34302,
 * 2008.
 */
function refraction(elevation: number, pressure: number, temperature: number): number {
  const density = (pressure / 1010) * (283 / (273 + temperature));
  return (density * 1.02) / (60 * Math.tan((elevation + 10.3 / (elevation + 5.11)) * DEGREE));
}
