import { basename, InputError, scaleInto } from '#core';
import type { HeightSeries, WindResourceData } from '#data/weather';
import { blend, nearestSeries, spanAround, type WindQuantity } from './heights.js';

/** The air at hub height in each step. */
export interface HubWeather {
  /** m/s. */
  readonly speed: ArrayLike<number>;
  /** Where the wind comes from, in degrees clockwise from north. */
  readonly direction: ArrayLike<number>;
  /** kg/m³. */
  readonly airDensity: ArrayLike<number>;
  /** °C. */
  readonly temperature: ArrayLike<number>;
}

export interface HubWeatherOptions {
  /** The power law's exponent, for a hub outside the measured heights. Default: 0.14, as in SAM. */
  readonly shear?: number;
  /** Whether to round the measurements as H2Integrate does before it calls SAM. Default: false. */
  readonly rounded?: boolean;
  /**
   * Whether wakes depend on the wind's direction. If not, weather without one is taken as from the north. Default: true.
   * @internal
   */
  readonly needsDirection?: boolean;
  /**
   * With it, a missing temperature or pressure is the standard atmosphere's, and it is told so. Default: an error.
   * @internal
   */
  readonly onStandardAir?: (message: string) => void;
}

/** H2Integrate keeps 0.01 m/s, 0.1°, 0.1 °C and 0.01 atm. */
const STEPS_PER_UNIT = { speed: 100, direction: 10, temperature: 10, pressure: 100 };
/** m. SAM's limit on how far the power law is trusted. */
const FARTHEST_EXTRAPOLATION = 35;

/** Halves go to the even neighbour, as in NumPy. */
function roundedTo(stepsPerUnit: number, values: Float64Array): Float64Array {
  const rounded = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const scaled = values[i] * stepsPerUnit;
    const whole = Math.round(scaled);
    const isHalf = Number(whole - scaled === 0.5);
    rounded[i] = (whole - (isHalf & whole)) / stepsPerUnit;
  }
  return rounded;
}

/**
 * The density of dry air in kg/m³, from atm and °C, by the ideal gas law: ρ = p / (R T), with R = 287.058
 * J/(kg K).
 */
function airDensities(pressure: Float64Array, temperature: Float64Array): Float64Array {
  const densities = new Float64Array(pressure.length);
  for (let i = 0; i < densities.length; i++)
    densities[i] = (pressure[i] * 101_325) / (287.058 * (temperature[i] + 273.15));
  return densities;
}

/**
 * °C and atm at an altitude h in m: T = 288.15 K − 0.0065 h, and p = (T / 288.15 K)^5.25588.
 * "U.S. Standard Atmosphere, 1976", NOAA-S/T 76-1562, equations 23 and 33a.
 */
function standardAir(altitude: number): Record<'temperature' | 'pressure', number> {
  const kelvin = 288.15 - 0.0065 * altitude;
  return { temperature: kelvin - 273.15, pressure: (kelvin / 288.15) ** 5.25588 };
}

/** The lowest hub whose wind the weather can give, in m. */
export function lowestHub(resource: WindResourceData): number {
  return spanAround(resource, 0).lower - FARTHEST_EXTRAPOLATION;
}

/** Weather at a hub, in m above the ground: linear between the measured heights, and by a power law beyond them. */
export function hubWeather(
  resource: WindResourceData,
  hubHeight: number,
  options: HubWeatherOptions = {},
): HubWeather {
  const { shear = 0.14, rounded = false, needsDirection = true, onStandardAir } = options;
  const { lower, upper, share } = spanAround(resource, hubHeight);
  const gap = lower === upper ? Math.abs(hubHeight - lower) : 0;
  if (gap > FARTHEST_EXTRAPOLATION) {
    throw new InputError(
      `The hub height is ${hubHeight} m, but the nearest wind speed in ${resource.file} is at ${lower} m. They must be within ${FARTHEST_EXTRAPOLATION} m.`,
    );
  }
  const atHub = (quantity: WindQuantity): Float64Array => {
    const [below, above] = [lower, upper].map((height) => nearestSeries(resource, quantity, height));
    const copyOf = ({ values }: HeightSeries): Float64Array =>
      rounded ? roundedTo(STEPS_PER_UNIT[quantity], values) : values.slice();
    return below === above ? copyOf(below) : blend(quantity, copyOf(below), copyOf(above), share);
  };
  const speed = atHub('speed');
  if (gap > 1) scaleInto(speed, speed, (hubHeight / lower) ** shear);
  const air = (quantity: 'temperature' | 'pressure'): Float64Array => {
    if (resource[quantity].length > 0 || !onStandardAir) return atHub(quantity);
    const ground =
      resource.elevation === undefined ? 'at sea level' : `${resource.elevation} m above the sea`;
    onStandardAir(
      `${basename(resource.file)} has no ${quantity}, so the air's density takes the standard atmosphere's, with the ground ${ground}.`,
    );
    return new Float64Array(speed.length).fill(standardAir((resource.elevation ?? 0) + hubHeight)[quantity]);
  };
  const temperature = air('temperature');
  return {
    speed,
    direction:
      needsDirection || resource.direction.length > 0 ? atHub('direction') : new Float64Array(speed.length),
    temperature,
    airDensity: airDensities(air('pressure'), temperature),
  };
}
