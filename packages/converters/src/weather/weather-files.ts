import { field, originOf } from '#core';
import {
  readSolarFile,
  readWindFile,
  type SolarResourceData,
  type WeatherOptions,
  type WindResourceData,
} from '#data/weather';
import { TechnologyModel, type ModelKind } from '../base/technology-model.js';
import { timezoneField } from '../base/series-field.js';
import { readingFields, readingOptions } from './resource-schema.js';
import { readEveryHeight } from './wind-resources.js';

const weatherFileSchema = field.object('Weather from a file in any layout', {
  file: field.anyOf('The file, or several that follow one another', [
    field.text('A file'),
    field.list('Files in order of time', field.text('A file'), { minItems: 1 }),
  ]),
  year: field.integer('The year to begin in, for a file with several. Default: its first', {
    minimum: 1900,
    maximum: 2200,
    optional: true,
  }),
  timezone: timezoneField("The clock of a file that states none. Default: the plant's"),
  ...readingFields,
});

/**
 * Weather from a named file. It is not looked up by its place, so it stays when the site moves.
 * @hidden
 */
abstract class WeatherFile<Data> extends TechnologyModel<typeof weatherFileSchema> {
  static override readonly kinds: readonly ModelKind[] = ['resource'];
  static override readonly schema = weatherFileSchema;

  /** @internal Reads the files, and gives their weather as `KIND_resource_data`. */
  protected offer(
    kind: 'solar' | 'wind',
    read: (paths: readonly string[], options: WeatherOptions) => Data,
  ): Data {
    const { files, site } = this.context;
    const origin = originOf(this.config, 'file');
    const value = read(
      [this.config.file].flat().map((name) => files.find(name, { origin, kind })),
      {
        ...readingOptions(this.config),
        time: this.time,
        site,
        year: this.config.year ?? this.time.year,
        centerIrradiance: true,
        warn: (message) => this.warn(message),
      },
    );
    this.addDiscreteOutput(`${kind}_resource_data`, {
      value,
      description: "The weather on the plant's steps",
    });
    return value;
  }

  compute(): void {}
}

/**
 * Reads `solar_resource_data` from a file in any layout.
 *
 * @example
 * ```ts
 * const weather = new SolarWeatherFile({ file: 'examples/sizing/weather/solar.csv' });
 * const plant = new PvArray({ pv_capacity_kWdc: 1000, create_model_from: 'default' });
 * const problem = new Problem();
 * problem.model.addSubsystem('weather', weather, { promotes: ['*'] });
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('capacity_factor')[0]); // 0.3098
 * ```
 */
export class SolarWeatherFile extends WeatherFile<SolarResourceData> {
  override setup(): void {
    this.offer('solar', readSolarFile);
  }
}

/**
 * Reads `wind_resource_data` from a file in any layout.
 *
 * @example
 * ```ts
 * const weather = new WindWeatherFile({ file: 'examples/sizing/weather/wind.srw' });
 * const plant = new WindFarm({
 *   num_turbines: 1,
 *   turbine_rating_kw: 5000,
 *   rotor_diameter: 160,
 *   hub_height: 100,
 *   create_model_from: 'default',
 *   layout: { layout_options: { row_D_spacing: 7, turbine_D_spacing: 7 } },
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('weather', weather, { promotes: ['*'] });
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('capacity_factor')[0]); // 0.4765
 * ```
 */
export class WindWeatherFile extends WeatherFile<WindResourceData> {
  #weather?: WindResourceData;

  override setup(): void {
    this.#weather = this.offer('wind', readWindFile);
  }

  override checkInputFiles(): void {
    if (this.#weather) readEveryHeight(this.#weather);
  }
}
