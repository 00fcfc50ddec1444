import { basename, host, InputError, join, originOf, resolve, type Config } from '#core';
import { midnightOf, standardHours } from '#data';
import { fileNameOf, intervalFor, typicalKind, type Dataset, type WeatherRequest } from '#data/weather';
import type { Site } from '#data';
import type { ModelContext } from '../base/context.js';
import { findWeather, type FoundWeather } from './find-weather.js';
import type { resourceSchema } from './resource-schema.js';

/** Finds the files of one resource. */
export class WeatherLocator {
  constructor(
    private readonly dataset: Dataset,
    private readonly config: Config<typeof resourceSchema>,
    private readonly context: ModelContext,
  ) {}

  /** The clock by which files are chosen. */
  get timezone(): number {
    const { time } = this.context;
    return standardHours(this.config.timezone ?? time.timezone ?? 0, time.year);
  }

  /** Where downloads are kept. */
  get cacheFolder(): string | undefined {
    return this.context.outputDir === undefined ? undefined : resolve(this.context.outputDir, 'weather');
  }

  /** The paths of the files in `resource_filename`. */
  named(): string[] {
    const origin = originOf(this.config, 'resource_filename');
    const { files } = this.context;
    return [this.config.resource_filename || []].flat().map((name) => {
      const path = this.#folders().reduce<string | undefined>(
        (found, folder) => found ?? files.tryFind(resolve(folder, name)),
        undefined,
      );
      return (
        path ?? files.find(join(this.config.resource_dir ?? '', name), { origin, kind: this.dataset.kind })
      );
    });
  }

  /** A request for each year that the plant's period needs. */
  requests({ latitude, longitude }: Site): WeatherRequest[] {
    const { resource_year: given, dataset_desc: label, valid_intervals: intervals } = this.config;
    const year = String(given).toLowerCase();
    if (!/^(\d{4}|t[mdg]y(-\d{4})?)$/.test(year)) {
      const found = given === undefined ? 'is missing' : `is '${given}'`;
      throw new InputError(
        `resource_year ${found}. Give a year such as 2012 or tmy-2022, or a resource_filename.`,
      );
    }
    const { hours, stepSeconds } = this.context.time;
    const dataset = { ...this.dataset, label: label ?? this.dataset.label };
    const interval = intervalFor(intervals ?? dataset.intervals, stepSeconds);
    const request = { dataset, latitude, longitude, year, interval, utc: this.timezone === 0 };
    if (typicalKind(year)) return [request];
    let years = 0;
    for (let covered = 0; covered < hours; years++)
      covered += (midnightOf(Number(year) + years + 1, 1, 1) - midnightOf(Number(year) + years, 1, 1)) / 3600;
    return Array.from({ length: years }, (_, index) => ({ ...request, year: Number(year) + index }));
  }

  find(request: WeatherRequest): FoundWeather | undefined {
    const found = findWeather([...this.#folders(), ...(this.cacheFolder ? [this.cacheFolder] : [])], request);
    if (found) this.context.files.tryFind(found.path);
    return found;
  }

  notFound(request: WeatherRequest): InputError {
    const service = request.dataset.endpoint
      ? 'the NLR Developer Network, with a key in NLR_API_KEY'
      : 'Open-Meteo';
    return new InputError(
      `The weather file ${fileNameOf(request)} was not found. Searched: ${this.#folders().join(', ')}. ` +
        `Name a file in resource_filename, add a folder with --library, or pass --download to get it from ${service}.`,
    );
  }

  #folders(): string[] {
    const { kind } = this.dataset;
    const folder = this.config.resource_dir ?? '';
    const bases = this.context.files.folders({ origin: originOf(this.config, 'resource_dir'), kind });
    const common = host().variable('RESOURCE_DIR');
    const shared = folder || !common ? [] : [resolve(common)];
    const folders = [...bases.map((base) => resolve(base, folder)), ...shared];
    return [
      ...new Set(folders.flatMap((path) => (basename(path) === kind ? [path] : [path, join(path, kind)]))),
    ];
  }
}
