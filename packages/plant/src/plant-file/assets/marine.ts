import type { Series } from '#converters/assets';
import { field, maxOf, type ConfigSchema, type ScalarInput } from '#core';
import type { MarineQuantity } from '#data/marine';
import { SHARE, YEARLY_RATE } from '#data/quantities';
import { optional, setting, sizeChoices } from '../keys/fields.js';
import { Source, sourceFields } from './source.js';

type Physics = typeof import('#converters/generation/marine');

const sharedFields = {
  size: field.anyOf(
    'The rating of all its devices, such as 2 MW, or optimize, or { min, max, step }',
    sizeChoices,
  ),
  file: field.text("The sea's time series, in the layout of SAM's wave and tidal files", optional),
  losses: setting('Wakes, cables, downtime and the like', SHARE),
  ...sourceFields,
  degradation: setting('The output lost in a year', YEARLY_RATE),
};

function tableField(description: string): ConfigSchema {
  const row = field.list('A row', field.number('A number', { minimum: 0 }), { minItems: 2 });
  return field.list(description, row, { minItems: 2, ...optional });
}

/** Devices in the sea. A device's table is scaled so that its peak is the size. */
abstract class Marine extends Source<ConfigSchema> {
  readonly resource = undefined;
  protected abstract readonly tableKey: string;
  protected abstract readonly quantities: readonly MarineQuantity[];
  #profile: Float64Array = new Float64Array(this.time.steps);
  #losses: ScalarInput | undefined;

  protected get modelKeys(): readonly string[] {
    return ['file', 'losses', this.tableKey];
  }

  /** A device's output over its peak in each step, or what is wrong with its table. */
  protected abstract shares(
    physics: Physics,
    table: number[][],
    sea: readonly Float64Array[],
  ): Float64Array | string;

  protected async setUpModel(): Promise<void> {
    const { keys, tableKey, time } = this;
    const missing = ['file', tableKey].filter((key) => !keys.has(key));
    for (const key of missing) keys.fault(key, 'is missing. Give it, or give this asset a profile.');
    if (missing.length > 0) return;
    this.#losses = keys.port(
      'losses',
      SHARE,
      'Losses',
      keys.has('losses') ? keys.any(['losses'], [SHARE]).value : 0,
    );
    const [{ readMarineFile }, physics] = await Promise.all([
      import('#data/marine'),
      import('#converters/generation/marine'),
    ]);
    const read = (): Float64Array => {
      const path = this.findFile(this.config as { file: string }, 'file');
      const sea = readMarineFile(path, this.quantities, { time, warn: keys.ports.warn });
      const shares = this.shares(physics, keys.get(tableKey) as number[][], sea);
      return typeof shares === 'string' ? keys.reject(tableKey, shares) : shares;
    };
    this.#profile = keys.attempt(read, this.#profile);
  }

  protected modelled(): Series {
    const kept = 1 - (this.#losses?.value ?? 0);
    return this.#profile.map((share) => share * kept);
  }
}

export class Wave extends Marine {
  static override readonly schema = field.object('Wave energy converters, by a power matrix', {
    ...sharedFields,
    power_matrix: tableField(
      "A device's power. The first row holds energy periods in s, and the first column wave heights in m",
    ),
  });

  protected readonly tableKey = 'power_matrix';
  protected readonly quantities = ['height', 'period'] as const;

  protected shares(
    physics: Physics,
    matrix: number[][],
    [heights, periods]: readonly Float64Array[],
  ): Float64Array | string {
    const peak = physics.matrixPeak(matrix);
    return (
      physics.matrixFault(matrix) ?? physics.wavePower(matrix, heights, periods).map((power) => power / peak)
    );
  }
}

export class Tidal extends Marine {
  static override readonly schema = field.object('Tidal turbines, by a power curve', {
    ...sharedFields,
    power_curve: tableField("Pairs of a speed in m/s and a turbine's power. It stops beyond the last"),
  });

  protected readonly tableKey = 'power_curve';
  protected readonly quantities = ['speed'] as const;

  protected shares(
    physics: Physics,
    curve: number[][],
    [speeds]: readonly Float64Array[],
  ): Float64Array | string {
    const peak = maxOf(curve.map(([, power]) => power));
    return physics.curveFault(curve) ?? physics.tidalPower(curve, speeds, false).map((power) => power / peak);
  }
}
