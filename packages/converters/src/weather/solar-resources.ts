import { readSolarFile, type Dataset, type SolarResourceData, type WeatherOptions } from '#data/weather';
import { WeatherResource } from './weather-resource.js';

/** Gives `solar_resource_data`. A file named in `resource_filename` may have any solar layout. */
export abstract class SolarResource extends WeatherResource<SolarResourceData> {
  /** @internal */
  protected read(paths: readonly string[], options: WeatherOptions): SolarResourceData {
    return readSolarFile(paths, options);
  }
}

/** Open-Meteo's archive: the world from 1940. */
export class OpenMeteoSolarResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = { kind: 'solar', label: 'openmeteo_archive_solar', intervals: [60] };
}

/** The NSRDB for the Americas, from 1998. */
export class GoesAggregatedResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_aggregated_v4',
    intervals: [30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-aggregated-v4-0-0-download.csv',
  };
}

/** The NSRDB for the contiguous United States, from 2018. */
export class GoesConusResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_conus_v4',
    intervals: [5, 15, 30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-conus-v4-0-0-download.csv',
  };
}

/** The NSRDB for the Americas in finer steps, from 2018. */
export class GoesFullDiscResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_fulldisc_v4',
    intervals: [10, 30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-full-disc-v4-0-0-download.csv',
  };
}

/** The NSRDB's typical years for the Americas. */
export class GoesTypicalYearResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'goes_tmy_v4',
    intervals: [60],
    endpoint: 'nsrdb/v2/solar/nsrdb-GOES-tmy-v4-0-0-download.csv',
  };
}

/** The NSRDB for Asia, Australia and the Pacific, 2011 to 2015. */
export class Himawari7Resource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'himawari7_v3',
    intervals: [30, 60],
    endpoint: 'nsrdb/v2/solar/himawari7-download.csv',
  };
}

/** The NSRDB for Asia, Australia and the Pacific, 2016 to 2020. */
export class Himawari8Resource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'himawari8_v3',
    intervals: [10, 30, 60],
    endpoint: 'nsrdb/v2/solar/himawari-download.csv',
  };
}

/** The NSRDB's typical years for Asia, Australia and the Pacific. */
export class HimawariTypicalYearResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'himawari_tmy_v3',
    intervals: [60],
    endpoint: 'nsrdb/v2/solar/himawari-tmy-download.csv',
  };
}

/** The NSRDB for Africa and Europe, 2005 to 2022. */
export class MeteosatResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'nsrdb_msg_v4',
    intervals: [15, 30, 60],
    endpoint: 'nsrdb/v2/solar/nsrdb-msg-v1-0-0-download.csv',
  };
}

/** The NSRDB's typical years for Africa and Europe. */
export class MeteosatTypicalYearResource extends SolarResource {
  /** @internal */
  protected readonly dataset: Dataset = {
    kind: 'solar',
    label: 'nsrdb_msg_tmy_v4',
    intervals: [60],
    endpoint: 'nsrdb/v2/solar/nsrdb-msg-v1-0-0-{kind}-download.csv',
  };
}
