import { readSolarFile, type Dataset, type SolarResourceData, type WeatherOptions } from '#data/weather';
import { WeatherResource } from './weather-resource.js';

/** Gives `solar_resource_data`. A file named in `resource_filename` may have any solar layout. */
export abstract class SolarResource extends WeatherResource<SolarResourceData> {
  /** @internal */
  protected read(paths: readonly string[], options: WeatherOptions): SolarResourceData {
    return readSolarFile(paths, options);
  }
}

/**
 * Solar weather from Open-Meteo's archive, for the world from 1940.
 *
 * @example
 * ```ts
 * const site = { latitude: -1.29, longitude: 36.82 };
 * const weather = new OpenMeteoSolarResource({ resource_year: 2022 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class OpenMeteoSolarResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = { kind: 'solar', label: 'openmeteo_archive_solar', intervals: [60] };
}

/**
 * Solar weather from the NSRDB, for the Americas from 1998.
 *
 * @example
 * ```ts
 * const site = { latitude: 35.2, longitude: -101.9 };
 * const weather = new GoesAggregatedResource({ resource_year: 2012 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class GoesAggregatedResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_aggregated_v4',
    intervals: [30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-aggregated-v4-0-0-download.csv',
  };
}

/**
 * Solar weather from the NSRDB, for the contiguous United States from 2018.
 *
 * @example
 * ```ts
 * const site = { latitude: 35.2, longitude: -101.9 };
 * const weather = new GoesConusResource({ resource_year: 2020 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class GoesConusResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_conus_v4',
    intervals: [5, 15, 30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-conus-v4-0-0-download.csv',
  };
}

/**
 * Solar weather from the NSRDB in finer steps, for the Americas from 2018.
 *
 * @example
 * ```ts
 * const site = { latitude: -23.6, longitude: -70.4 };
 * const weather = new GoesFullDiscResource({ resource_year: 2020 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class GoesFullDiscResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_fulldisc_v4',
    intervals: [10, 30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-full-disc-v4-0-0-download.csv',
  };
}

/**
 * Solar weather from the NSRDB's typical years, for the Americas.
 *
 * @example
 * ```ts
 * const site = { latitude: 35.2, longitude: -101.9 };
 * const weather = new GoesTypicalYearResource({ resource_year: 'tmy-2022' }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class GoesTypicalYearResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_tmy_v4',
    intervals: [60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-tmy-v4-0-0-download.csv',
  };
}

/**
 * Solar weather from the NSRDB, for Asia, Australia and the Pacific, 2011 to 2015.
 *
 * @example
 * ```ts
 * const site = { latitude: -23.7, longitude: 133.9 };
 * const weather = new Himawari7Resource({ resource_year: 2013 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class Himawari7Resource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'himawari7_v3',
    intervals: [30, 60],
    endpoint: 'nsrdb/v2/solar/himawari7-download.csv',
  };
}

/**
 * Solar weather from the NSRDB, for Asia, Australia and the Pacific, 2016 to 2020.
 *
 * @example
 * ```ts
 * const site = { latitude: -23.7, longitude: 133.9 };
 * const weather = new Himawari8Resource({ resource_year: 2018 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class Himawari8Resource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'himawari8_v3',
    intervals: [10, 30, 60],
    endpoint: 'nsrdb/v2/solar/himawari-download.csv',
  };
}

/**
 * Solar weather from the NSRDB's typical years, for Asia, Australia and the Pacific.
 *
 * @example
 * ```ts
 * const site = { latitude: -23.7, longitude: 133.9 };
 * const weather = new HimawariTypicalYearResource({ resource_year: 'tmy-2020' }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class HimawariTypicalYearResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'himawari_tmy_v3',
    intervals: [60],
    endpoint: 'nsrdb/v2/solar/himawari-tmy-download.csv',
  };
}

/**
 * Solar weather from the NSRDB, for Africa and Europe, 2005 to 2022.
 *
 * @example
 * ```ts
 * const site = { latitude: 37.4, longitude: -6 };
 * const weather = new MeteosatResource({ resource_year: 2019 }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class MeteosatResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'nsrdb_msg_v4',
    intervals: [15, 30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-msg-v1-0-0-download.csv',
  };
}

/**
 * Solar weather from the NSRDB's typical years, for Africa and Europe.
 *
 * @example
 * ```ts
 * const site = { latitude: 37.4, longitude: -6 };
 * const weather = new MeteosatTypicalYearResource({ resource_year: 'tmy-2022' }, { site });
 * new Problem().model.addSubsystem('weather', weather, { promotes: ['*'] });
 * // Setup finds or downloads the file. A promoted `PvArray` then gets its `solar_resource_data`.
 * ```
 */
export class MeteosatTypicalYearResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'nsrdb_msg_tmy_v4',
    intervals: [60],
    endpoint: 'nsrdb/v2/solar/nsrdb-msg-v1-0-0-{kind}-download.csv',
  };
}
