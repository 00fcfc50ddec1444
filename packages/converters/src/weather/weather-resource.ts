import { InputError, type Output } from '#core';
import {
  downloadAndWait,
  type Dataset,
  type DownloadJob,
  type WeatherOptions,
  type WeatherRequest,
  type WeatherSource,
} from '#data/weather';
import type { Site } from '#data';
import { TechnologyModel, type ModelKind } from '../base/technology-model.js';
import { SAME_DEGREES } from './find-weather.js';
import { readingOptions, resourceSchema } from './resource-schema.js';
import { WeatherLocator } from './weather-locator.js';

/** How many places' weather a sweep keeps in memory. */
const PLACES_KEPT = 8;

/** Reads a site's weather onto the plant's steps, and again when a driver moves the site. */
export abstract class WeatherResource<Data extends WeatherSource> extends TechnologyModel<
  typeof resourceSchema
> {
  static override readonly kinds: readonly ModelKind[] = ['resource'];
  static override readonly schema = resourceSchema;
  /** @internal */
  static override readonly corrections = { center_irradiance: true, use_fixed_resource_location: false };

  /** @internal */
  protected abstract readonly dataset: Dataset;
  readonly #home: Site = {
    latitude: this.#coordinate('latitude'),
    longitude: this.#coordinate('longitude'),
    elevation: this.context.site?.elevation,
  };
  readonly latitude = this.addInput('latitude', {
    value: this.#home.latitude,
    units: 'deg',
    description: 'Latitude, north positive',
  });
  readonly longitude = this.addInput('longitude', {
    value: this.#home.longitude,
    units: 'deg',
    description: 'Longitude, east positive',
  });
  readonly #loaded = new Map<string, Data>();
  #output!: Output<Data>;

  /** @internal */
  protected abstract read(paths: readonly string[], options: WeatherOptions): Data;

  /** @internal The weather of the site as it stands. */
  protected get weather(): Data {
    return this.#output.value;
  }

  override async setup(): Promise<void> {
    const locator = this.#locator;
    for (const request of locator.named().length > 0 ? [] : locator.requests(this.#home)) {
      if (!locator.find(request)) {
        const job = this.#downloadJob(request);
        await (await import('#data/weather/download')).download(job);
      }
    }
    this.#output = this.addDiscreteOutput(`${this.dataset.kind}_resource_data`, {
      value: this.#weatherAt(this.#home),
      description: "The weather on the plant's steps",
    });
  }

  compute(): void {
    const place = { latitude: this.latitude.value, longitude: this.longitude.value };
    const atHome = this.#isHome(place);
    const fixed = this.config.use_fixed_resource_location;
    if (fixed && !atHome && !isSamePlace(place, this.context.site ?? this.#home))
      this.raiseCheck(
        'habit',
        'The site has moved, but its weather has not. Set use_fixed_resource_location to false for the weather to follow.',
      );
    this.#output.value = this.#weatherAt(fixed || atHome ? this.#home : place);
  }

  override findInputFiles(): void {
    const place = { latitude: this.latitude.value, longitude: this.longitude.value };
    if (this.config.use_fixed_resource_location || this.#isHome(place)) return;
    for (const request of this.#locator.requests(place)) this.#locator.find(request);
  }

  /** A resource may have coordinates of its own. In a corrected study they hold until its site moves. */
  #isHome(place: Site): boolean {
    const { corrected, site } = this.context;
    return isSamePlace(place, this.#home) || Boolean(corrected && site && isSamePlace(place, site));
  }

  get #locator(): WeatherLocator {
    return new WeatherLocator(this.dataset, this.config, this.context);
  }

  #coordinate(key: 'latitude' | 'longitude'): number {
    return (
      this.config[key] ?? this.context.site?.[key] ?? this.reject(key, 'is missing, and there is no site.')
    );
  }

  #downloadJob(request: WeatherRequest): DownloadJob {
    const { download } = this.context;
    const folder = this.#locator.cacheFolder;
    if (!download) throw this.#locator.notFound(request);
    if (!folder) throw new InputError('Downloading weather needs an outputDir to keep it in.');
    return { request, folder, baseUrl: download.baseUrl };
  }

  #weatherAt(site: Site): Data {
    const key = `${site.latitude} ${site.longitude}`;
    const data = this.#loaded.get(key) ?? this.#load(site);
    this.#loaded.delete(key);
    this.#loaded.set(key, data);
    if (this.#loaded.size > PLACES_KEPT) this.#loaded.delete([...this.#loaded.keys()][0]);
    return data;
  }

  #load(site: Site): Data {
    const locator = this.#locator;
    const options: WeatherOptions = {
      time: this.time,
      site,
      ...readingOptions(this.config),
      centerIrradiance: this.config.center_irradiance,
      year: Number(this.config.resource_year) || undefined,
      warn: (message) =>
        message.includes('center_irradiance') ? this.raiseCheck('habit', message) : this.warn(message),
    };
    const named = site === this.#home ? locator.named() : [];
    if (named.length > 0) return this.read(named, options);
    const found = locator.requests(site).map((request) => {
      if (!locator.find(request)) downloadAndWait(this.#downloadJob(request));
      return locator.find(request)!;
    });
    // A file that stands in for one on another clock is shifted to the clock that was asked for.
    const clock = found[0].onClock ? undefined : (this.time.timezone ?? locator.timezone);
    return this.read(
      found.map(({ path }) => path),
      { ...options, clock },
    );
  }
}

function isSamePlace(a: Site, b: Site): boolean {
  return Math.max(Math.abs(a.latitude - b.latitude), Math.abs(a.longitude - b.longitude)) <= SAME_DEGREES;
}
