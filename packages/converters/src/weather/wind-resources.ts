import { readWindFile, type Dataset, type WeatherOptions, type WindResourceData } from '#data/weather';
import { WeatherResource } from './weather-resource.js';

/** @internal Heights are read on first use, so this is how to find the faults in all of them. */
export function readEveryHeight({ speed, direction, temperature, pressure }: WindResourceData): void {
  for (const series of [speed, direction, temperature, pressure].flat()) void series.values;
}

/** Gives `wind_resource_data`. A file named in `resource_filename` may have any wind layout. */
export abstract class WindResource extends WeatherResource<WindResourceData> {
  /** @internal */
  protected read(paths: readonly string[], options: WeatherOptions): WindResourceData {
    return readWindFile(paths, options);
  }

  override checkInputFiles(): void {
    readEveryHeight(this.weather);
  }
}

/**
 * Wind from the WIND Toolkit, for North America, 2007 to 2014.
 *
 * @example
 * ```ts
 * const site = { latitude: 35.2, longitude: -101.9 };
 * const weather = new WindToolkitResource({ resource_year: 2012 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `WindFarm` then gets its `wind_resource_data`.
 * ```
 */
export class WindToolkitResource extends WindResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'wind',
    label: 'wtk_v2',
    intervals: [5, 15, 30, 60],
    endpoint: 'wind-toolkit/v2/wind/wtk-download.csv',
  };
}

/**
 * Wind from the HRRR MET Toolkit, for the United States from 2015.
 *
 * @example
 * ```ts
 * const site = { latitude: 35.2, longitude: -101.9 };
 * const weather = new HrrrWindResource({ resource_year: 2020 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `WindFarm` then gets its `wind_resource_data`.
 * ```
 */
export class HrrrWindResource extends WindResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'wind',
    label: 'hrrr_met_toolkit',
    intervals: [60],
    endpoint: 'wind-toolkit/v2/wind/wtk-hrrr-met-toolkit-v1-0-0-download.csv',
  };
}

/**
 * Wind at 10 m and 100 m from Open-Meteo's archive, for the world from 1940.
 *
 * @example
 * ```ts
 * const site = { latitude: 53.3, longitude: -6.2 };
 * const weather = new OpenMeteoWindResource({ resource_year: 2022 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `WindFarm` then gets its `wind_resource_data`.
 * ```
 */
export class OpenMeteoWindResource extends WindResource {
  /** @internal */
  protected readonly dataset: Dataset = { kind: 'wind', label: 'openmeteo_archive', intervals: [60] };
}
