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

/** The WIND Toolkit: North America, 2007 to 2014. */
export class WindToolkitResource extends WindResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'wind',
    label: 'wtk_v2',
    intervals: [5, 15, 30, 60],
    endpoint: 'wind-toolkit/v2/wind/wtk-download.csv',
  };
}

/** The HRRR MET Toolkit: the United States from 2015. */
export class HrrrWindResource extends WindResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'wind',
    label: 'hrrr_met_toolkit',
    intervals: [60],
    endpoint: 'wind-toolkit/v2/wind/wtk-hrrr-met-toolkit-v1-0-0-download.csv',
  };
}

/** Open-Meteo's archive: the world from 1940, at 10 m and 100 m. */
export class OpenMeteoWindResource extends WindResource {
  /** @internal */
  protected readonly dataset: Dataset = { kind: 'wind', label: 'openmeteo_archive', intervals: [60] };
}
