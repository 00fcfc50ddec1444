/** Where weather is from, and the clock and step of its series. */
export interface WeatherSource {
  /** The file's path. */
  readonly file: string;
  /** The data's own place, in degrees north. It can differ a little from the site's. */
  readonly latitude: number;
  /** Degrees east. */
  readonly longitude: number;
  /** Metres above sea level. */
  readonly elevation?: number;
  /** The clock of the series, in hours ahead of UTC. It is unknown for an SRW file that is not shifted. */
  readonly timezone?: number;
  readonly stepSeconds: number;
}

/** One quantity at one height. */
export interface HeightSeries {
  /** Metres above the ground. Surface pressure has 0. */
  readonly height: number;
  /** One for each step. They are read from the file on first use, so take only the heights you need. */
  readonly values: Float64Array;
}

/** The value of `wind_resource_data`. Each list is in order of height. */
export interface WindResourceData extends WeatherSource {
  /** In m/s. It has at least one height. */
  readonly speed: readonly HeightSeries[];
  /** Where the wind comes from, in degrees clockwise from north. */
  readonly direction: readonly HeightSeries[];
  /** In degC. */
  readonly temperature: readonly HeightSeries[];
  /** In atm. */
  readonly pressure: readonly HeightSeries[];
}

/** The value of `solar_resource_data`. Each array has a value for each step. */
export interface SolarResourceData extends WeatherSource {
  readonly timezone: number;
  /** With the next four, the instant of each value on the clock of `timezone`. A typical year mixes years. */
  readonly year: Float64Array;
  /** From 1 to 12. */
  readonly month: Float64Array;
  readonly day: Float64Array;
  readonly hour: Float64Array;
  /** It can have a fraction. */
  readonly minute: Float64Array;
  /** Direct normal irradiance in W/m². */
  readonly dni: Float64Array;
  /** Diffuse horizontal irradiance in W/m². */
  readonly dhi: Float64Array;
  /** Global horizontal irradiance in W/m². */
  readonly ghi?: Float64Array;
  /** Of the air, in degC. */
  readonly temperature: Float64Array;
  /** In m/s. */
  readonly windSpeed: Float64Array;
  /** In mbar. */
  readonly pressure?: Float64Array;
  /** In degC. */
  readonly dewPoint?: Float64Array;
  /** The share of light that the ground reflects. NaN where the file has none. */
  readonly albedo?: Float64Array;
  /** In cm. NaN where the file has none. */
  readonly snowDepth?: Float64Array;
}
