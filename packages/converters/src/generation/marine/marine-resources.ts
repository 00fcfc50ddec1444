import { field, originOf, type ArrayOutput } from '#core';
import { readMarineFile, type MarineQuantity } from '#data/marine';
import { TechnologyModel, type ModelKind } from '../../base/technology-model.js';

const schema = field.object(
  "A time series in the layout of SAM's wave and tidal files.",
  {
    resource_filename: field.text('The file'),
    resource_dir: field.text('The folder that holds it', { optional: true }),
  },
  { ignored: ['resource_year'] },
);

/** @hidden */
export abstract class MarineResource extends TechnologyModel<typeof schema> {
  static override readonly kinds: readonly ModelKind[] = ['resource'];
  static override readonly schema = schema;

  /** @internal Its subfolder in a library's `resource_files`. */
  protected abstract readonly folder: string;
  /** @internal */
  protected abstract readonly readings: ReadonlyMap<MarineQuantity, ArrayOutput>;
  #values: readonly Float64Array[] = [];

  override setup(): void {
    const { resource_filename: name, resource_dir: folder } = this.config;
    const path = this.context.files.find(folder ? `${folder}/${name}` : name, {
      origin: originOf(this.config, 'resource_filename'),
      kind: this.folder,
    });
    const options = { time: this.time, warn: (message: string) => this.warn(message) };
    this.#values = readMarineFile(path, [...this.readings.keys()], options);
  }

  compute(): void {
    [...this.readings.values()].forEach((output, i) => output.value.set(this.#values[i]));
  }
}

/**
 * Reads the height and period of waves from a file in SAM's layout.
 *
 * @example
 * ```ts
 * const { model } = new Problem();
 * model.addSubsystem('sea', new WaveResource({ resource_filename: 'newport-2010.csv' }), { promotes: ['*'] });
 * // Setup reads the file. A promoted `WaveArray` then gets its `significant_wave_height` and `energy_period`.
 * ```
 */
export class WaveResource extends MarineResource {
  /** @internal */
  protected readonly folder = 'wave';
  /** @internal */
  protected readonly readings = new Map<MarineQuantity, ArrayOutput>([
    ['height', this.addSeriesOutput('significant_wave_height', 'm', 'Significant wave height')],
    ['period', this.addSeriesOutput('energy_period', 's', 'Energy period')],
  ]);
}

/**
 * Reads the speed of a tidal current from a file in SAM's layout.
 *
 * @example
 * ```ts
 * const { model } = new Problem();
 * model.addSubsystem('tide', new TidalResource({ resource_filename: 'narrows-2008.csv' }), { promotes: ['*'] });
 * // Setup reads the file. A promoted `TidalArray` then gets its `tidal_velocity`.
 * ```
 */
export class TidalResource extends MarineResource {
  /** @internal */
  protected readonly folder = 'tidal';
  /** @internal */
  protected readonly readings = new Map<MarineQuantity, ArrayOutput>([
    ['speed', this.addSeriesOutput('tidal_velocity', 'm/s', 'Speed of the current')],
  ]);
}
